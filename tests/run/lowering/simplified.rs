// portable
// Loops, so that the calls in them are inlined and simplified in the walker too.
#[derive(Clone, Copy, Debug)]
struct Point {
    x: i32,
    y: i32,
    z: i64,
}
#[derive(Clone, Copy)]
struct Link<'a>(u64, Option<&'a Link<'a>>, u8);

fn shifted(mut point: Point) -> Point {
    point.x += 1;
    point
}
fn halve(n: u32) -> Result<u32, char> {
    if n % 2 == 0 { Ok(n / 2) } else { Err('!') }
}
fn quarter(n: u32) -> Result<u32, char> {
    halve(halve(n)?)
}
fn bump(n: &mut i32) -> i32 {
    *n += 1;
    *n
}

fn main() {
    let (mut previous, mut pairs) = (None, Vec::new());
    for (index, c) in "aé€".chars().enumerate() {
        if let Some(before) = previous {
            pairs.push((before, index, c));
        }
        previous = Some(c);
    }
    println!("{pairs:?}");

    let (mut a, mut b, mut point) = (0u64, 1u64, Point { x: 0, y: 5, z: 0 });
    for _ in 0..10 {
        (a, b) = (b, a + b);
        let old = point;
        point = shifted(old);
        point.z += (old.x - point.x) as i64;
        std::mem::swap(&mut point.x, &mut point.y);
    }
    println!("{a} {b} {point:?}");

    let (last, mut total) = (Link(3, None, 30), 0);
    let middle = Link(2, Some(&last), 20);
    let mut link = Link(1, Some(&middle), 10);
    while let Some(next) = link.1 {
        link = *next;
        total += link.0 + link.2 as u64;
    }
    println!("{total}");

    let mut n = 0;
    'outer: for i in (0..=12).rev().filter(|i| i % 3 != 1).step_by(2) {
        for (j, k) in [4, 8, 6].iter().zip(1..) {
            match quarter(i + j) {
                Ok(0..=2) => continue 'outer,
                Ok(q) => print!("{q}:{} ", n + bump(&mut n) * k + n),
                Err(_) if i < 3 => break 'outer,
                Err(c) => print!("{c} "),
            }
        }
    }
    println!("{n}");

    // A loop that is left early and entered again goes on after the item that it stopped at.
    let mut numbers = 0..9u32;
    for round in 0..3 {
        while let Some(i) = numbers.next() {
            print!("{round}:{i} ");
            if i % 3 == 1 {
                break;
            }
        }
        let (a, b) = ((round, 1i8), (1, round as i8));
        println!("{:?} {} {}", a.cmp(&b), a < b, a >= b);
    }
}
