// portable
// Random operations on the sequences, checked against a vector.
use std::collections::{BinaryHeap, LinkedList, VecDeque};

const STEPS: usize = 1500;

struct Random(u32);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(1664525).wrapping_add(1013904223);
        (self.0 >> 12) as usize % limit
    }
}

fn deque(random: &mut Random) {
    let (mut deque, mut model) = (VecDeque::new(), Vec::new());
    for step in 0..STEPS {
        let at = random.below(model.len() + 1);
        match random.below(14) {
            0..=2 => (deque.push_back(step), model.push(step)).0,
            3 | 4 => (deque.push_front(step), model.insert(0, step)).0,
            5 | 6 => (deque.insert(at, step), model.insert(at, step)).0,
            7 => assert_eq!(deque.remove(at), (at < model.len()).then(|| model.remove(at))),
            8 => assert!(deque.drain(at / 2..at).eq(model.drain(at / 2..at))),
            9 => (deque.rotate_left(at), model.rotate_left(at)).0,
            10 => assert_eq!(deque.pop_back(), model.pop()),
            11 if step % 3 == 0 => assert_eq!(deque.make_contiguous(), model),
            12 if step % 5 == 0 => deque.shrink_to_fit(),
            _ => {
                let mut tail = deque.split_off(at);
                deque.append(&mut tail);
            }
        }
        assert_eq!(deque, model);
    }
    println!("{:?}", Vec::from(deque));
}

/// The order inside a heap shows in `Debug` and among equal elements, so it has to be rustc's.
fn heap(random: &mut Random) {
    let mut heap: BinaryHeap<usize> = (0..20).map(|_| random.below(50)).collect();
    let mut checksum = 0u32;
    for _ in 0..STEPS / 5 {
        match random.below(8) {
            0 | 1 => heap.push(random.below(50)),
            2 => heap.extend((0..random.below(30)).map(|_| random.below(50))),
            3 => heap.retain(|_| random.below(4) > 0),
            4 => heap.peek_mut().into_iter().for_each(|mut top| *top /= 2),
            _ => drop(heap.pop()),
        }
        checksum = heap.iter().fold(checksum, |sum, &n| sum.wrapping_mul(31).wrapping_add(n as u32));
    }
    println!("{checksum} {:?}", heap.into_sorted_vec());
}

fn main() {
    let mut random = Random(2);
    deque(&mut random);
    heap(&mut random);

    let mut list: LinkedList<i32> = (1..=8).collect();
    let mut tail = list.split_off(5);
    let even: Vec<i32> = list.extract_if(|n| *n % 2 == 0).collect();
    tail.append(&mut list);
    println!("{tail:?} {even:?} {list:?} {:?}", tail.iter().rev().collect::<Vec<_>>());
}
