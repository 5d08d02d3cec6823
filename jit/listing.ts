// One function as the JIT would compile it, for reading.
import type { FunctionRef } from '../src/lower/lowered';
import { Bodies } from './analysis/bodies';
import { symbolOf } from './ir/module';
import { emitUnit } from './ir/unit';
import { generate, type WholeProgram } from './standalone/program';
import { planUnit, type Planner } from './tiering/plan';
import { Roots } from './tiering/roots';

const DIRECTIVE = /^\s+\.(cfi_|p2align|type|size)/;

function cutOut(text: string, fn: FunctionRef, kind: 'llvm-ir' | 'asm'): string[] {
  const lines = text.split('\n');
  const symbol = symbolOf(fn);
  const [isFirst, isPastEnd] =
    kind === 'asm'
      ? [(line: string) => line.startsWith(`${symbol.slice(1)}:`), (line: string) => line.startsWith('.Lfunc_end')]
      : [
          (line: string) => line.startsWith('define ') && line.includes(symbol),
          (_: string, at: number) => lines[at - 1] === '}',
        ];
  const first = lines.findIndex(isFirst);
  return lines.slice(
    first,
    lines.findIndex((line, at) => at > first && isPastEnd(line, at)),
  );
}

/** `entry` may have any signature. */
export function emitFunction(whole: WholeProgram, kind: 'llvm-ir' | 'asm'): string {
  const { program, machine: memory, entry, tailCalls } = whole;
  const [bodies, roots] = [new Bodies(program), new Roots(memory, program.target)];
  bodies.require(entry);
  const planner: Planner = { bodies, roots, grade: 'optimised', hasRun: () => false, addressed: () => [] };
  const plan = planUnit(planner, [roots.call(entry)]);
  const serviceSite = memory.serviceSite.bind(memory);
  const linkage = { kind: 'tier', defined: plan.defined, polling: 'alone', serviceSite } as const;
  const { ir } = emitUnit({ bodies, memory, linkage, tailCalls }, roots, 0, plan);
  const lines = cutOut(Buffer.from(generate(whole, ir, kind)).toString(), entry, kind);
  return `${lines.filter((line) => !DIRECTIVE.test(line)).join('\n')}\n`;
}
