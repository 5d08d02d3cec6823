// Uses rsi from JavaScript, as a grader might: node examples/embed.mjs
import { check, openSession, run } from 'rsi';

const doubler = `
fn main() {
    for line in std::io::stdin().lines() {
        println!("{}", 2 * line.unwrap().parse::<i32>().unwrap());
    }
}`;
const { exitCode, stdout } = run(doubler, { stdin: '4\n17\n', timeoutSeconds: 5 });
console.log(`exit ${exitCode}: ${stdout.trim().split('\n').join(', ')}`);

for (const { code, message, location } of check('pub fn half(n: u8) -> u8 { n > 1 }')) {
  console.log(`${code} at ${location.line}:${location.column}: ${message}`);
}

const session = openSession();
session.enter('let words = ["move", "borrow"];');
console.log(session.enter('words.join(" or ")').stdout.trim());
session.close();
