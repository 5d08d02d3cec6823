mod shapes;
#[path = "elsewhere/renamed.rs"]
mod moved;

mod ping {
    pub use crate::pong::*;
    pub const PING: u8 = 1;
}
mod pong {
    pub use crate::ping::*;
    pub const PONG: u8 = 2;
    pub use std::fmt::Write as _;
}

// The macro is found through an import that a later call defines.
later::define!(answer);
macro_rules! make_module {
    ($name:ident) => {
        mod $name {
            macro_rules! define {
                ($function:ident) => {
                    fn $function() -> u8 {
                        42
                    }
                };
            }
            pub(crate) use define;
        }
    };
}
make_module!(later);

fn hygiene() -> (u8, u8) {
    let value = 1;
    macro_rules! first_value {
        () => {
            value
        };
    }
    let value = 2;
    (first_value!(), value)
}

fn main() {
    use ping::*;
    use std::u8;
    let mut text = String::new();
    write!(text, "{}", ping::PONG + pong::PING).unwrap();
    println!("{text} {} {} {}", shapes::square::sides(), moved::place(), answer());
    println!("{:?} {}", hygiene(), u8::from(true));

    let shadowed = || "local";
    {
        fn shadowed() -> &'static str {
            "item"
        }
        println!("{}", shadowed());
    }
    println!("{}", shadowed());
}
