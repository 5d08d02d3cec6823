fn statements() {
    let a = 1 //~ ERROR expected `;`
    let b = (1 2); //~ ERROR expected `,` or `)`
    if 1 < 2 < 3 {} //~ ERROR cannot be chained
    let c = 1..=; //~ ERROR E0586
    let d = '\q'; //~ ERROR unknown character escape
    let e = 1u7; //~ ERROR invalid suffix
}

struct Pair {
    left: u8 //~ ERROR expected `,`
    right: u8,
}

fn parameter(count) {} //~ ERROR expected `:`

pub(nowhere) fn restricted() {} //~ ERROR E0704

fn main() {}
