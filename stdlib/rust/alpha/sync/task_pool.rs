//! A fixed number of threads that run jobs.

use crate::alpha::thread::Thread;
use crate::alpha::thunk::Thunk;
use crate::panic::{catch_unwind, AssertUnwindSafe};
use crate::sync::mpsc::{channel, Receiver, Sender};
use crate::sync::{Arc, Mutex};

/// Runs jobs on its threads. A job that panics does not cost it a thread.
pub struct TaskPool {
    jobs: Sender<Thunk>,
}

fn work(queue: &Mutex<Receiver<Thunk>>) {
    let next_job = || queue.lock().unwrap().recv();
    while let Ok(job) = next_job() {
        drop(catch_unwind(AssertUnwindSafe(|| job.invoke(()))));
    }
}

impl TaskPool {
    pub fn new(threads: usize) -> TaskPool {
        assert!(threads >= 1);
        let (jobs, queue) = channel();
        let queue = Arc::new(Mutex::new(queue));
        for _ in 0..threads {
            let queue = queue.clone();
            Thread::spawn(move || work(&queue));
        }
        TaskPool { jobs }
    }

    pub fn execute<F: FnOnce() + Send + 'static>(&self, job: F) {
        self.jobs.send(Thunk::new(job)).unwrap();
    }
}
