// exit: 3
// stderr: does not support `CommandExt::uid`
use std::os::unix::process::CommandExt;

fn main() {
    std::process::Command::new("true").uid(1);
}
