fn main() {
    let count: int = 5; //~ ERROR cannot find type `int`
    println!("{}", cuont); //~ ERROR E0425
}
