// The files that come with rsi. Every bundle lies directly in `dist`.
import { fileURLToPath } from 'node:url';
import type { Options } from './options';

export const installed = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The library's files are named from here in diagnostics and panics. */
export const LIBRARY_FOLDER = 'stdlib/rust';

/** The library is stored once for each target, and for the host once more with the alpha dialect. */
export type LibraryVariant = Pick<Options, 'target' | 'alphaLibrary'>;

export const imageName = ({ target, alphaLibrary }: LibraryVariant): string =>
  `${target.triple}${alphaLibrary ? '-alpha' : ''}.image`;
