// The commonest words of standard input: rsi examples/word-count.rs < README.md
use std::cmp::Reverse;
use std::collections::HashMap;
use std::io::{self, BufRead};

fn main() -> io::Result<()> {
    let mut counts: HashMap<String, usize> = HashMap::new();
    for line in io::stdin().lock().lines() {
        for word in line?.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()) {
            *counts.entry(word.to_lowercase()).or_default() += 1;
        }
    }
    let mut ranked: Vec<_> = counts.iter().map(|(word, count)| (Reverse(count), word)).collect();
    ranked.sort();
    for (Reverse(count), word) in ranked.into_iter().take(10) {
        println!("{count:>6} {word}");
    }
    Ok(())
}
