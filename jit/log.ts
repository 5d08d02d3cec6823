// For tuning: with RSI_JIT_LOG naming a folder, each unit's IR goes there, and what the tier does to standard error.
import { mkdirSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from './tiering/plan';

export class Log {
  private readonly folder = process.env.RSI_JIT_LOG;

  event(text: string): void {
    if (this.folder) writeSync(2, `rsi: ${performance.now().toFixed(1).padStart(7)} ms ${text}\n`);
  }

  unit(number: number, kind: string, { roots, defined }: Plan, ir: string): void {
    if (!this.folder) return;
    const names = roots.map(({ fn, loop }) => (loop ? `loop ${loop.label} of ${fn.name}` : fn.name));
    this.event(
      `unit ${number}, ${kind}: ${defined.size} functions, ${ir.split('\n').length} lines, for ${names.join(', ')}`,
    );
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(join(this.folder, `unit-${number}.ll`), ir);
  }
}
