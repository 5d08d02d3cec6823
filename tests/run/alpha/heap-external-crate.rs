// args: --edition alpha --cfg external_crate --extern external=bump.rs
extern crate external;

fn main() {
    let before = unsafe { external::USED };
    let _block = Box::new([0u64; 4]);
    assert_eq!(unsafe { external::USED } - before, 32);
}
