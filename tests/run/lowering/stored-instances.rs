// The library's instances that were lowered by the build agree with those lowered for this program.
use std::any::Any;
use std::collections::HashMap;
use std::error::Error;
use std::panic::{self, Location};
use std::sync::Mutex;

static PLACES: Mutex<Vec<(String, u32)>> = Mutex::new(Vec::new());

fn payload(action: fn()) -> Box<dyn Any + Send> {
    panic::catch_unwind(action).unwrap_err()
}

fn main() {
    panic::set_hook(Box::new(|info| {
        let place: &Location = info.location().unwrap();
        PLACES.lock().unwrap().push((place.file().to_owned(), place.line()));
    }));
    // Stored code makes these payloads, and fresh code asks for their types.
    let line = line!();
    let missing = payload(|| drop(None::<u32>.unwrap()));
    let outside = payload(|| drop(Vec::<u64>::new().remove(2)));
    assert_eq!(missing.downcast_ref::<&str>(), Some(&"called `Option::unwrap()` on a `None` value"));
    assert!(outside.is::<String>() && !outside.is::<&str>());
    assert_eq!(*PLACES.lock().unwrap(), [(file!().to_owned(), line + 1), (file!().to_owned(), line + 2)]);

    // A stored vtable, called from fresh code.
    let error: Box<dyn Error> = "no such town".into();
    assert_eq!(format!("{error} {error:?}"), "no such town \"no such town\"");

    // One allocator serves both: stored code grows the table, and fresh code takes it apart.
    struct Entry(String, u32);
    let mut counts: HashMap<String, u32> = HashMap::new();
    for number in 0..300 {
        *counts.entry((number % 100).to_string()).or_insert(0) += 1;
    }
    let entries: Vec<Entry> = counts.drain().map(|(key, count)| Entry(key, count)).collect();
    assert_eq!(entries.iter().map(|Entry(key, count)| key.len() as u32 * count).sum::<u32>(), 570);
}
