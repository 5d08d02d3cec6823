#![allow(unused_macros)]
macro_rules! follow { ($a:expr $b:expr) => {} } //~ ERROR is followed by
macro_rules! follow_in_list { ($($a:ty)+ +) => {} } //~ ERROR is followed by
macro_rules! no_specifier { ($a) => {} } //~ ERROR missing fragment specifier
macro_rules! bad_specifier { ($a:string) => {} } //~ ERROR invalid fragment specifier
macro_rules! twice { ($a:tt $a:tt) => {} } //~ ERROR duplicate matcher binding
macro_rules! no_operator { ($($a:tt)) => {} } //~ ERROR after a repetition
macro_rules! empty_loop { ($($($a:tt)*)*) => {} } //~ ERROR matches empty
macro_rules! separated_option { ($($a:tt),?) => {} } //~ ERROR does not take a separator
macro_rules! no_arrow { () {} } //~ ERROR expected `=>`

fn main() {}
