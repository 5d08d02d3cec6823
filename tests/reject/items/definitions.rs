struct List(Option<List>); //~ ERROR E0072
struct Unused<T>; //~ ERROR E0392
type Ignoring<T> = u8; //~ ERROR E0091
struct Fields {
    name: u8,
    name: u8, //~ ERROR E0124
}
enum Clash { //~ ERROR E0081
    One = 1,
    Zero = 0,
    Next,
}
#[repr(u8)]
enum Overflow {
    Last = 255,
    Beyond, //~ ERROR E0370
}
#[repr(u8)] //~ ERROR E0517
struct Tagged;
#[repr(align(3))] //~ ERROR E0589
struct Odd;
union Owning {
    text: String, //~ ERROR E0740
}

fn main(_: u8) {} //~ ERROR E0580
