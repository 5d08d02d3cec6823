// Runs the built `rsi` command, and other programs, in folders of their own.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const RSI = join(ROOT, 'bin/rsi.cjs');

const TIME_LIMIT_MS = 100_000;
// Node reads extra certificates at every start, which is slow.
const QUIET_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, RUST_BACKTRACE: undefined };

export function execute(command, args, { cwd = ROOT, env = {}, stdin = '', encoding = 'utf8' } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...QUIET_ENV, ...env },
      timeout: TIME_LIMIT_MS,
      killSignal: 'SIGKILL',
    });
    const [stdout, stderr] = [[], []];
    child.stdout.on('data', (chunk) => stdout.push(chunk));
    child.stderr.on('data', (chunk) => stderr.push(chunk));
    child.stdin.on('error', () => undefined).end(stdin);
    child.on('error', reject);
    child.on('close', (code, signal) => {
      resolve({
        exit: code ?? signal,
        stdout: Buffer.concat(stdout).toString(encoding),
        stderr: Buffer.concat(stderr).toString(),
      });
    });
  });
}

export const rsi = (args, options) => execute(process.execPath, [RSI, ...args], options);

/** `files` maps paths to contents. The folder is removed once `use` is done. */
export async function inFolder(files, use) {
  const folder = mkdtempSync(join(tmpdir(), 'rsi-test-'));
  try {
    for (const [path, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), contents);
    }
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const rsiWith = (files, args, options) => inFolder(files, (cwd) => rsi(args, { ...options, cwd }));

/** Runs a shell script in which `rsi` is the command under test. */
export const shell = (source, script) =>
  inFolder({ 'main.rs': source }, (cwd) =>
    execute('sh', ['-c', `rsi() { "$NODE" "$RSI" "$@"; }; ${script}`], { cwd, env: { NODE: process.execPath, RSI } }),
  );
