// Closures, function pointers and trait objects that take any lifetime, however they were stored or inferred.
#![allow(unused)]
use std::collections::HashMap;
use std::future::Future;
use std::pin::Pin;
use std::rc::Rc;

type Parsed<'a, T> = Option<(&'a str, T)>;

trait Parser<'a, T> {
    fn parse(&self, input: &'a str) -> Parsed<'a, T>;
}

impl<'a, T, F: Fn(&'a str) -> Parsed<'a, T>> Parser<'a, T> for F {
    fn parse(&self, input: &'a str) -> Parsed<'a, T> {
        self(input)
    }
}

fn literal<'a>(word: &'static str) -> impl Parser<'a, ()> {
    move |input: &'a str| input.strip_prefix(word).map(|rest| (rest, ()))
}

fn then<'a, A, B>(a: impl Parser<'a, A> + 'a, b: impl Parser<'a, B> + 'a) -> Box<dyn Parser<'a, (A, B)> + 'a> {
    Box::new(move |input| a.parse(input).and_then(|(rest, x)| b.parse(rest).map(|(rest, y)| (rest, (x, y)))))
}

fn digits() -> impl Fn(&str) -> Parsed<'_, &str> {
    |input| input.find(|c: char| !c.is_ascii_digit()).map(|at| (&input[at..], &input[..at]))
}

fn first(text: &str) -> &str {
    &text[..1]
}

struct Events<'h>(HashMap<String, Vec<Rc<dyn Fn(&mut String, &[&str]) + 'h>>>);

impl<'h> Events<'h> {
    fn on(&mut self, name: &str, handler: impl Fn(&mut String, &[&str]) + 'h) {
        self.0.entry(name.to_owned()).or_default().push(Rc::new(handler));
    }

    fn emit(&self, name: &str, log: &mut String) {
        for handler in self.0.get(name).into_iter().flatten().cloned() {
            let own = name.to_uppercase();
            handler(log, &[&own]);
            handler(log, &[name]);
        }
    }
}

fn stored() {
    let mut steps: Vec<Box<dyn Fn(&str) -> &str>> = vec![Box::new(|s| s.trim()), Box::new(first)];
    steps.push(Box::new(|s: &str| &s[1..]));
    let pointers = [("first", first as fn(&str) -> &str), ("trim", str::trim as _)];
    let chosen = if steps.is_empty() { first } else { str::trim_end };
    let length = |s: &str| s.len();
    let mut text = String::from("abc");
    for _ in 0..2 {
        let end = steps.iter().fold(text.as_str(), |rest, step| step(rest)).to_string();
        let n = length(&end) + length(chosen(&end)) + pointers[0].1(&end).len();
        text.push_str(&n.to_string());
    }
}

fn sorted<'a>(words: &'a [String], prefix: &str) -> Vec<&'a str> {
    let mut found: Vec<_> = words.iter().map(String::as_str).filter(|w| w.starts_with(prefix)).collect();
    found.sort_by(|a, b| b.len().cmp(&a.len()).then_with(|| a.cmp(b)));
    found.dedup_by_key(|w| w.len());
    found
}

fn cells<'a, T>(grid: &'a [Vec<T>]) -> impl Iterator<Item = ((usize, usize), &'a T)> + 'a {
    grid.iter().enumerate().flat_map(|(y, row)| row.iter().enumerate().map(move |(x, cell)| ((x, y), cell)))
}

trait Lending {
    type Item<'a>
    where
        Self: 'a;
    fn next<'a>(&'a mut self) -> Option<Self::Item<'a>>;
}

fn drain<L: Lending>(mut lender: L, mut visit: impl FnMut(L::Item<'_>)) {
    while let Some(item) = lender.next() {
        visit(item);
    }
}

async fn longer<'a>(a: &'a str, b: &'a str, log: &mut Vec<String>) -> &'a str {
    log.push(async { a.to_owned() }.await);
    if a.len() > b.len() { a } else { b }
}

fn depth<'a>(items: &'a [u8]) -> Pin<Box<dyn Future<Output = usize> + 'a>> {
    Box::pin(async move { if items.is_empty() { 0 } else { 1 + depth(&items[1..]).await } })
}

async fn each(items: &[String], visit: impl AsyncFn(&str) -> usize) -> usize {
    visit(&items[0]).await + visit(&String::new()).await
}

async fn lend(items: Vec<String>) {
    let base = items.clone();
    each(&items, async |item| item.len() + base.len()).await;
    let owning = async move |item: &str| item.len() + base.len();
    owning("a").await;
    each(&items, owning).await;
}

fn scoped(data: &mut [u32], total: &std::sync::Mutex<u32>) {
    std::thread::scope(|scope| {
        let handles: Vec<_> = data.chunks_mut(2).map(|chunk| scope.spawn(move || &chunk[0])).collect();
        scope.spawn(|| *total.lock().unwrap() += 1);
        handles.into_iter().map(|handle| *handle.join().unwrap()).sum::<u32>()
    });
}

fn main() {}
