// portable
// Each way of passing a value, through each kind of call, between the tiers.
#[derive(Clone, Copy, Debug)]
struct Large([u16; 9], f32);

trait Step {
    fn apply(&self, value: Large, pair: (u8, f64)) -> (Large, i128);
}

struct Rotate(usize);
struct Scale;

impl Step for Rotate {
    fn apply(&self, mut value: Large, pair: (u8, f64)) -> (Large, i128) {
        value.0.swap(self.0, usize::from(pair.0) % 9);
        (value, -(pair.1 as i128) << 70)
    }
}

impl Step for Scale {
    fn apply(&self, value: Large, pair: (u8, f64)) -> (Large, i128) {
        (Large(value.0, (value.1 + f32::from(pair.0)) % 100.0), i128::from(value.0[0]))
    }
}

fn halve(x: i8) -> Option<i8> {
    (x % 2 == 0).then_some(x / 2)
}

fn main() {
    let steps: [Box<dyn Step>; 3] = [Box::new(Rotate(0)), Box::new(Scale), Box::new(Rotate(4))];
    let pointers: [fn(i8) -> Option<i8>; 2] = [halve, |x| x.checked_neg()];
    let (mut value, mut total) = (Large([1, 2, 3, 4, 5, 6, 7, 8, 9], 0.5), 0i128);
    for round in 0..150_000usize {
        let (next, amount) = steps[round % 3].apply(value, (round as u8, round as f64 / 8.0));
        value = next;
        total += amount + i128::from(pointers[round % 7 % 2](round as i8).unwrap_or(1));
    }
    println!("{value:?} {total} {} {}", total / 1_000_003, total as f64);
}
