struct Counter {
    total: u32,
}

impl Counter {
    fn get(&self) -> u32 {
        total //~ ERROR self.total
    }
}

fn main() {
    let length = 1;
    lenght; //~ ERROR `length`
    HashMap::<u8, u8>::new(); //~ ERROR use std::collections::HashMap;
    let _: double = 1.0; //~ ERROR `f64`
    println("text"); //~ ERROR `println!`
    prinln!("text"); //~ ERROR `println`
}
