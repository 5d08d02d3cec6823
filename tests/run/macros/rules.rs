// portable
macro_rules! fragments {
    ($vis:vis struct $name:ident<$life:lifetime>($field:ty); $item:item #[$meta:meta] $path:path, $block:block) => {
        #[$meta]
        $vis struct $name<$life>(&$life $field);
        $item
        fn run() -> $path $block
    };
}
fragments! {
    pub(crate) struct Label<'a>(str);
    const BASE: i32 = 40;
    #[derive(Debug)]
    Option<i32>, { Some(BASE + 2) }
}

macro_rules! table {
    ($($row:ident: [$($cell:expr),* $(,)?]);+ $(;)?) => { [$((stringify!($row), 0 $(+ $cell)*)),+] };
}

macro_rules! count {
    () => { 0 };
    ($first:tt $($rest:tt)*) => { 1 + count!($($rest)*) };
}

macro_rules! inner_type {
    (Vec<$element:ty>) => { stringify!($element) };
}

macro_rules! classify {
    (0) => { "the token" };
    ($value:literal) => { "a literal" };
    ($value:expr) => { "an expression" };
}

macro_rules! forward {
    ($value:expr) => { classify!($value) };
}

macro_rules! define_adder {
    ($name:ident, $amount:expr) => {
        macro_rules! $name {
            ($value:expr) => { $value + $amount };
        }
    };
}
define_adder!(add_two, 2);

macro_rules! documented {
    ($(#[doc = $text:literal])* $name:ident) => { concat!(stringify!($name), ":" $(, $text)*) };
}

macro_rules! either {
    ($pattern:pat) => { $pattern };
}

macro_rules! pair {
    ($element:ty) => { ($element, $element) };
}

trait Named {
    fn name(&self) -> &'static str;
}

macro_rules! name_method {
    ($text:expr) => { fn name(&self) -> &'static str { $text } };
}

impl Named for u8 {
    name_method!("byte");
}

fn hygiene() {
    let x = 1;
    macro_rules! shadow {
        ($value:expr) => {{ let x = 10; x * $value }};
    }
    macro_rules! outer_x {
        () => { x };
    }
    macro_rules! declare {
        ($name:ident = $value:expr; $($statement:stmt);*) => { let $name = $value; $($statement;)* };
    }
    macro_rules! once {
        ($body:expr) => { 'top: loop { $body; break 'top; } };
    }
    declare!(x = 5; let y = x + 1; let z = y * 2);
    println!("{} {} {}", shadow!(x + 1), outer_x!(), z);
    macro_rules! define_pair {
        ($value:expr) => { macro_rules! saved { () => { ($value, x) } } };
    }
    define_pair!(x);
    let x = 7;
    println!("{:?} {x}", saved!());
    'top: for round in 0..3 {
        once!(if round == 1 { break 'top });
        println!("round {round}");
    }
}

fn main() {
    println!("{:?} {:?}", Label("hi"), run());
    println!("{:?}", table!(a: [1, 2, 3,]; b: []; c: [4];));
    println!("{} {}", count!(a (b c) [d] + 'x), inner_type!(Vec<Option<u8>>));
    println!("{}, {}, {}, {}", classify!(0), classify!(-1), forward!(0), forward!(1 + 1));
    println!("{}", add_two!(3) * 2);
    println!("{}", documented!(
        /// one "quoted"
        /// two
        item
    ));
    let both: pair!(u8) = (3, 4);
    println!("{} {}", matches!(both.0, either!(1 | 3)), both.1.name());
    hygiene();
}
