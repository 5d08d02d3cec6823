// Keys from the terminal, as a queue. Between inputs the terminal is handed back, so that a program can read from it.
import { emitKeypressEvents, type Key } from 'node:readline';
import type { ReadStream, WriteStream } from 'node:tty';

export type Press =
  /** Such as `left`, `ctrl+a`, `alt+return`. */
  | { readonly kind: 'key'; readonly name: string }
  | { readonly kind: 'typed' | 'pasted'; readonly text: string }
  | { readonly kind: 'redraw' | 'closed' };

const BRACKETED_PASTE = { on: '\x1b[?2004h', off: '\x1b[?2004l' };

function pressOf({ name, sequence = '', ctrl, meta, shift }: Key): Press | undefined {
  if (!ctrl && !meta && /^\P{Cc}+$/u.test(sequence)) return { kind: 'typed', text: sequence };
  if (sequence === '\x1f') return { kind: 'key', name: 'ctrl+_' };
  if (name === undefined) return undefined;
  // Lines typed ahead, while a program ran, arrive with a line feed.
  const key = name === 'enter' ? 'return' : name;
  const modifiers = name === 'escape' ? '' : `${ctrl ? 'ctrl+' : ''}${meta ? 'alt+' : ''}${shift ? 'shift+' : ''}`;
  return { kind: 'key', name: modifiers + key };
}

export class Keyboard {
  private readonly queue: Press[] = [];
  private taken = 0;
  private wake: (() => void) | undefined;
  private paste: string[] | undefined;
  private readonly onKeypress = (_: unknown, key: Key): void => this.receive(key);

  constructor(
    private readonly input: ReadStream,
    private readonly output: WriteStream,
  ) {
    emitKeypressEvents(input);
    input.on('keypress', this.onKeypress);
    input.on('end', () => this.push({ kind: 'closed' }));
    input.on('error', () => this.push({ kind: 'closed' }));
    output.on('resize', () => this.push({ kind: 'redraw' }));
  }

  /** Whether more keys have come already, so that drawing can wait. */
  get hasMore(): boolean {
    return this.taken < this.queue.length;
  }

  acquire(): void {
    this.input.setRawMode(true).resume();
    this.output.write(BRACKETED_PASTE.on);
  }

  release(): void {
    this.output.write(BRACKETED_PASTE.off);
    if (!this.input.destroyed) this.input.pause().setRawMode(false);
  }

  /** The keys that another screen reads meanwhile are not queued. */
  async lend(use: () => Promise<void>): Promise<void> {
    this.input.off('keypress', this.onKeypress);
    try {
      await use();
    } finally {
      this.input.on('keypress', this.onKeypress).ref();
    }
  }

  async next(): Promise<Press> {
    if (!this.hasMore) {
      this.taken = this.queue.length = 0;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return this.queue[this.taken++];
  }

  private receive(key: Key): void {
    if (key.name === 'paste-start') this.paste = [];
    else if (this.paste && key.name === 'paste-end') {
      this.push({ kind: 'pasted', text: this.paste.join('').replace(/\r\n?/g, '\n') });
      this.paste = undefined;
    } else if (this.paste) this.paste.push(key.sequence ?? '');
    else {
      const press = pressOf(key);
      if (press) this.push(press);
    }
  }

  push(press: Press): void {
    this.queue.push(press);
    this.wake?.();
  }
}
