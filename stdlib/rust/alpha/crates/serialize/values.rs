//! `Encodable` and `Decodable` for the library's types.

use super::{Decodable, Decoder, Encodable, Encoder};
use crate::alpha::collections::hash_state::HashState;
use crate::alpha::collections::{BTreeMap, BTreeSet, DList, HashMap, HashSet, RingBuf, VecMap};
use crate::alpha::hash::{Hash, Hasher};
use crate::alpha::path::{GenericPath, Path};
use crate::cell::{Cell, RefCell};
use crate::rc::Rc;
use crate::sync::Arc;

macro_rules! encodable {
    ($([$($generics:tt)*] $type:ty, |$this:pat_param, $encoder:ident| $body:expr;)*) => {$(
        impl<$($generics)*> Encodable for $type {
            fn encode<E: Encoder>(&self, $encoder: &mut E) -> Result<(), E::Error> {
                let $this = self;
                $body
            }
        }
    )*};
}

macro_rules! decodable {
    ($([$($generics:tt)*] $type:ty, |$decoder:ident| $body:expr;)*) => {$(
        impl<$($generics)*> Decodable for $type {
            fn decode<D: Decoder>($decoder: &mut D) -> Result<Self, D::Error> {
                $body
            }
        }
    )*};
}

macro_rules! scalars {
    ($($type:ident $emit:ident $read:ident),*) => {
        encodable!($([] $type, |&value, s| s.$emit(value);)*);
        decodable!($([] $type, |d| d.$read();)*);
    };
}

scalars!(usize emit_uint read_uint, u64 emit_u64 read_u64, u32 emit_u32 read_u32, u16 emit_u16 read_u16, u8 emit_u8 read_u8);
scalars!(isize emit_int read_int, i64 emit_i64 read_i64, i32 emit_i32 read_i32, i16 emit_i16 read_i16, i8 emit_i8 read_i8);
scalars!(bool emit_bool read_bool, char emit_char read_char, f64 emit_f64 read_f64, f32 emit_f32 read_f32);

fn emit_sequence<E: Encoder, T: Encodable>(s: &mut E, len: usize, items: impl Iterator<Item = T>) -> Result<(), E::Error> {
    s.emit_seq(len, |s| items.enumerate().try_for_each(|(index, item)| s.emit_seq_elt(index, |s| item.encode(s))))
}

fn emit_entries<E: Encoder, K: Encodable, V: Encodable>(
    s: &mut E,
    len: usize,
    entries: impl Iterator<Item = (K, V)>,
) -> Result<(), E::Error> {
    s.emit_map(len, |s| {
        entries.enumerate().try_for_each(|(index, (key, value))| {
            s.emit_map_elt_key(index, |s| key.encode(s))?;
            s.emit_map_elt_val(index, |s| value.encode(s))
        })
    })
}

fn read_sequence<D: Decoder, T: Decodable, C: FromIterator<T>>(d: &mut D) -> Result<C, D::Error> {
    d.read_seq(|d, len| (0..len).map(|index| d.read_seq_elt(index, T::decode)).collect())
}

fn read_entries<D: Decoder, K: Decodable, V: Decodable, C: FromIterator<(K, V)>>(d: &mut D) -> Result<C, D::Error> {
    let entry = |d: &mut D, index: usize| -> Result<(K, V), D::Error> {
        Ok((d.read_map_elt_key(index, K::decode)?, d.read_map_elt_val(index, V::decode)?))
    };
    d.read_map(|d, len| (0..len).map(|index| entry(d, index)).collect())
}

encodable! {
    [] (), |_, s| s.emit_nil();
    [] str, |text, s| s.emit_str(text);
    [] String, |text, s| s.emit_str(text);
    [] Path, |path, s| path.as_vec().encode(s);
    [T: ?Sized + Encodable] &T, |inner, s| T::encode(inner, s);
    [T: ?Sized + Encodable] Box<T>, |inner, s| T::encode(inner, s);
    [T: Encodable] Rc<T>, |inner, s| T::encode(inner, s);
    [T: Encodable] Arc<T>, |inner, s| T::encode(inner, s);
    [T: Encodable + Copy] Cell<T>, |cell, s| cell.get().encode(s);
    [T: Encodable] RefCell<T>, |cell, s| T::encode(&cell.borrow(), s);
    [T: Encodable] Option<T>, |option, s| s.emit_option(|s| match option {
        Some(value) => s.emit_option_some(|s| value.encode(s)),
        None => s.emit_option_none(),
    });
    [T: Encodable] [T], |items, s| emit_sequence(s, items.len(), items.iter());
    [T: Encodable] Vec<T>, |items, s| emit_sequence(s, items.len(), items.iter());
    [T: Encodable] DList<T>, |items, s| emit_sequence(s, items.len(), items.iter());
    [T: Encodable] RingBuf<T>, |items, s| emit_sequence(s, items.len(), items.iter());
    [T: Encodable] BTreeSet<T>, |items, s| emit_sequence(s, items.len(), items.iter());
    [T: Encodable, S] HashSet<T, S>, |items, s| emit_sequence(s, items.len(), items.iter());
    [K: Encodable, V: Encodable] BTreeMap<K, V>, |map, s| emit_entries(s, map.len(), map.iter());
    [K: Encodable, V: Encodable, S] HashMap<K, V, S>, |map, s| emit_entries(s, map.len(), map.iter());
    [V: Encodable] VecMap<V>, |map, s| emit_entries(s, map.len(), map.iter());
}

decodable! {
    [] (), |d| d.read_nil();
    [] String, |d| d.read_str();
    [] Path, |d| Vec::<u8>::decode(d).map(Path::new);
    [T: Decodable] Box<T>, |d| T::decode(d).map(Box::new);
    [T: Decodable] Rc<T>, |d| T::decode(d).map(Rc::new);
    [T: Decodable] Arc<T>, |d| T::decode(d).map(Arc::new);
    [T: Decodable + Copy] Cell<T>, |d| T::decode(d).map(Cell::new);
    [T: Decodable] RefCell<T>, |d| T::decode(d).map(RefCell::new);
    [T: Decodable] Option<T>, |d| d.read_option(|d, present| if present { T::decode(d).map(Some) } else { Ok(None) });
    [T: Decodable] Box<[T]>, |d| read_sequence::<D, T, Self>(d);
    [T: Decodable] Vec<T>, |d| read_sequence::<D, T, Self>(d);
    [T: Decodable] DList<T>, |d| read_sequence::<D, T, Self>(d);
    [T: Decodable] RingBuf<T>, |d| read_sequence::<D, T, Self>(d);
    [T: Decodable + Ord] BTreeSet<T>, |d| read_sequence::<D, T, Self>(d);
    [T: Decodable + Hash<H> + Eq, S: HashState<Hasher = H> + Default, H: Hasher<Output = u64>]
        HashSet<T, S>, |d| read_sequence::<D, T, Self>(d);
    [K: Decodable + Ord, V: Decodable] BTreeMap<K, V>, |d| read_entries::<D, K, V, Self>(d);
    [K: Decodable + Hash<H> + Eq, V: Decodable, S: HashState<Hasher = H> + Default, H: Hasher<Output = u64>]
        HashMap<K, V, S>, |d| read_entries::<D, K, V, Self>(d);
    [V: Decodable] VecMap<V>, |d| read_entries::<D, usize, V, Self>(d);
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        tuples!(@one $first $($rest)*);
        tuples!($($rest)*);
    };
    (@one $($name:ident)*) => {
        encodable!([$($name: Encodable),*] ($($name,)*), |($($name,)*), s| s.emit_tuple([$(stringify!($name)),*].len(), |s| {
            let mut indices = 0usize..;
            $(s.emit_tuple_arg(indices.next().unwrap(), |s| $name.encode(s))?;)*
            Ok(())
        }););

        decodable!([$($name: Decodable),*] ($($name,)*), |d| d.read_tuple([$(stringify!($name)),*].len(), |d| {
            let mut indices = 0usize..;
            Ok(($(d.read_tuple_arg(indices.next().unwrap(), $name::decode)?,)*))
        }););
    };
}

tuples!(T0 T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11);
