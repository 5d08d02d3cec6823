// Turns a file, as people save it, into clean text: no byte-order mark, and line feeds alone.
import type { Diagnostics } from './diagnostic';
import type { SourceFile, SourceMap } from './source-map';
import { makeSpan } from './span';

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

export const cleanText = (text: string): string => text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');

/** The length of the longest start of `bytes` that has no fault. */
function validLength(encoding: string, bytes: Uint8Array): number {
  let [low, high] = [0, bytes.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    try {
      new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      low = middle;
    } catch {
      high = middle - 1;
    }
  }
  return low;
}

export interface DecodedText {
  readonly text: string;
  /** Where in `text` the first bytes stand that are no character. */
  readonly fault?: { readonly offset: number; readonly expected: 'UTF-8' | 'UTF-16' };
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = encodingOf(bytes);
  try {
    return { text: cleanText(new TextDecoder(encoding, { fatal: true }).decode(bytes)) };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  const before = new TextDecoder(encoding).decode(bytes.subarray(0, validLength(encoding, bytes)), { stream: true });
  return {
    text: cleanText(new TextDecoder(encoding).decode(bytes)),
    fault: { offset: cleanText(before).length, expected: encoding === 'utf-8' ? 'UTF-8' : 'UTF-16' },
  };
}

/** Gives nothing for a file that is not text, which is reported at the first fault. */
export function addSource(
  sources: SourceMap,
  diagnostics: Diagnostics,
  name: string,
  bytes: Uint8Array,
): SourceFile | undefined {
  const { text, fault } = decodeText(bytes);
  const file = sources.add(name, text);
  if (!fault) return file;
  const at = file.start + fault.offset;
  diagnostics.error('', makeSpan(at, at + 1), `\`${name}\` is not valid ${fault.expected}`, {
    label: 'these bytes are not a character',
    help: [{ text: 'save the file as UTF-8' }],
  });
  return undefined;
}
