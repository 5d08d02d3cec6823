// args: --edition alpha
#![allow(unstable)]

extern crate core;
extern crate "rustc-serialize" as rustc_serialize;

use core::nonzero::NonZero;
use rustc_serialize::json::{JsonEvent, Parser, StackElement};
use std::collections::btree_map::{BTreeMap, Occupied, Vacant};
use std::collections::hash_state::DefaultState;
use std::collections::{DList, HashSet};
use std::hash::SipHasher;
use std::old_io::net::udp::UdpSocket;
use std::old_io::{ChanReader, ChanWriter, TimedOut};
use std::str::{from_utf8, Utf8Error};
use std::sync::mpsc::channel;
use std::sync::{Condvar, Mutex};
use std::thread::Builder;
use std::time::Duration;

fn text() {
    let source = "e\u{301}\r\n\u{1100}\u{1161}\u{915}\u{93f}";
    assert_eq!(source.grapheme_indices(true).map(|(at, _)| at).collect::<Vec<_>>(), vec![0, 3, 5, 11]);
    assert_eq!(source.graphemes(false).next_back(), Some("\u{93f}"));
    assert_eq!(from_utf8(b"a\xff"), Err(Utf8Error::InvalidByte(1)));
    assert_eq!(String::from_utf8(vec![0xc3]).unwrap_err().utf8_error(), Utf8Error::TooShort);
}

fn collections() {
    let mut list: DList<u8> = vec![2, 4].into_iter().collect();
    {
        let mut cursor = list.iter_mut();
        cursor.insert_next(1);
        cursor.next();
        cursor.insert_next(3);
        assert_eq!(cursor.peek_next(), Some(&mut 4));
        cursor.next();
        cursor.insert_next(5);
    }
    assert_eq!(format!("{:?}", list), "DList [1, 2, 3, 4, 5]");

    match BTreeMap::new().entry(1) {
        Vacant(entry) => assert_eq!(*entry.insert(2), 2),
        Occupied(_) => unreachable!(),
    }
    let state: DefaultState<SipHasher> = DefaultState;
    assert!(HashSet::with_hash_state(state).insert(1));
    assert_eq!(std::mem::size_of::<Option<NonZero<u32>>>(), 4);
}

fn json() {
    let mut parser = Parser::new(r#"{"a": [true, 2], "b" 1}"#.chars());
    assert_eq!(parser.nth(3), Some(JsonEvent::U64Value(2)));
    assert!(parser.stack().is_equal_to(&[StackElement::Key("a"), StackElement::Index(1)]));
    assert_eq!(format!("{:?}", parser.collect::<Vec<_>>()), "[ArrayEnd, Error(SyntaxError(ExpectedColon, 1, 22))]");
}

fn threads() {
    let (sender, receiver) = channel();
    let builder = Builder::new().stdout(Box::new(ChanWriter::new(sender.clone())));
    let guard = builder.stderr(Box::new(ChanWriter::new(sender))).scoped(|| -> () { print!("out "); panic!("err") });
    assert_eq!(*guard.join().unwrap_err().downcast::<&'static str>().ok().unwrap(), "err");
    assert!(ChanReader::new(receiver).read_to_string().unwrap().starts_with("out thread '<unnamed>' panicked at 'err'"));

    let (mutex, condvar) = (Mutex::new(0), Condvar::new());
    let outcome = condvar.wait_timeout_with(mutex.lock().unwrap(), Duration::milliseconds(1), |n| *n.unwrap() > 0);
    assert!(!outcome.unwrap().1);
}

fn datagrams() {
    let (mut near, mut far) = (UdpSocket::bind("127.0.0.1:0").unwrap(), UdpSocket::bind("127.0.0.1:0").unwrap());
    let mut buffer = [0; 8];
    far.set_read_timeout(Some(1));
    assert_eq!(far.recv_from(&mut buffer).unwrap_err().kind, TimedOut);
    far.set_timeout(None);
    near.send_to(b"abc", far.socket_name().unwrap()).unwrap();
    assert_eq!(far.clone().recv_from(&mut buffer).unwrap(), (3, near.socket_name().unwrap()));
}

fn main() {
    text();
    collections();
    json();
    threads();
    datagrams();
}
