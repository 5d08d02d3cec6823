// args: --edition alpha
struct Guard;

impl Drop for Guard {
    fn drop(&mut self) {}
}

static PAIR: (u8, u8) = (1, 2);
static WHOLE: &'static (u8, u8) = &PAIR;
static PART: &'static u8 = &PAIR.0; //~ ERROR a part of another static
static COPIED: (u8, u8) = PAIR; //~ ERROR the value of a static
const BORROWED: &'static (u8, u8) = &PAIR; //~ ERROR refer to a static
const GUARD: Guard = Guard; //~ ERROR destructor
const SIZE: usize = std::mem::size_of::<u8>(); //~ ERROR call a function

fn main() {}
