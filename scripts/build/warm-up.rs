// The build runs this once, so that V8's code cache holds the parts of rsi that most programs reach.
use std::collections::HashMap;
use std::fmt;

#[derive(Debug, Clone, PartialEq)]
enum Shape {
    Circle { radius: f64 },
    Rectangle(f64, f64),
}

trait Area {
    fn area(&self) -> f64;
}

impl Area for Shape {
    fn area(&self) -> f64 {
        match *self {
            Shape::Circle { radius } => 3.0 * radius.powi(2),
            Shape::Rectangle(width, height) if width > 0.0 => width * height,
            _ => 0.0,
        }
    }
}

#[derive(Default)]
struct Tally<T> {
    counts: HashMap<T, u64>,
}

impl<T: fmt::Display> fmt::Display for Tally<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (key, count) in &self.counts {
            write!(f, "{key:>4} {count}")?;
        }
        Ok(())
    }
}

const ROUNDS: usize = 2 * 2500;
static WORDS: [&str; 2] = ["one", "two"];

fn main() {
    let shapes: Vec<Box<dyn Area>> = vec![Box::new(Shape::Circle { radius: 1.5 }), Box::new(Shape::Rectangle(2.0, 3.0))];
    let total: f64 = shapes.iter().map(|shape| shape.area()).sum();
    let mut tally = Tally::<String>::default();
    let (mut state, mut grid) = (std::env::args().count() as u64, [[0i32; 4]; 4]);
    for round in 0..ROUNDS {
        state = state.wrapping_mul(6364136223846793005) ^ (state >> 7) | 1;
        grid[round % 4][(state % 4) as usize] += 1;
        while let Some(word) = WORDS.get(round).filter(|_| tally.counts.len() <= round) {
            *tally.counts.entry(word.to_string()).or_insert(0) += 1;
        }
    }
    let Ok(number) = "12".parse::<u32>() else { panic!("not a number") };
    assert_eq!(number, 12);
    let text = format!("{total:.2} {tally} {:?} {}", grid, WORDS.join(" "));
    print!("{}", &text[..0]);
}
