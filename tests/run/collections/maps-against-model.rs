// portable
// Random operations on both maps, checked against a plain array of slots.
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

const KEYS: usize = 400;
const STEPS: usize = 3000;

struct Random(u32);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(1664525).wrapping_add(1013904223);
        (self.0 >> 12) as usize % limit
    }
}

fn main() {
    let (mut random, alive) = (Random(1), Rc::new(()));
    let mut model = [None; KEYS];
    let mut tree = BTreeMap::new();
    let mut table = HashMap::new();
    for step in 0..STEPS {
        let key = random.below(KEYS);
        let growing = step / (STEPS / 4) % 2 == 0;
        match random.below(100) {
            0 => {
                let (low, high) = (key / 2, key);
                let expected: Vec<usize> = (low..high).filter(|&k| model[k].is_some()).collect();
                assert!(tree.range(low..high).map(|entry| *entry.0).eq(expected.iter().copied()));
                assert!(tree.range(low..high).rev().map(|entry| *entry.0).eq(expected.iter().rev().copied()));
            }
            1 => {
                let mut high = tree.split_off(&key);
                assert!(high.keys().all(|&k| k >= key) && tree.keys().all(|&k| k < key));
                tree.append(&mut high);
            }
            2 if !growing => {
                tree.retain(|k, _| k % 7 != key % 7);
                table.retain(|k, _| k % 7 != key % 7);
                (key % 7..KEYS).step_by(7).for_each(|k| model[k] = None);
            }
            choice if (choice < 80) == growing => {
                let old = model[key].replace(step);
                assert_eq!(tree.insert(key, (step, alive.clone())).map(|value| value.0), old);
                assert_eq!(table.insert(key, (step, alive.clone())).map(|value| value.0), old);
            }
            _ => {
                let old = model[key].take();
                assert_eq!(tree.remove(&key).map(|value| value.0), old);
                assert_eq!(table.remove(&key).map(|value| value.0), old);
            }
        }
        assert_eq!(Rc::strong_count(&alive), 1 + tree.len() + table.len());
        if step % (STEPS / 6) == 0 {
            assert!(tree.keys().copied().eq((0..KEYS).filter(|&k| model[k].is_some())));
            assert!(table.clone().into_iter().collect::<BTreeMap<_, _>>() == tree.clone());
            println!("{} {:?}", tree.len(), tree.last_key_value().map(|entry| entry.0));
        }
    }
    let mut rest = tree.into_iter();
    println!("{:?} {:?}", rest.next().map(|entry| entry.0), rest.next_back().map(|entry| entry.0));
    drop(rest);
    table.drain().next();
    println!("{} {}", table.len(), Rc::strong_count(&alive));
}
