// The 128-bit helpers that LLVM calls, and that libgcc lacks on a 32-bit target.

/** Long division, a bit at a time. */
const DIVIDE = `
define internal { i128, i128 } @divide_wide(i128 %a, i128 %b) noinline {
start:
  %skip = call i128 @llvm.ctlz.i128(i128 %a, i1 false)
  %count = and i128 %skip, 127
  %aligned = shl i128 %a, %count
  %first = trunc i128 %count to i32
  br label %step
step:
  %index = phi i32 [%first, %start], [%next, %step]
  %bits = phi i128 [%aligned, %start], [%quotient, %step]
  %rest = phi i128 [0, %start], [%remainder, %step]
  %carry = icmp slt i128 %rest, 0
  %brought = call i128 @llvm.fshl.i128(i128 %rest, i128 %bits, i128 1)
  %large = icmp uge i128 %brought, %b
  %fits = or i1 %large, %carry
  %less = sub i128 %brought, %b
  %remainder = select i1 %fits, i128 %less, i128 %brought
  %shifted = shl i128 %bits, 1
  %digit = zext i1 %fits to i128
  %quotient = or i128 %shifted, %digit
  %next = add i32 %index, 1
  %more = icmp ult i32 %next, 128
  br i1 %more, label %step, label %end
end:
  %half = insertvalue { i128, i128 } undef, i128 %quotient, 0
  %both = insertvalue { i128, i128 } %half, i128 %remainder, 1
  ret { i128, i128 } %both
}
declare i128 @llvm.ctlz.i128(i128, i1)
declare i128 @llvm.fshl.i128(i128, i128, i128)
declare i128 @llvm.abs.i128(i128, i1)`;

const magnitude = (name: string): string => `%${name}.size = call i128 @llvm.abs.i128(i128 %${name}, i1 false)`;

function division(name: string, part: 0 | 1): string {
  const divide = (a: string, b: string): string => `%both = call { i128, i128 } @divide_wide(i128 ${a}, i128 ${b})
  %size = extractvalue { i128, i128 } %both, ${part}`;
  return `
define i128 @__u${name}ti3(i128 %a, i128 %b) {
  ${divide('%a', '%b')}
  ret i128 %size
}
define i128 @__${name}ti3(i128 %a, i128 %b) {
  ${magnitude('a')}
  ${magnitude('b')}
  ${divide('%a.size', '%b.size')}
  %sign = xor i128 %a, ${part === 0 ? '%b' : '0'}
  %negative = icmp slt i128 %sign, 0
  %negated = sub i128 0, %size
  %result = select i1 %negative, i128 %negated, i128 %size
  ret i128 %result
}`;
}

/** An integer is cut to 64 bits, the last of which tells whether any were lost, so that it is rounded only once. */
function conversions(suffix: string, type: string): string {
  return `
define ${type} @__floatunti${suffix}(i128 %a) {
  %zeros = call i128 @llvm.ctlz.i128(i128 %a, i1 false)
  %wide = icmp ult i128 %zeros, 64
  %excess = sub i128 64, %zeros
  %cut = select i1 %wide, i128 %excess, i128 0
  %kept = lshr i128 %a, %cut
  %back = shl i128 %kept, %cut
  %lost = icmp ne i128 %back, %a
  %sticky = zext i1 %lost to i64
  %top = trunc i128 %kept to i64
  %bits = or i64 %top, %sticky
  %rounded = uitofp i64 %bits to ${type}
  %power = trunc i128 %cut to i64
  %exponent = add i64 %power, 1023
  %scale.bits = shl i64 %exponent, 52
  %scale.double = bitcast i64 %scale.bits to double
  %scale = ${type === 'double' ? 'bitcast' : 'fptrunc'} double %scale.double to ${type}
  %result = fmul ${type} %rounded, %scale
  ret ${type} %result
}
define ${type} @__floatti${suffix}(i128 %a) {
  ${magnitude('a')}
  %size = call ${type} @__floatunti${suffix}(i128 %a.size)
  %negative = icmp slt i128 %a, 0
  %negated = fneg ${type} %size
  %result = select i1 %negative, ${type} %negated, ${type} %size
  ret ${type} %result
}
define i128 @__fix${suffix}ti(${type} %a) {
  %double = ${type === 'double' ? 'bitcast' : 'fpext'} ${type} %a to double
  %result = call i128 @truncate_wide(double %double)
  ret i128 %result
}
define i128 @__fixuns${suffix}ti(${type} %a) {
  %result = call i128 @__fix${suffix}ti(${type} %a)
  ret i128 %result
}`;
}

/** The caller deals with what is out of range. */
const TRUNCATE = `
define internal i128 @truncate_wide(double %a) noinline {
  %bits = bitcast double %a to i64
  %wide = zext i64 %bits to i128
  %high = lshr i128 %wide, 52
  %exponent = and i128 %high, 2047
  %fraction = shl i128 %wide, 75
  %mantissa = or i128 %fraction, ${-(2n ** 127n)}
  %shift = sub i128 ${1023 + 127}, %exponent
  %inRange = icmp ult i128 %shift, 128
  %shifted = lshr i128 %mantissa, %shift
  %size = select i1 %inRange, i128 %shifted, i128 0
  %negative = icmp slt i64 %bits, 0
  %negated = sub i128 0, %size
  %result = select i1 %negative, i128 %negated, i128 %size
  ret i128 %result
}`;

export const wideArithmeticIr = (): string =>
  [
    DIVIDE,
    division('div', 0),
    division('mod', 1),
    TRUNCATE,
    conversions('sf', 'float'),
    conversions('df', 'double'),
    '',
  ].join('\n');
