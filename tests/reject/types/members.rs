mod shop {
    pub struct Till {
        pub open: bool,
        cash: u32,
    }

    impl Till {
        pub fn new() -> Till {
            Till { open: true, cash: 0 }
        }
        fn empty(&self) {}
    }
}

struct Point {
    x: i32,
    y: i32,
}

fn main() {
    let till = shop::Till::new();
    till.cash; //~ ERROR E0616
    till.empty(); //~ ERROR E0624
    till.opne; //~ ERROR E0609
    till.close(); //~ ERROR E0599
    "a".len; //~ ERROR E0615
    2.0.sqrt(); //~ ERROR E0689
    let point = Point { x: 1 }; //~ ERROR E0063
    let _ = Point { x: 1, z: 2 }; //~ ERROR E0560
    let Point { x: _ } = point; //~ ERROR E0027
    let Some(_, _) = Some(1) else { return }; //~ ERROR E0023
    let [_, _] = [1, 2, 3]; //~ ERROR E0527
}
