// Valid programs that lean on corners of inference, promotion, capture and the library.
#![allow(dead_code, path_statements, refining_impl_trait, unreachable_code, unused)]
use std::any::{type_name, type_name_of_val};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BinaryHeap, HashMap, LinkedList};
use std::fmt::Debug;
use std::marker::PhantomPinned;
use std::ops::Deref;
use std::rc::Rc;

trait Source {
    fn items(&self) -> impl Iterator<Item = u8>;
    fn label() -> Box<impl Sized>;
    fn text(&self) -> impl Deref<Target = impl ?Sized>;
}

struct Bytes<T>(Vec<T>);

impl<T: Copy + Into<u8>> Source for Bytes<T> {
    fn items(&self) -> impl DoubleEndedIterator<Item = u8> {
        self.0.iter().map(|&item| item.into())
    }

    fn label() -> Box<String> {
        Box::new("bytes".into())
    }

    fn text(&self) -> &str {
        "text"
    }
}

fn refinement() {
    let bytes = Bytes(vec![1u8, 2]);
    assert_eq!(bytes.items().rev().collect::<Vec<_>>(), [2, 1]);
    assert_eq!(<Bytes<u8> as Source>::label().len(), 5);
    assert_eq!(bytes.text().to_uppercase(), "TEXT");
}

trait Show {
    fn show(&self) -> String;
}

impl<T: Debug> Show for T {
    fn show(&self) -> String {
        format!("{self:?}")
    }
}

fn nest(depth: u8) -> impl Debug {
    if depth == 0 { String::new() } else { nest(depth - 1).show() }
}

fn naturals() -> impl Iterator<Item = impl Debug> {
    Box::new(3..) as Box<dyn Iterator<Item = _>>
}

const TOTAL: usize = 12;
const PARTS: usize = 4;

fn share() -> &'static usize {
    &(TOTAL / PARTS)
}

enum Only<T> {
    One(T),
}

impl Only<u8> {
    fn open(self) -> u8 {
        let inside;
        Self::One(inside) = self;
        inside
    }
}

fn captures() {
    let (only, slice) = (Only::One(String::new()), &mut [1][..]);
    let look = || {
        let Only::One(_) = only;
        let [..] = slice;
    };
    drop(only);
    slice[0] = 2;
    look();
    assert_eq!(size_of_val(&look), 0);
}

trait Lend<'a> {
    type Input;
    type Output;
}

impl<'a> Lend<'a> for u8 {
    type Input = &'a u8;
    type Output = u8;
}

type Input<'a, T> = <T as Lend<'a>>::Input;
type Output<'a, T> = <T as Lend<'a>>::Output;

trait Convert: for<'a> Lend<'a> {
    fn convert<'a>(input: <Self as Lend<'a>>::Input) -> <Self as Lend<'a>>::Output;
    fn twins(name: u8, name: u8)
    where
        Self: Sized;
}

impl Convert for u8 {
    fn convert<'a>(input: Input<'a, Self>) -> Output<'a, Self> {
        *input
    }

    fn twins(_: u8, _: u8) {}
}

trait Reader<'a> {}
impl Reader<'_> for () {}

fn first_word(text: &str, _: Box<dyn for<'a> Reader<'a>>, _: impl for<'a> Reader<'a>) -> &str {
    text.split(' ').next().unwrap()
}

trait View {
    type Of<'a>;
}

#[::core::prelude::v1::derive(Clone)]
struct Visitor<T: View + 'static>(&'static dyn for<'a> Fn(T::Of<'a>));

trait Link {
    type Next;
}

struct Chain<T: Link>(T::Next);

impl Link for () {
    type Next = Chain<()>;
}

mod outer {
    mod inner {}
    pub(crate) use self::inner::{};
}

#[derive(PartialEq, Eq)]
struct Ring(RefCell<Option<Rc<Ring>>>);

fn library_promises() {
    let ring = Rc::new(Ring(RefCell::new(None)));
    ring.0.replace(Some(ring.clone()));
    assert!(ring == ring.clone() && !(ring != ring.clone()));
    let nan = Rc::new(f32::NAN);
    assert!(nan != nan.clone());

    let mut heap = BinaryHeap::from([5, 9, 1, 7]);
    *heap.peek_mut().unwrap() = 6;
    assert_eq!(heap.clone().into_sorted_vec(), [1, 5, 6, 7]);
    let mut top = heap.peek_mut().unwrap();
    *top = 0;
    std::mem::forget(top);
    assert!(heap.into_sorted_vec().is_sorted());

    let absolute = |path| std::path::absolute(path).unwrap().into_os_string();
    assert_eq!(["//a/./b", "///a/", "/"].map(absolute), ["//a/b", "/a/", "/"]);
}

fn unpinned<T: Unpin>() {}

fn main() {
    refinement();
    captures();
    library_promises();
    assert_eq!(nest(1).show(), r#""\"\"""#);
    assert_eq!(naturals().next().show(), "Some(3)");
    assert_eq!((*share(), Only::One(5).open(), u8::convert(&6)), (3, 5, 6));
    assert_eq!(first_word("one two", Box::new(()), ()), "one");
    let sized: [u8; (_)] = [7; 2];
    assert_eq!(sized, [7, 7]);

    unpinned::<(BTreeMap<u8, PhantomPinned>, LinkedList<PhantomPinned>)>();
    let cells = vec![Cell::new(1)];
    assert_eq!(std::panic::catch_unwind(move || cells[0].get()).ok(), Some(1));

    assert_eq!(type_name::<HashMap<u8, ()>>(), "std::collections::hash::map::HashMap<u8, ()>");
    assert_eq!(type_name_of_val(&(1..2)), "core::ops::range::Range<i32>");
    assert_eq!(type_name::<RefCell<std::io::Error>>(), "core::cell::RefCell<std::io::error::Error>");
    assert_eq!(type_name::<std::num::ParseIntError>(), "core::num::error::ParseIntError");
}
