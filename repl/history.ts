// Earlier inputs, kept between runs. The file is only ever appended to, so sessions can share it.
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

const HEADER = { format: 'rsi-history', version: 1 };

export function historyPath(env: NodeJS.ProcessEnv): string | undefined {
  if (env.RSI_HISTORY !== undefined) return env.RSI_HISTORY || undefined;
  return join(env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'rsi', 'history');
}

/** A line that a crash cut short is no reason to lose the others. */
function parseLine(line: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(line) as object) };
  } catch {
    return {};
  }
}

export class History {
  /** Oldest first. */
  readonly entries: string[] = [];
  /** What must be written before the next entry. */
  private lead = `${JSON.stringify(HEADER)}\n`;

  /** With no path, or after a problem with the file, the history lasts for this run only. */
  constructor(
    private path: string | undefined,
    private readonly warn: (message: string) => void,
  ) {
    this.useFile((path) => {
      const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
      if (text === '') return;
      const [header, ...lines] = text.split('\n').map(parseLine);
      if (header.format !== HEADER.format) throw new Error('it is not a history file of rsi');
      if (header.version !== HEADER.version) throw new Error('a newer rsi wrote it');
      for (const { input } of lines) if (typeof input === 'string') this.entries.push(input);
      this.lead = text.endsWith('\n') ? '' : '\n';
    });
  }

  add(input: string): void {
    if (input.trim() === '' || input === this.entries.at(-1)) return;
    this.entries.push(input);
    this.useFile((path) => {
      mkdirSync(dirname(path), { recursive: true });
      appendFileSync(path, `${this.lead}${JSON.stringify({ input })}\n`, { mode: 0o600 });
      this.lead = '';
    });
  }

  private useFile(use: (path: string) => void): void {
    try {
      if (this.path !== undefined) use(this.path);
    } catch (error) {
      this.warn(`history is not being saved to ${this.path}: ${(error as Error).message}`);
      this.path = undefined;
    }
  }
}
