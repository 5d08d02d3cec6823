// portable
#[derive(PartialEq, Clone, Copy)]
enum Token {
    Number(i64),
    Word(&'static str),
    Pair(u8, Option<char>),
    End,
}
enum Niched {
    Flag(bool),
    First,
    Second,
    Third,
}

const ANSWER: Token = Token::Number(42);
const GREETING: &str = "hello";
const LIMIT: i64 = 9;

fn token(token: Token) -> String {
    match token {
        ANSWER => "answer".into(),
        Token::Number(n @ (1..=LIMIT | -9..0)) => format!("digit {n}"),
        Token::Word(GREETING | "hi") => "greeting".into(),
        Token::Number(n) if n % 2 == 0 => "even".into(),
        Token::Pair(0, None) | Token::End => "nothing".into(),
        Token::Pair(_, Some(c @ 'a'..='z')) => format!("letter {c}"),
        Token::Word(word) => format!("word {word}"),
        _ => "other".into(),
    }
}

fn niched(value: Niched) -> u8 {
    match value {
        Niched::Flag(true) => 0,
        Niched::First => 1,
        Niched::Third => 3,
        _ => 9,
    }
}

fn slice(items: &[u8]) -> String {
    match items {
        [] => "empty".into(),
        b"ok" => "ok".into(),
        [one] => format!("one {one}"),
        [first, middle @ .., last] if first == last => format!("around {middle:?}"),
        [.., last] => format!("ends {last}"),
    }
}

fn main() {
    use Token::*;
    for each in [Number(42), Number(-3), Number(10), Number(11), Word("hi"), Word("hellp"), Pair(0, None), Pair(1, Some('q')), End] {
        println!("{}", token(each));
    }
    println!("{:?}", [Niched::Flag(true), Niched::Flag(false), Niched::First, Niched::Second, Niched::Third].map(niched));
    println!("{:?}", [&b""[..], b"ok", b"x", b"abca", b"ab"].map(slice));

    let mut tries = 0;
    match (1, 8) {
        (n, _) | (_, n) if { tries += 1; n > 5 } => println!("{n} after {tries}"),
        _ => unreachable!(),
    }
    let mut pair = (Box::new(Some(1)), 2.5);
    if let (boxed, 2.0..=3.0) = &mut pair {
        if let Some(ref mut inner) = **boxed {
            *inner += 1;
        }
    }
    let (Ok(both) | Err(both)) = Err::<String, String>("either".into());
    println!("{:?} {both}", pair);
}
