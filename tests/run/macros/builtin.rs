// args: --cfg colour="red"
// env: GREETING=hello
#[cfg(all(colour = "red", not(any(windows, missing))))]
#[cfg_attr(colour = "red", derive(Debug), derive(Clone))]
struct Slots(#[cfg(missing)] String, u8, #[cfg(true)] u16);

#[cfg(false)]
fn absent() {
    never_defined!(so never expanded);
}

mod outer {
    pub mod inner {
        pub const PATH: &str = module_path!();
    }
}

macro_rules! here {
    () => {
        (line!(), column!())
    };
}

macro_rules! text_of {
    ($value:expr) => {
        stringify!($value)
    };
}

cfg_select! {
    windows => { const SYSTEM: &str = "windows"; }
    _ => { const SYSTEM: &str = "other"; }
}

fn main() {
    let slots = Slots(1, 2).clone();
    println!("{slots:?} {} {:?}", slots.1, [#[cfg(missing)] 0, 1]);
    println!("{} {} {:?} {SYSTEM}", outer::inner::PATH, file!(), here!());
    println!("{}", concat!("a", 1, 2.5, -3, 'c', true, concat!("[", line!(), "]")));
    println!("{}", stringify!(a+b , f( x ) { y } #[z] r#fn));
    println!(
        "{} {:?}",
        line!(),
        here!()
    );
    println!("{:?}", format_args!("{} {}", "folded", 1).as_str());
    println!("{}", text_of!(|x|x+1));
    println!("{} {:?} {}", env!("GREETING"), option_env!("RSI_NEVER_SET"), cfg!(colour = "blue"));
    println!("{:?} {:?} {}", include_str!("sum.in"), include_bytes!("sum.in").len(), include!("sum.in"));

    let failure = std::panic::catch_unwind(|| assert!(slots.0+0x1==[1u8,2][0] && !(true)));
    println!("{}", failure.unwrap_err().downcast_ref::<&str>().unwrap());
}
