macro_rules! use_count {
    () => {
        count //~ ERROR E0425
    };
}
static LIMIT: u8 = 1;
struct Point {
    x: i32,
}

fn outer<T>(value: T, length: usize) {
    fn inner(_: T) {} //~ ERROR E0401
    fn captures() -> usize {
        length //~ ERROR E0434
    }
    let _ = [0; length]; //~ ERROR E0435
    let count = 1;
    use_count!();
}

fn patterns(pair: (u8, u8), maybe: Option<u8>) {
    let (same, same) = pair; //~ ERROR E0416
    let LIMIT = 2; //~ ERROR E0530
    if let Some(inner) | None = maybe {} //~ ERROR E0408
    let Point(_) = Point { x: 1 }; //~ ERROR E0532
    let Unknown { .. } = pair; //~ ERROR E0422
}

fn jumps() {
    'outer: loop {
        loop {
            || loop {
                break 'outer; //~ ERROR E0767
            };
        }
        continue 'missing; //~ ERROR E0426
    }
}

fn misplaced_jumps() {
    'block: {
        continue 'block; //~ ERROR E0696
    }
    for _ in 0..1 {
        break 1; //~ ERROR E0571
    }
    break; //~ ERROR E0268
}

fn kinds<T: Point>(_: Self, _: &'a u8, _: main) { //~ ERROR E0404
    self.x; //~ ERROR E0424
    let _ = Point; //~ ERROR E0423
    let _: <u8 as Clone>::Missing; //~ ERROR E0576
}

fn twice<T, T>(a: u8, a: u8) {} //~ ERROR E0403

fn main() {}
