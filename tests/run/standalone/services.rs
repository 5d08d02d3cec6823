// portable
// argv: one twö
// env: RSI_UNIT=kg
// stdin: 0.1 2.5e-3 1e23 nan 0x1
// exit: 7
// Everything that the C runtime of a standalone executable serves.
use std::collections::HashSet;
use std::io::{Read, Seek, SeekFrom, Write};
use std::sync::{mpsc, Arc, Mutex, OnceLock, RwLock};
use std::time::{Duration, Instant};
use std::{env, fs, panic};

thread_local!(static LOCAL: String = String::from("local"));
static NAMES: [&str; 2] = ["first", "second"];
static mut ZEROS: [u64; 100_000] = [0; 100_000];

fn main() {
    println!("{:?} {:?}", env::args().skip(1).collect::<Vec<_>>(), env::var("RSI_UNIT"));
    for word in std::io::stdin().lines().next().unwrap().unwrap().split(' ') {
        match (word.parse::<f64>(), word.parse::<f32>()) {
            (Ok(wide), Ok(narrow)) => println!("{wide} {wide:e} {wide:.3} {wide:.1e} {narrow:?}"),
            other => println!("{other:?}"),
        }
    }
    println!("{} {:.0} {:e} {}", 100.0, 2.5, f64::MIN_POSITIVE, 2f64.sqrt());
    println!("{} {} {:?}", "Straße ǆ".to_uppercase(), 'Σ'.is_alphabetic(), "a\u{301}\u{200b}é");

    fs::create_dir("data").unwrap();
    let mut file = fs::File::options().read(true).write(true).create(true).open("data/a.txt").unwrap();
    file.write_all(b"0123456789").unwrap();
    file.seek(SeekFrom::End(-3)).unwrap();
    let mut tail = String::new();
    file.read_to_string(&mut tail).unwrap();
    let entry = fs::read_dir("data").unwrap().next().unwrap().unwrap();
    println!("{tail} {:?} {}", entry.file_name(), entry.metadata().unwrap().len());
    println!("{}", fs::read("data/missing").unwrap_err());

    let shared = Arc::new(Mutex::new(1));
    let caught = panic::catch_unwind(|| {
        let _guard = shared.lock().unwrap();
        panic!("poison {}", NAMES.len());
    });
    println!("{:?} {}", caught.unwrap_err().downcast_ref::<String>(), shared.is_poisoned());
    let (sender, receiver) = mpsc::channel();
    sender.send(*RwLock::new(5).read().unwrap()).unwrap();
    let started = Instant::now();
    println!("{:?} {:?}", receiver.recv(), receiver.recv_timeout(Duration::from_millis(5)));
    assert!(started.elapsed() >= Duration::from_millis(4));

    let distinct: HashSet<u32> = (0..5000).map(|n| n * n % 997).collect();
    let once = OnceLock::new();
    unsafe { ZEROS[99_999] += distinct.len() as u64 };
    println!("{} {} {}", LOCAL.with(String::clone), once.get_or_init(|| NAMES[1]), unsafe { ZEROS[99_999] });
    std::process::exit(7);
}
