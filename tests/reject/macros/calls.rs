macro_rules! one { ($value:expr) => { $value } }
macro_rules! zip { ($($a:tt)*; $($b:tt)*) => {} }
macro_rules! pairs { ([$($a:expr),*] [$($b:expr),*]) => { [$($a + $b),*] } } //~ ERROR equally often
macro_rules! shallow { ($($a:expr),*) => { $a } } //~ ERROR still repeating
macro_rules! two { () => { 1, 2 } } //~ ERROR macro expansion ignores

fn main() {
    one!(1, 2); //~ ERROR no rules
    one!(); //~ ERROR unexpected end
    one!(1 +); //~ ERROR expected expression
    zip!(a; b); //~ ERROR local ambiguity
    pairs!([1, 2] [3]);
    shallow!(1);
    let _ = two!();
    concat!("a", main); //~ ERROR expected a literal
    env!("RSI_NEVER_SET"); //~ ERROR not defined
    include_str!("missing.txt"); //~ ERROR couldn't read
    compile_error!("my own words"); //~ ERROR my own words
    cfg!(unknown(a)); //~ ERROR E0537
}
