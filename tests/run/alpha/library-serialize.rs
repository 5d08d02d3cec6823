// args: --edition alpha
#![feature(rustc_private, core)]
extern crate "serialize" as rustc_serialize;

use rustc_serialize::base64::{FromBase64, ToBase64, STANDARD, URL_SAFE};
use rustc_serialize::hex::{FromHex, ToHex};
use rustc_serialize::json::{self, ToJson};
use std::collections::BTreeMap;

#[derive(RustcEncodable, RustcDecodable, PartialEq, Debug)]
enum Shape {
    Dot,
    Line(f64, (u8, char)),
}

#[derive(RustcEncodable, RustcDecodable, PartialEq, Debug)]
struct Drawing {
    shapes: BTreeMap<u32, Shape>,
    title: Option<String>,
}

fn main() {
    let shapes = vec![(1, Shape::Dot), (2, Shape::Line(1.5, (7, '"')))];
    let drawing = Drawing { shapes: shapes.into_iter().collect(), title: None };
    let text = json::encode(&drawing).unwrap();
    println!("{} {}", text, json::decode::<Drawing>(&text[]).unwrap() == drawing);
    println!("{:?}", json::decode::<Drawing>(r#"{"shapes": {}}"#));
    println!("{:?}", json::decode::<Shape>(r#""Arc""#));
    println!("{}", (1i32, vec![true], Vec::<u8>::new()).to_json().pretty());
    for text in ["\"\\ud83e\\udd80\\n\"", "-1e2", "[1,]", "{\"a\":1,}", "1\n 2"].iter() {
        println!("{:?}", json::from_str(*text));
    }

    let bytes: &[u8] = &[0xfb, 0xff];
    println!("{} {} {}", bytes.to_base64(STANDARD), bytes.to_base64(URL_SAFE), bytes.to_hex());
    println!("{:?} {:?} {:?}", "+/8=".from_base64(), "Q".from_base64(), "fb f".from_hex());
}
