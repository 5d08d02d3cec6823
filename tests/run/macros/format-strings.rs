// portable
fn noisy(value: i32) -> i32 {
    print!("<{value}>");
    value
}

fn main() {
    let (name, width, precision) = ("é", 6, 2);
    println!("{{{}}} {name} {0} {other}", 1, other = 2);
    println!("[{name:>width$}] [{:*^7}] [{:<+5}] [{:#06x}] [{:🦀>3}]", "ab", 4, 255, 'x');
    println!("[{:.*}] [{1:3$.precision$}] [{:02X?}]", 1, 2.55, [10, 11], 7);
    println!("{1} {0:#b} {0:o} {1:?}", noisy(5), noisy(6));
    println!("{:e} {:E}", 1500.0, 0.25);
    println!(concat!("{}", "-", "{}"), 1, 2);
    println!("{:?} {:?}", format_args!("plain {{}}").as_str(), format_args!("{width}").as_str());

    let stored = format_args!("{} and {width}", String::from("a temporary"));
    println!("{stored}");
    let long = format!(
        "0123456789012345678901234567890123456789012345678901234567890123456789\
         0123456789012345678901234567890123456789012345678901234567890123456789{width}"
    );
    println!("{} {}", long.len(), &long[135..]);
}
