// portable
// Native code takes over at the head of an inner loop, with locals in every kind of state.
struct Noisy(&'static str);

impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn main() {
    let kept = Noisy("kept");
    let maybe_moved = Noisy("moved");
    let mut table = [1u32; 16];
    let mut aliased = 0u32;
    let alias = &raw mut aliased;
    let mut wide = 1u128;
    if std::env::args().count() == 1 {
        drop(maybe_moved);
    }
    'rounds: for round in 0..4u32 {
        let _each = Noisy("round");
        let mut step = 0u32;
        while step < 400_000 {
            step += 1;
            table[step as usize % 16] ^= step.wrapping_mul(round + 3);
            unsafe { *alias = (*alias).wrapping_add(table[3]) };
            if step % 4096 == 0 {
                wide = wide.wrapping_mul(0x1_0000_0001_0000_0003) ^ u128::from(unsafe { *alias });
            }
            if round == 1 && step == 300_000 {
                continue 'rounds;
            }
        }
        println!("{round} {:x}", table[round as usize]);
    }
    println!("{aliased} {wide:x} {}", kept.0);
}
