// The files that come with rsi. Every bundle lies directly in `dist`.
import { fileURLToPath } from 'node:url';
import type { Target } from '../lower/lowered';

export const installed = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The library's files are named from here in diagnostics and panics. */
export const LIBRARY_FOLDER = 'stdlib/rust';

export const imageName = ({ triple }: Target): string => `${triple}.image`;
