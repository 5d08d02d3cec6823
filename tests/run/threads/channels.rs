// portable
// Channels of each size: their errors, timeouts, iterators, and the drop of what was never received.
use std::sync::mpsc::{self, RecvTimeoutError, TryRecvError, TrySendError};
use std::thread;
use std::time::{Duration, Instant};

struct Loud(&'static str);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn main() {
    let (tx, rx) = mpsc::channel::<u8>();
    assert_eq!(rx.try_recv(), Err(TryRecvError::Empty));
    let start = Instant::now();
    assert_eq!(rx.recv_timeout(Duration::from_millis(5)), Err(RecvTimeoutError::Timeout));
    assert!(start.elapsed() >= Duration::from_millis(5));
    (1..=3).for_each(|n| tx.send(n).unwrap());
    drop(tx);
    println!("{:?} {:?} {}", rx.try_iter().collect::<Vec<_>>(), rx.try_recv(), rx.recv().unwrap_err());

    let (tx, rx) = mpsc::channel();
    tx.send(Loud("first")).ok().unwrap();
    tx.send(Loud("second")).ok().unwrap();
    drop(rx);
    let refused = tx.send(Loud("refused")).unwrap_err();
    println!("{refused:?}: {refused}");
    drop(refused);

    let (tx, rx) = mpsc::sync_channel(2);
    println!("{:?}", [tx.try_send(1), tx.try_send(2), tx.try_send(3)]);
    let senders: Vec<_> = (0..4)
        .map(|_| {
            let tx = tx.clone();
            thread::spawn(move || (1..=50).for_each(|n| tx.send(n).unwrap()))
        })
        .collect();
    drop(tx);
    println!("{}", rx.iter().sum::<i32>());
    senders.into_iter().for_each(|sender| sender.join().unwrap());

    let (tx, rx) = mpsc::sync_channel(0);
    assert_eq!(tx.try_send(7), Err(TrySendError::Full(7)));
    let sender = thread::spawn(move || [tx.send(8), tx.send(9)].map(|sent| sent.map_err(|error| error.0)));
    println!("{:?}", rx.recv());
    thread::sleep(Duration::from_millis(5));
    drop(rx);
    println!("{:?}", sender.join().unwrap());

    let (tx, rx) = mpsc::sync_channel(0);
    let receiver = thread::spawn(move || rx.recv());
    while tx.try_send("met").is_err() {}
    println!("{:?}", receiver.join().unwrap());
}
