// Socket addresses between guest memory and the host, and the lookup of names.
import type { Pointer } from '../../runtime';
import { nulTerminated, type System } from './system';

const AF_INET6 = 10;
const ADDRESS_BYTES = 128;
/** The fields that are in the machine's byte order; ports and hosts are big-endian everywhere. */
const OFFSET = { family: 0, scope: 24 } as const;
const SOCK_STREAM = 1;
const NI_NUMERICHOST = 1;

const hasScope = (address: Buffer): boolean =>
  address.readUInt16LE(OFFSET.family) === AF_INET6 && address.length >= OFFSET.scope + 4;

export function readAddress({ memory }: System, pointer: Pointer, length: number): Buffer | null {
  if (pointer === 0) return null;
  const address = Buffer.from(memory.slice(pointer, length));
  address.writeUInt16LE(memory.readU16(pointer + OFFSET.family), OFFSET.family);
  if (hasScope(address)) address.writeUInt32LE(memory.readU32(pointer + OFFSET.scope), OFFSET.scope);
  return address;
}

/** Runs a call that gives an address, and passes that on to the guest. */
export function giveAddress(
  { memory }: System,
  out: Pointer,
  lengthOut: Pointer,
  call: (address: Buffer, length: Uint32Array) => number,
): number {
  const [address, length] = [Buffer.alloc(ADDRESS_BYTES), Uint32Array.of(ADDRESS_BYTES)];
  const result = call(address, length);
  if (result < 0) return result;
  memory.writeBytes(out, address);
  memory.writeU16(out + OFFSET.family, address.readUInt16LE(OFFSET.family));
  if (hasScope(address)) memory.writeU32(out + OFFSET.scope, address.readUInt32LE(OFFSET.scope));
  memory.writeU32(lengthOut, length[0] ?? 0);
  return result;
}

interface AddressInfo {
  readonly length: number;
  readonly address: unknown;
  readonly next: unknown;
}

/** The numeric addresses of a host, or the error of `getaddrinfo`. Every thread waits for the answer. */
export function resolveHost({ libc }: System, host: Buffer): Buffer | number {
  const { koffi } = libc;
  const header = { flags: 'int', family: 'int', kind: 'int', protocol: 'int', length: 'uint32_t' };
  const addrinfo = koffi.struct({ ...header, address: 'void *', name: 'void *', next: 'void *' });
  const hints = Buffer.alloc(koffi.sizeof(addrinfo));
  hints.writeInt32LE(SOCK_STREAM, koffi.offsetof(addrinfo, 'kind'));
  const list: unknown[] = [null];
  const error = libc.invoke('getaddrinfo', host, null, hints, list);
  if (error !== 0) return -Math.abs(error);
  const found: Buffer[] = [];
  for (let entry = list[0]; entry !== null;) {
    const { address, length, next } = koffi.decode(entry, addrinfo) as AddressInfo;
    const text = Buffer.alloc(ADDRESS_BYTES);
    libc.invoke('getnameinfo', address, length, text, text.length, null, 0, NI_NUMERICHOST);
    found.push(text.subarray(0, text.indexOf(0)));
    entry = next;
  }
  libc.invoke('freeaddrinfo', list[0]);
  return nulTerminated(found);
}
