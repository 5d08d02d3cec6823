// portable
use std::future::Future;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

#[derive(Clone, Copy)]
enum Access {
    Read = 1,
    Write,
    Both = Access::Read as isize | Self::Write as isize,
}

fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(value) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return value;
        }
    }
}

async fn once(job: impl AsyncFnOnce(usize) -> String) -> String {
    let future = job(2);
    let _reuse = String::from("other");
    future.await
}

async fn twice(mut job: impl AsyncFnMut(u8)) {
    job(1).await;
    job(2).await;
}

fn main() {
    let word = String::from("again");
    println!("{}", block_on(once(async move |count| word.repeat(count))));

    let mut seen = Vec::new();
    block_on(twice(async |n| seen.push(n)));
    println!("{seen:?} {:?}", [Access::Read, Access::Write, Access::Both].map(|access| access as u8));
}
