// The library's containers are covariant, and a trait object's lifetime may shrink at a coercion.
#![allow(unused)]
use std::collections::*;
use std::fmt::Write;

macro_rules! covariant {
    ($($ty:ty => $short:ty),* $(,)?) => {
        $(const _: () = { fn shorten<'a>(value: $ty) -> $short { value } };)*
    };
}
covariant! {
    Vec<&'static str> => Vec<&'a str>,
    Box<[&'static str]> => Box<[&'a str]>,
    std::rc::Rc<&'static str> => std::rc::Rc<&'a str>,
    std::rc::Weak<&'static str> => std::rc::Weak<&'a str>,
    std::sync::Arc<&'static str> => std::sync::Arc<&'a str>,
    VecDeque<&'static str> => VecDeque<&'a str>,
    LinkedList<&'static str> => LinkedList<&'a str>,
    BinaryHeap<&'static str> => BinaryHeap<&'a str>,
    HashMap<&'static str, &'static str> => HashMap<&'a str, &'a str>,
    BTreeMap<&'static str, &'static str> => BTreeMap<&'a str, &'a str>,
    HashSet<&'static str> => HashSet<&'a str>,
    BTreeSet<&'static str> => BTreeSet<&'a str>,
    std::vec::IntoIter<&'static str> => std::vec::IntoIter<&'a str>,
    std::slice::Iter<'static, &'static str> => std::slice::Iter<'a, &'a str>,
    hash_map::Iter<'static, &'static str, u8> => hash_map::Iter<'a, &'a str, u8>,
    btree_map::Iter<'static, &'static str, u8> => btree_map::Iter<'a, &'a str, u8>,
    std::str::Chars<'static> => std::str::Chars<'a>,
    std::borrow::Cow<'static, str> => std::borrow::Cow<'a, str>,
    std::cell::Ref<'static, &'static str> => std::cell::Ref<'a, &'a str>,
    std::fmt::Arguments<'static> => std::fmt::Arguments<'a>,
    fn(&'a str) -> u8 => fn(&'static str) -> u8,
    Box<dyn Fn(&str) -> &str> => Box<dyn Fn(&str) -> &str + 'a>,
}

fn write_to(out: &mut dyn Write) {}

fn boxed(outs: &mut Vec<Box<dyn Write>>) -> Option<&mut dyn Write> {
    for out in outs.iter_mut() {
        write_to(out.as_mut());
        write_to(&mut **out);
    }
    Some(outs.first_mut()?.as_mut())
}

struct Pair<'a, 'b, T>(&'a &'b T);

fn implied<'a, 'b, T>(pair: Pair<'a, 'b, T>) -> &'a T {
    *pair.0
}

fn main() {}
