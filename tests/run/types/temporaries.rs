// portable
struct Noisy(&'static str);

impl Noisy {
    fn name(&self) -> Option<&'static str> {
        Some(self.0)
    }
}

impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

struct Holder<'a> {
    inner: &'a Noisy,
}

fn tail() -> bool {
    let _local = Noisy("local");
    Noisy("tail").name().is_some()
}

fn promoted() -> &'static [Option<String>; 2] {
    &[None, None]
}

fn main() {
    let holder = Holder { inner: &Noisy("extended") };
    let wrapped = Some(&Noisy("in a constructor"));
    let name = Noisy("statement").name();
    if Noisy("condition").name().is_some() {
        println!("then");
    }
    if let None = Noisy("if let").name() {
    } else {
        println!("else");
    }
    match Noisy("scrutinee").name() {
        Some(_) if Noisy("guard").name().is_some() => println!("arm"),
        _ => {}
    }
    tail();
    let (mut a, mut b);
    (a, b) = (1, 2);
    [a, b] = [b, a + 10];
    println!("{} {} {name:?} {a} {b} {:?}", holder.inner.0, wrapped.is_some(), promoted());
}

const NOTHING: Option<std::cell::Cell<u8>> = {
    let nothing = None;
    nothing
};

pub fn promoted_through_a_variable() -> &'static Option<std::cell::Cell<u8>> {
    &NOTHING
}
