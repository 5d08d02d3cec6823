// portable
macro_rules! every_split {
    ($text:expr, $($pattern:expr),*) => {$(
        let text = $text;
        println!("{:?} {:?}", text.split($pattern).collect::<Vec<_>>(), text.rsplit($pattern).collect::<Vec<_>>());
        println!("{:?} {:?}", text.split_terminator($pattern).collect::<Vec<_>>(), text.rsplit_terminator($pattern).collect::<Vec<_>>());
        println!("{:?} {:?}", text.splitn(2, $pattern).collect::<Vec<_>>(), text.rsplitn(2, $pattern).collect::<Vec<_>>());
        println!("{:?} {:?}", text.split_inclusive($pattern).collect::<Vec<_>>(), text.rmatch_indices($pattern).collect::<Vec<_>>());
        println!("{:?} {:?} {:?}", text.trim_start_matches($pattern), text.rsplit_once($pattern), text.replacen($pattern, "-", 2));
    )*};
}

fn main() {
    for text in ["", "é", "aéaaa", "éa,bé"] {
        every_split!(text, "", "aa", 'é', ['a', ','], char::is_alphabetic);
        println!("{:?}", text.split_inclusive('a').rev().collect::<Vec<_>>());
    }
    for text in ["\n", "a\r\n\nb\r", " a\u{a0}b\x0bc \u{3000}"] {
        println!("{:?} {:?}", text.lines().collect::<Vec<_>>(), text.lines().rev().collect::<Vec<_>>());
        println!(
            "{:?} {:?}",
            text.split_whitespace().collect::<Vec<_>>(),
            text.split_ascii_whitespace().rev().collect::<Vec<_>>()
        );
    }
    let long = [&[b'a'; 70][..], b"\xe2\x82"].concat();
    for bytes in [&b"a\xc0\x80"[..], b"\xed\xa0\x80", b"\xf0\x9f\x92a", b"\xf4\x90\x80\x80", &long] {
        println!(
            "{} {:?}",
            std::str::from_utf8(bytes).unwrap_err(),
            String::from_utf8_lossy(&bytes[bytes.len() - 3..])
        );
    }
    println!("{} {}", "ΟΔΟΣ Σ ΣΑΣ.".to_lowercase(), "straße".to_uppercase());
    println!("{:?} {}", "\u{301}'\"e\u{301}\x7f", "\u{301}'\"e\u{301}".escape_debug());
    println!("{:?} {:?}", "a😀".encode_utf16().collect::<Vec<_>>(), "aé😀".char_indices().rev().collect::<Vec<_>>());

    let mut text = String::from("héllo wörld");
    text.retain(|c| c != 'l');
    text.replace_range(1..3, "ee");
    text.insert(0, '😀');
    println!("{:?} {:?} {:?} {text}", text.drain(4..6).collect::<String>(), text.remove(0), text.pop());
}
