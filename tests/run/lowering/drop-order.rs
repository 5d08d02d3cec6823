// portable
#![allow(unused)]
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        print!("{} ", self.0);
    }
}
impl Noisy {
    fn yes(&self) -> bool {
        true
    }
}
struct Pair {
    first: Noisy,
    second: Noisy,
}
enum Shape {
    One(Noisy),
    Two(Noisy, Noisy),
    Empty,
}

fn case(name: &str, body: impl FnOnce()) {
    print!("{name}: ");
    body();
    println!();
}
fn parameters(_: Noisy, (a, _): (Noisy, Noisy), b: Noisy) {}
fn tail() -> bool {
    let _local = Noisy("local");
    Noisy("temporary").yes()
}
fn early(fail: bool) -> Option<(Noisy, Noisy)> {
    Some((Noisy("built"), if fail { None } else { Some(Noisy("other")) }?))
}

fn main() {
    case("variables", || {
        let a = Noisy("a");
        let (b, c) = (Noisy("b"), Noisy("c"));
        let _ = Noisy("at-once");
        let kept = &Noisy("extended");
    });
    case("fields", || drop((Pair { second: Noisy("2"), first: Noisy("1") }, [Noisy("3"), Noisy("4")])));
    case("parameters", || parameters(Noisy("0"), (Noisy("1"), Noisy("2")), Noisy("3")));
    case("tail", || drop(tail()));
    case("early exit", || drop((early(true), early(false))));
    case("assignment", || {
        let mut a = Noisy("old");
        a = Noisy("new");
        let late;
        late = Noisy("late");
    });
    case("conditions", || {
        if Noisy("left").yes() && Noisy("right").yes() {
            print!("then ");
        }
        match Noisy("scrutinee").yes() {
            true if Noisy("guard").yes() => print!("arm "),
            _ => {}
        }
    });
    for flag in [false, true] {
        case("flags", || {
            let a = Noisy("a");
            let pair = Pair { first: Noisy("first"), second: Noisy("second") };
            let boxed = Box::new((Noisy("box0"), Noisy("box1")));
            if flag {
                drop((a, pair.second, boxed.0));
            }
            print!("| ");
        });
    }
    case("variants", || {
        for shape in [Shape::One(Noisy("one")), Shape::Two(Noisy("left"), Noisy("right")), Shape::Empty] {
            if let Shape::Two(_, right) = shape {
                print!("moved ");
            }
        }
    });
    case("array parts", || {
        let all = [Noisy("0"), Noisy("1"), Noisy("2"), Noisy("3")];
        let [_, middle @ .., _] = all;
    });
    case("loops", || {
        let mut held;
        for name in ["x", "y", "z"] {
            held = Noisy(name);
            if name == "y" {
                drop(held);
                continue;
            }
            print!("kept ");
        }
    });
    case("update", || {
        let base = Pair { first: Noisy("unused"), second: Noisy("taken") };
        let updated = Pair { first: Noisy("given"), ..base };
    });
    case("let else, extended", || {
        let Some(_) = &(Noisy("extended"), None::<u8>).1 else {
            return print!("else ");
        };
    });
    case("let else", || {
        let Some(x) = Some(Noisy("tested")).filter(|_| !Noisy("temporary").yes()) else {
            return print!("else ");
        };
    });
}
