//! Moves, borrows and shared ownership. Watch them with `rsi step` or `rsi trace`.
use std::rc::Rc;

struct Book {
    title: String,
    pages: u32,
}

fn shelve(shelf: &mut Vec<Rc<Book>>, book: Book) {
    let shared = Rc::new(book);
    shelf.push(Rc::clone(&shared));
    println!("shelved {} ({} pages)", shared.title, shared.pages);
}

fn main() {
    let title = String::from("Dune");
    let book = Book { title, pages: 412 };
    let mut shelf = Vec::new();
    shelve(&mut shelf, book);
    let initial = &shelf[0].title[..1];
    println!("filed under {initial}");
}
