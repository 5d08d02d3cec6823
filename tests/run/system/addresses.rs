// portable
use std::net::{IpAddr, SocketAddr};

fn main() {
    let hosts = "1.2.3.4 01.2.3.4 1.2.3 256.0.0.1 +1.2.3.4 :: ::1 1:: 1:0:0:2:0:0:0:3 1:0:0:2:3:0:0:4 1:2:3:4:5:6:7:: \
                 1:2:3:4:5:6:7:8:: ::ffff:1.2.3.4 ::1.2.3.4 1.2.3.4:: 1::2::3 ::: 1:0:2:3:4:5:6:7 12345::";
    for host in hosts.split_whitespace() {
        println!("{host} {:?}", host.parse::<IpAddr>());
    }
    for address in ["1.2.3.4:80", "1.2.3.4:65536", "[::1]:80", "[fe80::1%3]:080", "::1:80"] {
        println!("{address} {:?}", address.parse::<SocketAddr>().map_err(|error| error.to_string()));
    }
}
