// Drives a command through a real pseudo-terminal. tmux provides it, and tells what the screen shows.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inFolder, RSI } from './rsi';

const PATIENCE_MS = 60_000;

class Terminal {
  constructor(readonly folder) {}

  tmux(...args) {
    const options = ['-u', '-f', '/dev/null', '-S', join(this.folder, 'tmux')];
    return execFileSync('tmux', [...options, ...args], { encoding: 'utf8', cwd: this.folder });
  }

  /** With the scrollback. */
  screen(...flags) {
    return this.tmux('capture-pane', '-p', '-S', '-', ...flags).trimEnd();
  }

  type(text) {
    this.tmux('send-keys', '-l', '--', text.replace(/;$/, '\\;'));
  }

  press(...keys) {
    this.tmux('send-keys', ...keys);
  }

  paste(text) {
    this.tmux('set-buffer', '--', text, ';', 'paste-buffer', '-p');
  }

  async shows(wanted) {
    const started = Date.now();
    const isThere = (screen) => (typeof wanted === 'string' ? screen.includes(wanted) : wanted.test(screen));
    while (!isThere(this.screen())) {
      if (Date.now() - started > PATIENCE_MS) throw new Error(`the screen never showed ${wanted}:\n${this.screen()}`);
      await sleep(50);
    }
  }

  /** Waits for an empty prompt, so that the keys reach the editor. */
  async enter(text) {
    await this.shows(/^>>(?![^])/m);
    this.type(text);
    await this.shows(new RegExp(`${text.slice(-6).replace(/\W/g, '\\$&')}(?![^])`));
    this.press('Enter');
  }
}

/** The last line of the screen gives the exit code, once `rsi` has ended. */
export function atTerminal({ args = [], files = {}, env = {} }, use) {
  return inFolder(files, async (folder) => {
    const terminal = new Terminal(folder);
    const variables = Object.entries({ RSI_HISTORY: join(folder, 'history'), NO_COLOR: '', ...env });
    const script = 'trap : INT; "$@"; echo "exit $?"; sleep 100';
    const command = ['sh', '-c', script, 'sh', process.execPath, RSI, ...args];
    terminal.tmux(
      'new-session',
      '-d',
      '-x80',
      '-y24',
      ...variables.flatMap((pair) => ['-e', pair.join('=')]),
      ...command,
    );
    try {
      return await use(terminal);
    } finally {
      terminal.tmux('kill-server');
    }
  });
}
