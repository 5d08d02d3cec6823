//! Starting and ending, panics, the standard streams, and threads.

use super::any;
use crate::boxed::Box;
use crate::error::Error;
use crate::io::{self, BufRead, Read, Write};
use crate::string::String;
use crate::sync::atomic::{AtomicBool, AtomicU32, AtomicUsize};
use crate::sync::{mpsc, Arc, Condvar, Mutex};
use crate::vec::Vec;
use crate::{env, rt, thread, time};

fn entries() {
    rt::start::<()>(any());
    rt::start::<io::Result<()>>(any());
    rt::start::<Result<(), Box<dyn Error>>>(any());
    (env::args().nth(any()), env::args().collect::<Vec<_>>(), env::args().skip(any()).next());
    (Box::<dyn Error>::from(any::<&str>()), Box::<dyn Error>::from(any::<String>()));
    let _ = (|| -> Result<(), Box<dyn Error>> { Ok(drop(any::<Result<String, &str>>()?)) })();
    crate::println!("{} {:?}", any::<Box<dyn Error>>(), time::Instant::now().elapsed());
    crate::process::exit(any());
}

/// The checks that lowering adds to a program's own code call these.
fn failures(a: i32, b: i32, items: &[u8]) {
    (a / b, a % b, items[any::<usize>()]);
    crate::assert!(a < b);
    crate::assert!(a > b, "{a}");
    crate::panic!("");
}

fn streams(line: &mut String) -> io::Result<()> {
    crate::print!("");
    crate::eprintln!("{line}");
    (io::stdin().read_line(line).unwrap(), io::stdin().read_line(line).expect(any()));
    (io::stdin().read_to_string(line)?, io::stdout().flush().unwrap());
    for read in io::stdin().lock().lines() {
        read.unwrap();
    }
    crate::writeln!(io::stdout().lock(), "{line}")?;
    crate::writeln!(io::BufWriter::new(io::stdout().lock()), "{line}")
}

fn shared<T: Send + 'static>() {
    let lock = Arc::new(Mutex::<T>::new(any()));
    let mut guard = any::<&Condvar>().wait(lock.lock().unwrap()).unwrap();
    (lock.clone(), &mut *guard);
    let (sender, receiver) = mpsc::channel::<T>();
    (sender.clone().send(any()).unwrap(), receiver.recv().unwrap());
    for _ in receiver {}
    thread::spawn(any::<T>).join().unwrap();
}

fn threads(signal: &Condvar) {
    at_each!(shared: (), i32, u64, usize, String);
    (thread::sleep(time::Duration::from_millis(any())), signal.notify_one(), signal.notify_all());
    (any::<&AtomicUsize>().fetch_add(any(), any()), any::<&AtomicUsize>().load(any()));
    (any::<&AtomicU32>().fetch_add(any(), any()), any::<&AtomicU32>().load(any()));
    (any::<&AtomicBool>().store(any(), any()), any::<&AtomicBool>().load(any()));
    thread::scope(|scope| drop(scope.spawn(|| ())));
}

pub fn everything() {
    entries();
    failures(any(), any(), any());
    streams(any());
    threads(any());
}
