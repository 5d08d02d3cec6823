// portable
use std::collections::HashMap;
use std::ops::{Add, AddAssign, Index, IndexMut, Neg};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
struct Metres(f64);

impl Add for Metres {
    type Output = Metres;
    fn add(self, other: Metres) -> Metres {
        Metres(self.0 + other.0)
    }
}

impl AddAssign<f64> for Metres {
    fn add_assign(&mut self, other: f64) {
        self.0 += other;
    }
}

impl Neg for Metres {
    type Output = Metres;
    fn neg(self) -> Metres {
        Metres(-self.0)
    }
}

struct Grid<const N: usize>([[Metres; N]; N]);

impl<const N: usize> Index<(usize, usize)> for Grid<N> {
    type Output = Metres;
    fn index(&self, (row, column): (usize, usize)) -> &Metres {
        &self.0[row][column]
    }
}

impl<const N: usize> IndexMut<(usize, usize)> for Grid<N> {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut Metres {
        &mut self.0[row][column]
    }
}

trait Describe {
    const KIND: &'static str;
    fn describe(&self) -> &'static str {
        Self::KIND
    }
}

impl Describe for u8 {
    const KIND: &'static str = "byte";
}

impl Describe for &u8 {
    const KIND: &'static str = "reference";
}

impl<T> Describe for [T] {
    const KIND: &'static str = "slice";
}

fn evens(limit: u32) -> impl Iterator<Item = impl std::fmt::Debug> {
    (0..limit).filter(|n| n % 2 == 0)
}

fn parse(text: &str) -> Result<i64, Box<dyn std::error::Error>> {
    Ok(text.trim().parse::<i64>()? + 1)
}

fn main() {
    let mut grid = Grid([[Metres(1.0); 2]; 2]);
    grid[(0, 1)] += 1.5;
    grid[(1, 1)].0 = 4.0;
    println!("{:?} {}", -grid[(0, 1)] + grid[(1, 1)], grid[(0, 0)] < grid[(0, 1)]);
    println!("{} {} {} {}", 1u8.describe(), (&&1u8).describe(), [1, 2].describe(), <&u8>::KIND);

    let mut groups = HashMap::new();
    groups.entry("a").or_insert_with(Vec::new).push(1u8);
    let total: u32 = groups["a"].iter().map(|&n| u32::from(n) + &1).sum();
    println!("{total} {:?}", evens(5).collect::<Vec<_>>());
    println!("{:?} {}", parse(" 41 ").ok(), parse("x").unwrap_err());
}
