#![deny(warnings)]
// Correct items that a simpler checker would find cyclic, ambiguous or overlapping.
pub fn bound_names_its_own_item<T: Iterator + Extend<T::Item>>(_: T) {}
pub fn constant_in_bound<T: Into<[u8; 1 + 1]>>(_: T) {}
pub struct Defaults<T = u8, const N: usize = 2, const M: usize = N>(pub [[T; N]; M]);
pub struct ByBinding<I: Iterator<Item = T>, T>(pub I);

pub trait Bytes: Iterator<Item = u8> {}
pub fn inherited_binding(_: &dyn Bytes) {}

pub trait Marker {}
pub struct Local;
impl<T: Copy> Marker for T {}
impl Marker for Local {}
impl Marker for Box<Local> {}
impl Marker for str {}

pub type Alias = Local;
impl Local {
    pub fn through_alias(self: &Alias, text: &str) -> &str {
        text
    }
}

pub fn uses_a_later_macro() -> u8 {
    crate::nested!()
}

#[allow(non_local_definitions)]
fn main() {
    #[macro_export]
    macro_rules! nested {
        () => {
            1
        };
    }
}
