//! What Linux has beyond Unix.

/// The fields of `stat` under their own names.
pub mod fs {
    use crate::fs::Metadata;
    use crate::os::unix::fs::MetadataExt as Unix;

    macro_rules! stat_fields {
        ($($name:ident $unix:ident $type:ty),*) => {
            extension_trait! {
                /// The fields of `stat`.
                MetadataExt for Metadata {
                    $(fn $name(&self) -> $type { Unix::$unix(self) })*

                    /// The `stat` itself. rsi does not support this.
                    fn as_raw_stat(&self) -> &super::raw::stat {
                        crate::sys::unsupported("`MetadataExt::as_raw_stat`")
                    }
                }
            }
        };
    }

    stat_fields! {
        st_dev dev u64, st_ino ino u64, st_mode mode u32, st_nlink nlink u64, st_uid uid u32, st_gid gid u32,
        st_rdev rdev u64, st_size size u64, st_atime atime i64, st_atime_nsec atime_nsec i64, st_mtime mtime i64,
        st_mtime_nsec mtime_nsec i64, st_ctime ctime i64, st_ctime_nsec ctime_nsec i64, st_blksize blksize u64,
        st_blocks blocks u64
    }
}

/// Some of the types of C's headers.
#[deprecated(since = "1.8.0", note = "use the `libc` crate")]
#[allow(non_camel_case_types)]
pub mod raw {
    pub use crate::os::unix::raw::{blkcnt_t, blksize_t, dev_t, ino_t, mode_t, nlink_t, off_t, pthread_t, time_t};

    /// What the system knows of a file.
    #[derive(Clone)]
    #[repr(C)]
    pub struct stat {
        pub st_dev: u64,
        pub st_ino: u64,
        pub st_nlink: u64,
        pub st_mode: u32,
        pub st_uid: u32,
        pub st_gid: u32,
        pub __pad0: i32,
        pub st_rdev: u64,
        pub st_size: i64,
        pub st_blksize: i64,
        pub st_blocks: i64,
        pub st_atime: i64,
        pub st_atime_nsec: i64,
        pub st_mtime: i64,
        pub st_mtime_nsec: i64,
        pub st_ctime: i64,
        pub st_ctime_nsec: i64,
        pub __unused: [i64; 3],
    }
}

/// Abstract socket addresses, and quick acknowledgements.
pub mod net {
    use crate::io::{self, ErrorKind};
    use crate::net::TcpStream;
    use crate::os::unix::net::{SocketAddr, PATH_ROOM};
    use crate::sys::socket::{RawAddress, SocketOption, AF_UNIX};

    const TCP_QUICKACK: SocketOption = SocketOption(6, 12);

    /// Addresses of Unix sockets that have no file.
    pub trait SocketAddrExt {
        /// The abstract address with this name.
        fn from_abstract_name<N: AsRef<[u8]>>(name: N) -> io::Result<SocketAddr>;

        /// Its name, if it is abstract.
        fn as_abstract_name(&self) -> Option<&[u8]>;
    }

    impl SocketAddrExt for SocketAddr {
        fn from_abstract_name<N: AsRef<[u8]>>(name: N) -> io::Result<SocketAddr> {
            let name = name.as_ref();
            if name.len() >= PATH_ROOM {
                return Err(io::Error::simple(
                    ErrorKind::InvalidInput,
                    "abstract socket name must be shorter than SUN_LEN",
                ));
            }
            Ok(SocketAddr(RawAddress::new(AF_UNIX, &[&[0], name])))
        }

        fn as_abstract_name(&self) -> Option<&[u8]> {
            self.0.body().strip_prefix(&[0])
        }
    }

    extension_trait! {
        /// The option `TCP_QUICKACK`.
        TcpStreamExt for TcpStream {
            /// Whether acknowledgements are sent at once.
            fn set_quickack(&self, quickack: bool) -> io::Result<()> {
                self.0.set_option(TCP_QUICKACK, &[], quickack as u32)
            }

            /// Whether acknowledgements are sent at once.
            fn quickack(&self) -> io::Result<bool> {
                Ok(self.0.option(TCP_QUICKACK)? != 0)
            }
        }
    }
}
