// portable
use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream, UdpSocket};
use std::os::unix::net::{UnixListener, UnixStream};
use std::thread;
use std::time::Duration;

fn main() -> io::Result<()> {
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let address = listener.local_addr()?;
    // Far more than the kernel buffers, so each side has to wait for the other.
    let server = thread::spawn(move || io::copy(&mut listener.accept()?.0, &mut io::sink()));
    let mut client = TcpStream::connect(address)?;
    client.set_nodelay(true)?;
    client.set_read_timeout(Some(Duration::from_millis(20)))?;
    println!("{:?} {}", client.read(&mut [0]).map_err(|error| error.kind()), client.nodelay()?);
    client.write_all(&vec![7; 20_000_000])?;
    client.shutdown(Shutdown::Write)?;
    println!("{:?} {}", server.join().unwrap(), client.local_addr()?.ip());

    let (first, second) = (UdpSocket::bind("127.0.0.1:0")?, UdpSocket::bind("127.0.0.1:0")?);
    first.send_to(b"ping", second.local_addr()?)?;
    let mut buffer = [0; 8];
    let (count, sender) = second.recv_from(&mut buffer)?;
    second.set_nonblocking(true)?;
    println!("{count} {} {:?}", sender == first.local_addr()?, second.recv(&mut buffer).map_err(|error| error.kind()));

    let local = UnixListener::bind("socket")?;
    let mut near = UnixStream::connect("socket")?;
    let (far, peer) = local.accept()?;
    near.write_all(b"by path")?;
    drop(near);
    println!("{:?} {peer:?} {}", local.local_addr()?, io::read_to_string(far)?);
    Ok(())
}
