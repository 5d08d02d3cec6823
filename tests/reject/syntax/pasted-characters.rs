fn main() {
    println!(“hello”); //~ ERROR curly double quote
}
