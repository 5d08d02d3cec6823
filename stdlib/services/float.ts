// The services behind formatting and parsing floats.
import type { Pointer, Runtime, Services } from '../runtime';
import { exponentText, parseFloatText, plainText } from './float-text';

export function floatServices({ memory }: Runtime): Services {
  return {
    format_float(value: number, single: number, exponent: number, places: number, out: Pointer, room: number): number {
      const text = (exponent ? exponentText : plainText)(value, single !== 0, places < 0 ? undefined : places);
      if (text.length <= room) {
        for (let index = 0; index < text.length; index++) memory.writeU8(out + index, text.charCodeAt(index));
      }
      return text.length;
    },

    parse_float(text: Pointer, length: number, single: number, result: Pointer): boolean {
      const value = parseFloatText(memory.readText(text, length), single !== 0);
      if (value !== undefined) memory.writeF64(result, value);
      return value !== undefined;
    },
  };
}
