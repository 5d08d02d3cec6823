// How a fault in rsi itself is told to the user.
import { readFileSync } from 'node:fs';
import { version } from '../../package.json';
import { installed } from '../driver/installation';

const FRAMES_SHOWN = 3;

/** The frames of the stack, with places in the bundle traced back to the source. */
function framesOf({ stack = '' }: Error): string[] {
  const frames = stack
    .split('\n')
    .filter((line) => /^\s+at /.test(line))
    .map((line) => line.trim().slice('at '.length));
  try {
    const { SourceMap } = process.getBuiltinModule('node:module');
    const map = new SourceMap(JSON.parse(readFileSync(installed('dist/rsi.cjs.map'), 'utf8')));
    return frames.map((frame) =>
      frame.replace(/[^(]*rsi\.cjs:(\d+):(\d+)/, (place, line: string, column: string) => {
        const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
        return 'originalSource' in entry
          ? `${entry.originalSource.replace('../', '')}:${entry.originalLine + 1}`
          : place;
      }),
    );
  } catch {
    return frames;
  }
}

export function describeFault(thrown: unknown): string {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const frames = framesOf(error).slice(0, process.env.RSI_BACKTRACE ? undefined : FRAMES_SHOWN);
  return [
    `error: internal error: ${error.message}`,
    'note: this is a fault in rsi, not in your program; please report it, with the program and these lines',
    `note: rsi ${version}, Node ${process.version}, ${process.platform} ${process.arch}; RSI_BACKTRACE=1 shows more`,
    ...frames.map((frame) => `note: in ${frame}`),
    '',
  ].join('\n');
}
