//! The permission bits of files.

use crate::fmt;
use crate::ops::{BitAnd, BitOr, BitXor, Not, Sub};

/// A set of permissions.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Default)]
pub struct FilePermission {
    bits: u32,
}

macro_rules! permissions {
    ($($name:ident = $bits:literal,)*) => {
        $(pub const $name: FilePermission = FilePermission { bits: $bits };)*
    };
}

permissions! {
    USER_READ = 0o400, USER_WRITE = 0o200, USER_EXECUTE = 0o100, USER_RWX = 0o700,
    GROUP_READ = 0o040, GROUP_WRITE = 0o020, GROUP_EXECUTE = 0o010, GROUP_RWX = 0o070,
    OTHER_READ = 0o004, OTHER_WRITE = 0o002, OTHER_EXECUTE = 0o001, OTHER_RWX = 0o007,
    USER_FILE = 0o644, USER_DIR = 0o755, USER_EXEC = 0o755, ALL_PERMISSIONS = 0o777,
}

impl FilePermission {
    pub fn empty() -> FilePermission {
        FilePermission { bits: 0 }
    }

    pub fn all() -> FilePermission {
        ALL_PERMISSIONS
    }

    pub fn bits(&self) -> u32 {
        self.bits
    }

    /// The permissions with these bits, unless one of them means none.
    pub fn from_bits(bits: u32) -> Option<FilePermission> {
        Some(FilePermission::from_bits_truncate(bits)).filter(|kept| kept.bits == bits)
    }

    pub fn from_bits_truncate(bits: u32) -> FilePermission {
        FilePermission { bits } & ALL_PERMISSIONS
    }

    pub fn is_empty(&self) -> bool {
        self.bits == 0
    }

    pub fn is_all(&self) -> bool {
        *self == ALL_PERMISSIONS
    }

    pub fn intersects(&self, other: FilePermission) -> bool {
        !(*self & other).is_empty()
    }

    pub fn contains(&self, other: FilePermission) -> bool {
        *self & other == other
    }

    pub fn insert(&mut self, other: FilePermission) {
        *self = *self | other;
    }

    pub fn remove(&mut self, other: FilePermission) {
        *self = *self - other;
    }

    pub fn toggle(&mut self, other: FilePermission) {
        *self = *self ^ other;
    }
}

macro_rules! bitwise {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for FilePermission {
            type Output = FilePermission;

            fn $method(self, other: FilePermission) -> FilePermission {
                FilePermission { bits: self.bits.$method(other.bits) }
            }
        }
    )*};
}

bitwise!(BitOr bitor, BitAnd bitand, BitXor bitxor);

impl Not for FilePermission {
    type Output = FilePermission;

    fn not(self) -> FilePermission {
        self ^ ALL_PERMISSIONS
    }
}

impl Sub for FilePermission {
    type Output = FilePermission;

    fn sub(self, other: FilePermission) -> FilePermission {
        self & !other
    }
}

impl fmt::Display for FilePermission {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04o}", self.bits)
    }
}
