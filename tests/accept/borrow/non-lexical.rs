// A borrow lasts only as long as something that holds it may still be used.
#![allow(unused)]
use std::collections::{BTreeMap, HashMap, VecDeque};

struct Node {
    value: i32,
    next: Option<Box<Node>>,
}

fn append(mut cursor: &mut Option<Box<Node>>, value: i32) {
    while let Some(node) = cursor {
        cursor = &mut node.next;
    }
    *cursor = Some(Box::new(Node { value, next: None }));
}

fn reverse(mut list: Option<Box<Node>>) -> Option<Box<Node>> {
    let mut done = None;
    while let Some(mut node) = list {
        list = node.next.take();
        node.next = done;
        done = Some(node);
    }
    done
}

fn count(map: &mut HashMap<String, u32>, key: &str) {
    match map.get_mut(key) {
        Some(n) => *n += 1,
        None => {
            map.insert(key.to_string(), 1);
        }
    }
}

fn two_phases(v: &mut Vec<usize>) {
    v.push(v.len());
    v.insert(v[0], v.iter().sum());
    v[0] += v[1];
    let last = v.len() - 1;
    v.swap(0, last);
}

fn disjoint(pair: &mut (String, String), items: &mut [String]) {
    let (a, b) = pair;
    a.push_str(b);
    if let [first, .., last] = items {
        std::mem::swap(first, last);
    }
    let mut add = || pair.0.push('x');
    pair.1.push('y');
    add();
}

fn moved_and_restored(mut text: String, flag: bool) -> String {
    if flag {
        drop(text);
        text = String::new();
    }
    let mut boxed = Box::new(text);
    let inner = *boxed;
    *boxed = inner;
    let late;
    if flag && { late = 1; true } {
        println!("{late}");
    }
    let [a, b] = [String::new(), *boxed];
    a + &b
}

fn containers_may_outlive_what_they_borrow() {
    let (mut list, mut map, mut tree, mut queue) = (Vec::new(), HashMap::new(), BTreeMap::new(), VecDeque::new());
    let (mut set, mut heap) = (std::collections::HashSet::new(), std::collections::BinaryHeap::new());
    let (mut ordered, mut linked) = (std::collections::BTreeSet::new(), std::collections::LinkedList::new());
    let (boxed, counted, shared, weak, owned, cell, lock);
    let text = String::new();
    list.push(&text);
    map.insert(&text, &text);
    tree.insert(&text, &text);
    queue.push_back(&text);
    set.insert(&text);
    heap.push(&text);
    ordered.insert(&text);
    linked.push_back(&text);
    boxed = Box::new(&text);
    counted = std::rc::Rc::new(&text);
    weak = std::rc::Rc::downgrade(&counted);
    shared = std::sync::Arc::new(&text);
    owned = vec![&text].into_iter();
    cell = std::sync::OnceLock::from(&text);
    lock = std::sync::Mutex::new(&text);
}

fn iterators_have_no_destructor(map: &mut HashMap<u8, u8>, tree: &mut BTreeMap<u8, u8>, queue: &mut VecDeque<u8>) {
    let (a, b, c) = (map.iter_mut(), tree.range_mut(..), queue.iter_mut());
    map.clear();
    tree.clear();
    queue.clear();
    let (d, e) = (map.entry(1), tree.entry(1));
    map.clear();
    tree.clear();
}

fn guards(slot: &mut Option<String>) -> usize {
    match slot {
        Some(text) if text.is_empty() => text.push('x'),
        _ => *slot = None,
    }
    match slot.take() {
        Some(text) if text.len() > 1 => text.into_bytes().len(),
        other => other.map_or(0, |text| text.len()),
    }
}

fn tail_temporary(cell: std::cell::RefCell<String>) -> usize {
    cell.borrow().len()
}

fn main() {}
