// portable
use std::io::{self, Write};
use std::process::{Command, Stdio};

fn shell(script: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", script]);
    command
}

fn main() -> io::Result<()> {
    println!("before");
    shell("echo between").status()?;
    println!("{:?}", shell("echo $WORD; pwd >&2; exit 3").env("WORD", "a b").current_dir("/").output()?);

    // More than a pipe holds, on the stream that is read second.
    let flood = shell("head -c 200000 /dev/zero >&2; echo done").output()?;
    println!("{} {}", flood.stdout.len(), flood.stderr.len());

    let mut upper = Command::new("tr").args(["a-z", "A-Z"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let reverse = Command::new("sort").arg("-r").stdin(upper.stdout.take().unwrap()).stdout(Stdio::piped()).spawn()?;
    upper.stdin.as_mut().unwrap().write_all(b"one\ntwo\n")?;
    println!("{} {:?}", upper.wait()?, String::from_utf8(reverse.wait_with_output()?.stdout));

    let mut sleeper = Command::new("sleep").arg("60").spawn()?;
    println!("{:?}", sleeper.try_wait()?);
    sleeper.kill()?;
    println!("{}", sleeper.wait()?);
    println!("{:?}", Command::new("no such program").spawn().map(drop));
    Ok(())
}
