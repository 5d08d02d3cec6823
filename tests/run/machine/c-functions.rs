// C functions that take pointers, floats and variable arguments, and those that hand out memory.
use std::ffi::{c_char, c_int, c_void, CStr};

extern "C" {
    fn snprintf(buffer: *mut c_char, size: usize, format: *const c_char, ...) -> c_int;
    fn strchr(text: *const c_char, character: c_int) -> *const c_char;
    fn strerror(code: c_int) -> *const c_char;
    fn ldexp(value: f64, exponent: c_int) -> f64;
    fn llabs(value: i64) -> i64;
    fn malloc(size: usize) -> *mut c_void;
    fn realloc(block: *mut c_void, size: usize) -> *mut c_void;
    fn free(block: *mut c_void);
}

fn main() {
    unsafe {
        let buffer = malloc(32) as *mut c_char;
        let length = snprintf(buffer, 32, c"%d:%s:%.2f".as_ptr(), -7, c"text".as_ptr(), 2.5);
        let buffer = realloc(buffer.cast(), 100_000) as *mut c_char;
        println!("{length} {:?} {}", CStr::from_ptr(buffer), strchr(buffer, b':' as c_int).offset_from(buffer));
        println!("{} {:?}", strchr(buffer, b'!' as c_int).is_null(), CStr::from_ptr(strerror(2)));
        println!("{} {}", ldexp(1.5, 4), llabs(-i64::MAX));
        free(buffer.cast());
    }
}
