// portable
use std::future::Future;
use std::pin::{pin, Pin};
use std::task::{Context, Poll, Waker};

struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

struct Pause(bool);
impl Future for Pause {
    type Output = ();
    fn poll(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<()> {
        if std::mem::replace(&mut self.0, true) { Poll::Ready(()) } else { Poll::Pending }
    }
}

async fn step(n: u32) -> u32 {
    Pause(false).await;
    n
}

async fn work(_argument: Noisy, rounds: u32) -> (u32, String) {
    let _local = Noisy("local");
    let mut total = 0;
    let reference = &mut total;
    for round in 0..rounds {
        *reference += match round % 3 {
            0 => step(1).await,
            1 if step(0).await == 0 => 10,
            _ => step(100).await + step(1000).await,
        };
    }
    (total, async { format!("{}", step(7).await) }.await)
}

fn poll<F: Future>(future: F, limit: usize) -> Option<(usize, F::Output)> {
    let mut future = pin!(future);
    (1..=limit).find_map(|count| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => Some((count, value)),
        Poll::Pending => None,
    })
}

fn main() {
    println!("{:?}", poll(work(Noisy("finished"), 4), 99));
    println!("{:?}", poll(work(Noisy("suspended"), 4), 2));
    println!("{:?}", poll(work(Noisy("unstarted"), 4), 0));
}
