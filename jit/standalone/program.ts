// A whole program as one module, which needs neither the walker nor Node. `runtime/` has the C that it is linked with.
import type { Machine } from '../../interpreter/machine';
import { Descriptor } from '../../interpreter/native-tier';
import type { FunctionRef, LoweredProgram } from '../../src/lower/lowered';
import { Bodies } from '../analysis/bodies';
import { Descriptors, staticTop } from '../analysis/descriptors';
import { bridgeFromWalker } from '../ir/bridges';
import { defineFunction } from '../ir/functions';
import { guestAddress, Module, symbolOf, type Needs } from '../ir/module';
import { definePatches, type Patch } from '../ir/unit';
import { Generator, type OutputKind } from '../llvm/generator';
import { loadLlvm } from '../llvm/library';
import { architectureOf } from '../runtime/architectures';
import { wideArithmeticIr } from '../runtime/wide-arithmetic';

export interface WholeProgram {
  readonly program: LoweredProgram;
  readonly machine: Machine;
  /** Takes nothing, and returns the exit code. */
  readonly entry: FunctionRef;
  readonly tailCalls: boolean;
}

/** A run of this many zeros is left out of the executable. */
const SHORTEST_GAP = 256;

/** Lowering a function may bring more descriptors into static memory, as in a vtable. */
function defineReachable(module: Module, needs: Needs, machine: Machine): Patch[] {
  const descriptors = new Descriptors(machine);
  for (const fn of needs.functions) {
    defineFunction(module, fn);
    for (const pointedTo of descriptors.scan()) needs.functions.add(pointedTo);
  }
  return descriptors.scan().map((fn) => [machine.functionAddress(fn) + Descriptor.nativeEntry, symbolOf(fn)]);
}

/** Triples of a place, its contents and their length, ended by a null place. */
function defineStatics(module: Module, machine: Machine): void {
  const [{ bytes }, { word }, top] = [machine, module, staticTop(machine)];
  const runs: string[] = [];
  for (let start = 0; start < top; start++) {
    if (bytes[start] === 0) continue;
    let end = start + 1;
    for (let at = end; at < Math.min(top, end + SHORTEST_GAP); at++) if (bytes[at] !== 0) end = at + 1;
    const escaped = Buffer.from(bytes.subarray(start, end))
      .toString('latin1')
      .replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
    module.add(`@statics.${start} = private constant [${end - start} x i8] c"${escaped}"\n`);
    runs.push(`{ ptr ${guestAddress(start)}, ptr @statics.${start}, ${word} ${end - start} }`);
    start = end;
  }
  const rows = [...runs, 'zeroinitializer'].map((run) => `{ ptr, ptr, ${word} } ${run}`);
  module.add(`@rsi_statics = constant [${rows.length} x { ptr, ptr, ${word} }] [${rows.join(', ')}]\n`);
  module.add(`@rsi_static_place = constant { ptr, ${word} } { ptr ${guestAddress(0)}, ${word} ${top} }\n`);
}

function programModule({ program, machine, entry, tailCalls }: WholeProgram): { module: Module; needs: Needs } {
  const needs: Needs = { functions: new Set([entry]), services: new Map() };
  const module = new Module({
    bodies: new Bodies(program),
    memory: machine,
    linkage: { kind: 'standalone', needs },
    tailCalls,
  });
  definePatches(module, 'rsi_patches', defineReachable(module, needs, machine));
  defineStatics(module, machine);
  module.add(`define i32 @rsi_main() #0 {
  %code = alloca i32
  call i1 ${bridgeFromWalker(module, program.signature(entry))}(ptr %code, ptr ${symbolOf(entry)})
  %result = load i32, ptr %code
  ret i32 %result
}\n`);
  return { module, needs };
}

export function generate({ program }: WholeProgram, ir: string, kind: OutputKind): Uint8Array {
  return new Generator(loadLlvm(), {
    architecture: architectureOf(program.target),
    thisProcessor: false,
    optimise: true,
  }).generate(ir, kind);
}

/** For reading: each of the user's functions is there under its name, even where it was also inlined. */
export function emitProgram(whole: WholeProgram, kind: OutputKind): Uint8Array {
  const { module, needs } = programModule(whole);
  const kept = [...needs.functions].filter(({ user }) => user).map((fn) => `ptr ${symbolOf(fn)}`);
  if (kept.length > 0)
    module.add(
      `@llvm.compiler.used = appending global [${kept.length} x ptr] [${kept.join(', ')}], section "llvm.metadata"\n`,
    );
  return generate(whole, module.text(), kind);
}

export interface CompiledProgram {
  readonly services: Needs['services'];
  /** Runs LLVM, and gives object files by name. */
  objects(): Record<string, Uint8Array>;
}

export function compileProgram(whole: WholeProgram): CompiledProgram {
  const { module, needs } = programModule(whole);
  const sources = {
    'program.o': module.text(),
    ...(module.target.pointerBytes === 4 && { 'wide.o': wideArithmeticIr() }),
  };
  return {
    services: needs.services,
    objects: () => Object.fromEntries(Object.entries(sources).map(([name, ir]) => [name, generate(whole, ir, 'obj')])),
  };
}
