//! Options, vectors, maps and smart pointers of the commonest element types.

use super::any;
use crate::boxed::Box;
use crate::collections::{BTreeMap, BinaryHeap, HashMap, HashSet, VecDeque};
use crate::fmt::Debug;
use crate::hash::Hash;
use crate::rc::Rc;
use crate::string::String;
use crate::vec::Vec;

fn option<T>() {
    let some = any::<Option<T>>;
    (some().unwrap(), some().expect(any()), some().unwrap_or(any()), some().is_some(), some().is_none());
    (some().take(), some().as_ref().unwrap(), some().ok_or(any::<&str>()));
    crate::mem::swap(any::<&mut T>(), any());
    crate::mem::replace(any::<&mut T>(), any());
}

fn vector<T: Clone + Debug + PartialEq>() {
    let (mut items, at): (Vec<T>, usize) = any();
    option::<T>();
    (Vec::<T>::new(), Vec::<T>::with_capacity(at), crate::vec![any::<T>(); at]);
    (crate::vec![any::<T>()], crate::vec![any::<T>(), any()], crate::vec![any::<T>(), any(), any()]);
    (items.push(any()), items.pop(), items.insert(at, any()), items.remove(at), items.clear());
    (items.swap(at, at), items.reverse(), items.truncate(at), items.extend_from_slice(any()));
    (items.len(), items.is_empty(), items.first(), items.last(), items.get(at), items.contains(any()));
    (&items[at], &items[at..], &items[..at], &items[at..at], items.clone(), items.to_vec(), items == items);
    items[at] = any();
    (items.split_at_mut(at).0.len(), items[at..].fill(any()), items[..at].is_empty());
    crate::println!("{:?} {:?} {:?}", items, &items, &items[..]);
    for _ in &items {}
    for _ in &mut items {}
    for _ in items.iter().rev() {}
    for _ in items.iter().enumerate() {}
    for _ in items.iter_mut().enumerate() {}
    for _ in items.iter().zip(items.iter()) {}
    for _ in items.windows(at) {}
    for _ in items.chunks(at) {}
    items.iter().cloned().collect::<Vec<_>>();
    for _ in items {}
}

fn sorted<T: Ord>() {
    let mut items: Vec<T> = any();
    (items.sort(), items.sort_unstable(), items.dedup(), items.binary_search(any()));
    (items.iter().max().unwrap(), items.iter().min().unwrap());
}

fn queues<T: Ord>() {
    let (mut queue, mut heap) = (VecDeque::<T>::new(), BinaryHeap::<T>::new());
    (queue.push_back(any()), queue.push_front(any()), queue.pop_front(), queue.pop_back(), queue.len());
    (heap.push(any()), heap.pop(), heap.len(), heap.peek().is_some());
}

fn set<T: Hash + Eq>() {
    let mut set = HashSet::<T>::new();
    (set.insert(any()), set.contains(any::<&T>()), set.remove(any::<&T>()), set.len());
    for _ in &set {}
}

macro_rules! maps {
    ($($map:ident<$key:ty, $value:ty> by $borrowed:ty;)*) => { $( (|| {
        let (mut map, key) = ($map::<$key, $value>::new(), any::<&$borrowed>());
        (map.insert(any(), any()), map.remove(key), map.contains_key(key), map.len());
        (map.get(key).is_some(), map.entry(any()).or_insert(any()));
        for _ in &map {}
        for _ in map.values() {}
        map.into_iter().collect::<Vec<_>>();
    })(); )* };
}

fn pointers<T>() {
    let shared = Rc::<T>::new(any());
    (Box::<T>::new(any()), shared.clone(), &*shared, Rc::strong_count(&shared));
}

pub fn everything() {
    at_each!(vector: u8, u32, u64, usize, i32, i64, f64, bool, char, String, &str);
    at_each!(vector: Vec<usize>, Vec<i32>, Vec<f64>, (usize, usize));
    at_each!(sorted: u32, u64, usize, i32, i64, String);
    at_each!(queues: u32, usize, i32);
    at_each!(set: u32, u64, usize, i32, char, String);
    at_each!(pointers: i32, String);
    maps! {
        HashMap<String, i32> by str;
        HashMap<String, u32> by str;
        HashMap<String, usize> by str;
        HashMap<String, String> by str;
        HashMap<&str, i32> by str;
        HashMap<&str, usize> by str;
        HashMap<char, usize> by char;
        HashMap<i32, i32> by i32;
        HashMap<u32, u32> by u32;
        HashMap<u64, u64> by u64;
        HashMap<usize, usize> by usize;
        BTreeMap<String, usize> by str;
    }
}
