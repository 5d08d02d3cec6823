// Encodes a format string as the template that `stdlib/rust/fmt/rt.rs` reads and documents. One string literal is far
// cheaper to check and lower than an array of pieces. All its codes are below 128, so that it is valid UTF-8.
import type { Spec } from './format-string';

const NEXT_ARGUMENT = '\0';
const PLACEHOLDER = '\x01';
const LONG_TEXT = '\x02';
const SHORT_TEXT_BIAS = 2;
const FLAG_BITS = '+-#0xX';
const ALIGNMENTS = ['', '<', '>', '^'];

/** Little-endian, seven bits a character. */
function digits(value: number, count: number): string {
  let encoded = '';
  for (let place = 0; place < count; place++) encoded += String.fromCharCode((value >> (7 * place)) & 127);
  return encoded;
}

function encodeText(text: string): string {
  const length = /[\x80-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length;
  if (length === 0) return '';
  return (length + SHORT_TEXT_BIAS < 128 ? digits(length + SHORT_TEXT_BIAS, 1) : LONG_TEXT + digits(length, 4)) + text;
}

function encodeCount(count: Spec<number>['width']): string {
  if (!count) return digits(0, 1);
  return 'fixed' in count ? digits(1, 1) + digits(count.fixed, 3) : digits(2, 1) + digits(count.argument, 3);
}

function encodePlaceholder({ argument, fill, align, flags, width, precision }: Spec<number>, next: number): string {
  if (argument === next && !align && !flags && !width && !precision) return NEXT_ARGUMENT;
  const bits = [...flags].reduce((sum, flag) => sum | (1 << FLAG_BITS.indexOf(flag)), 0);
  const options = digits(fill.codePointAt(0) as number, 3) + digits(ALIGNMENTS.indexOf(align), 1) + digits(bits, 1);
  return PLACEHOLDER + digits(argument, 3) + options + encodeCount(width) + encodeCount(precision);
}

export function encodeTemplate(pieces: readonly (string | Spec<number>)[]): string {
  let template = '';
  let text = '';
  let next = 0;
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      text += piece;
      continue;
    }
    template += encodeText(text) + encodePlaceholder(piece, next);
    text = '';
    next = piece.argument + 1;
  }
  return template + encodeText(text);
}
