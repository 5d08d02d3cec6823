fn main() {
    let point = (1, 2);
    println!("{} {}", 1); //~ ERROR 2 positional arguments
    println!("{2}", 1); //~ ERROR invalid reference
    println!("%d", 1); //~ ERROR never used
    println!("{"); //~ ERROR the string ended
    println!("}"); //~ ERROR unmatched
    println!("{point.0}"); //~ ERROR only a name
    println!("{:d}", 1); //~ ERROR unknown format trait
    println!(point); //~ ERROR string literal
    println!("{a} {}", a = 1, 2); //~ ERROR cannot follow named
    println!("{a}", a = 1, a = 2); //~ ERROR duplicate argument
    println!(concat!("{point:?}")); //~ ERROR no argument named
    println!(
        "first\tline \
        {missing}" //~ ERROR E0425
    );
}
