//! The digits of a float of everyday size. They are found exactly in 64-bit fixed point, so compiled code need not ask the runtime.

const FRACTION_BITS: u32 = 60;
const ONE: u64 = 1 << FRACTION_BITS;
/// Where the point goes in the buffer. The whole part is below 2^53, and is written backwards from there.
const POINT: usize = 17;
const MOST_PLACES: i32 = 40;

pub(super) const CAPACITY: usize = 64;

/// Writes a finite `value` that is not negative, with `places` decimals or, if that is negative, as few as read back as
/// `value`. Gives where the text starts and ends, which leaves room for two more bytes, or nothing if it is out of range.
pub(super) fn write(value: f64, single: bool, places: i32, out: &mut [u8; CAPACITY]) -> Option<(usize, usize)> {
    let unused_bits = if single { 29 } else { 0 };
    let bits = value.to_bits();
    let (mantissa, shift) = match bits {
        0 => (0, 0),
        _ => ((bits & ((1 << 52) - 1) | 1 << 52) >> unused_bits, 1075 - unused_bits - (bits >> 52) as i32),
    };
    // Two bits are kept spare, for a quarter of the gap to the next float.
    if shift < 0 || shift > FRACTION_BITS as i32 - 2 || places > MOST_PLACES {
        return None;
    }
    let scale = FRACTION_BITS - shift as u32;
    let mut whole = mantissa >> shift;
    let fraction = (mantissa << scale) % ONE;
    out[POINT] = b'.';
    let end = if places >= 0 { rounded(&mut whole, fraction, places as usize, out) } else { shortest(mantissa, fraction, 1 << scale, out) };
    let mut start = POINT;
    while whole != 0 || start == POINT {
        start -= 1;
        out[start] = b'0' + (whole % 10) as u8;
        whole /= 10;
    }
    Some((start, if end == POINT + 1 { POINT } else { end }))
}

/// Ties go to the even digit.
fn rounded(whole: &mut u64, mut fraction: u64, places: usize, out: &mut [u8; CAPACITY]) -> usize {
    let mut end = POINT + 1;
    let mut last = *whole;
    while end <= POINT + places {
        fraction *= 10;
        last = fraction / ONE;
        fraction %= ONE;
        out[end] = b'0' + last as u8;
        end += 1;
    }
    if fraction + last % 2 > ONE / 2 {
        let mut at = end - 1;
        while out[at] == b'9' {
            out[at] = b'0';
            at -= 1;
        }
        if at == POINT { *whole += 1 } else { out[at] += 1 }
    }
    end
}

/// Stops at the first digit that is nearer to this float than to its neighbours, which lie `gap` away.
fn shortest(mantissa: u64, mut fraction: u64, gap: u64, out: &mut [u8; CAPACITY]) -> usize {
    let mut end = POINT + 1;
    if fraction == 0 {
        return end;
    }
    let mut above = gap / 2;
    let mut below = if mantissa & (mantissa - 1) == 0 { gap / 4 } else { above };
    // Text that lies halfway to a neighbour reads back as the even one.
    let halfway = 1 - mantissa % 2;
    loop {
        (fraction, above, below) = (fraction * 10, above * 10, below * 10);
        out[end] = b'0' + (fraction / ONE) as u8;
        fraction %= ONE;
        let (may_stay, may_rise) = (fraction < below + halfway, fraction + above + halfway > ONE);
        if may_stay || may_rise {
            out[end] += (may_rise && (!may_stay || fraction >= ONE / 2)) as u8;
            return end + 1;
        }
        end += 1;
    }
}
