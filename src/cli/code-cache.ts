// V8's code cache for the command's bundle. V8 refuses one that another version of it made, but crashes on a damaged one.
import { renameSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import type { Koffi } from '../../stdlib/runtime';
import { installed } from '../driver/installation';
import { mapFile } from '../driver/mapped-file';

const PATH = installed('dist/rsi.cjs.cache');
/** A file that still has this time of change is as it was saved, which spares each start the checksum at its end. */
const UNTOUCHED_MS = Date.UTC(2000, 0);
const CHECKSUM_BYTES = 4;

const checksumOf = (bytes: Buffer): number => process.getBuiltinModule('node:zlib').crc32(bytes);

export function readCodeCache(koffi: Koffi | undefined): Buffer | undefined {
  try {
    const { bytes } = mapFile(PATH, koffi);
    const code = bytes.subarray(0, -CHECKSUM_BYTES);
    const isWhole = statSync(PATH).mtimeMs === UNTOUCHED_MS || checksumOf(code) === bytes.readUInt32LE(code.length);
    return isWhole ? code : undefined;
  } catch {
    return undefined;
  }
}

export function writeCodeCache(code: Buffer): void {
  const draft = `${PATH}.draft`;
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32LE(checksumOf(code));
  writeFileSync(draft, Buffer.concat([code, checksum]), { flush: true });
  utimesSync(draft, new Date(), new Date(UNTOUCHED_MS));
  renameSync(draft, PATH);
}
