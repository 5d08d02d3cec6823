// Enums, errors and tests: rsi examples/calculator.rs 2 3 + 4 x    and    rsi test examples/calculator.rs
use std::error::Error;
use std::fmt;

#[derive(Debug, PartialEq)]
enum Mistake {
    Unknown(String),
    Operands { found: usize },
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Mistake::Unknown(word) => write!(f, "`{word}` is neither a number nor an operator"),
            Mistake::Operands { found } => write!(f, "wrong number of operands: {found}"),
        }
    }
}

impl Error for Mistake {}

fn evaluate<'a>(words: impl IntoIterator<Item = &'a str>) -> Result<f64, Mistake> {
    let mut stack: Vec<f64> = Vec::new();
    for word in words {
        let operator: fn(f64, f64) -> f64 = match word {
            "+" => |a, b| a + b,
            "-" => |a, b| a - b,
            "x" => |a, b| a * b,
            "/" => |a, b| a / b,
            _ => {
                stack.push(word.parse().map_err(|_| Mistake::Unknown(word.to_string()))?);
                continue;
            }
        };
        let [.., a, b] = stack[..] else { return Err(Mistake::Operands { found: stack.len() }) };
        stack.truncate(stack.len() - 2);
        stack.push(operator(a, b));
    }
    match stack[..] {
        [result] => Ok(result),
        _ => Err(Mistake::Operands { found: stack.len() }),
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let words: Vec<String> = std::env::args().skip(1).collect();
    let words = if words.is_empty() { "2 3 + 4 x".to_string() } else { words.join(" ") };
    println!("{words} = {}", evaluate(words.split(' '))?);
    Ok(())
}

#[test]
fn operators_follow_their_operands() {
    assert_eq!(evaluate(["7", "2", "-", "2", "/"]), Ok(2.5));
}

#[test]
fn an_operator_needs_two_operands() {
    assert_eq!(evaluate(["1", "+"]), Err(Mistake::Operands { found: 1 }));
}
