// Whole functions: one that is called, and one that takes over a walked frame at the head of a loop.
import type { FunctionRef, Local } from '../../src/lower/lowered';
import type { Analysed } from '../analysis/bodies';
import { planLoopEntry } from '../analysis/escape';
import { placeOf } from '../analysis/facts';
import { needsPollOnEntry } from '../analysis/polling';
import type { LoopPath } from '../analysis/tree';
import { LLVM_TYPE, partTypes, returnStatus, returnType } from './abi';
import { parameterNames, returnParts, UNOPTIMISED } from './bridges';
import { arrive, newExit, type Emitter, type Storage } from './context';
import { symbolOf, type Module } from './module';
import { copy, locate, read, readParts, write, writeParts } from './places';
import { emitList, emitPoll } from './statements';
import { Writer } from './writer';

/** In statements. Optimising takes LLVM more than linear time, and straight code of this length gains little. */
const HUGE_FUNCTION = 5000;

/** `reassigned` locals get a second write, from the walked frame. */
export function createEmitter(module: Module, { body, facts }: Analysed, reassigned?: ReadonlySet<Local>): Emitter {
  const out = new Writer();
  const allocate = (index: number): Storage => {
    const local = body.locals[index];
    const use = facts.uses[index];
    if (use && !use.slots) return out.allocaBytes(local.shape);
    return (use?.slots ?? []).map(({ offset, scalar, single }) => {
      const pointer = single && !reassigned?.has(local) ? undefined : out.alloca(LLVM_TYPE[scalar]);
      return { offset, pointer, value: 'undef' };
    });
  };
  const exits = { breaks: new Map(), continues: new Map(), returned: newExit(out), unwinding: newExit(out) };
  return { module, out, body, storage: [], allocate, cold: false, framed: undefined, atLoopHead: undefined, ...exits };
}

function referenceAttributes({ reference }: Local): string {
  if (!reference) return '';
  const { access, bytes } = reference;
  if (access === 'shared') return ' nonnull';
  return ` nonnull noalias${access === 'frozen' ? ' readonly' : ''}${bytes > 0 ? ` dereferenceable(${bytes})` : ''}`;
}

function declareParameter(local: Local, names: readonly string[]): string[] {
  if (!local.shape.parts) return [`ptr nocapture readonly ${names[0]}`];
  const attributes = (type: string, index: number): string =>
    index === 0 && type === 'ptr' ? referenceAttributes(local) : '';
  return partTypes(local.shape).map((type, index) => `${type}${attributes(type, index)} ${names[index]}`);
}

function optimisationHint({ body: { fn }, facts }: Analysed): string {
  if (facts.size > HUGE_FUNCTION && facts.loops.size === 0) return 'noinline optnone';
  if (fn.cold) return 'cold noinline optsize';
  return fn.user && !fn.name.endsWith('}') ? '' : 'inlinehint';
}

/** Writes what lies between taking the parameters and giving the result. */
export type Middle = (emitter: Emitter, analysed: Analysed) => void;

export const emitBody: Middle = (emitter, analysed) => {
  if (needsPollOnEntry(emitter.module.polling, analysed)) emitPoll(emitter);
  emitList(emitter, analysed.body.statements);
};

export function defineFunction(module: Module, fn: FunctionRef, middle = emitBody, framed?: ReadonlySet<Local>): void {
  const analysed = module.options.bodies.require(fn);
  const { params, result, frameAlign } = analysed.body;
  const emitter = createEmitter(module, analysed);
  const { out } = emitter;
  if (framed) {
    const size = [...framed].reduce((end, { frameOffset, shape }) => Math.max(end, frameOffset + shape.size), 0);
    out.effect(`%frame = alloca [${size} x i8], align ${frameAlign}`);
    emitter.framed = framed;
  }
  const names = parameterNames(params.map(({ shape }) => shape));
  const declared = params.flatMap((param, index) => declareParameter(param, names[index]));
  if (!result.shape.parts) {
    declared.unshift(`ptr noalias${result.shape.size > 0 ? ` dereferenceable(${result.shape.size})` : ''} %result`);
    emitter.storage[result.index] = '%result';
  }
  params.forEach((param, index) => {
    const location = locate(emitter, placeOf(param));
    if (param.shape.parts) writeParts(emitter, location, param.shape, names[index]);
    else copy(emitter, location, { storage: names[index][0], offset: 0 }, param.shape);
  });

  middle(emitter, analysed);
  arrive(out, emitter.returned);
  if (framed && !result.shape.parts) out.effect(module.callCopy('%result', '%frame', result.shape.size));
  if (out.current) returnParts(out, result.shape, readParts(emitter, locate(emitter, placeOf(result)), result.shape));
  arrive(out, emitter.unwinding);
  const type = returnType(result.shape);
  if (out.current) out.end(`ret ${type} ${returnStatus(result.shape, true)}`);
  module.add(out.define(`internal ${type} ${symbolOf(fn)}(${declared.join(', ')}) ${optimisationHint(analysed)} #0`));
}

/** Defines `i1 (ptr frame, ptr unused)`, which runs to the function's end and tells whether it unwound. */
export function defineLoopEntry(module: Module, { body, label, path }: LoopPath): string {
  const { bodies } = module.options;
  const analysed = bodies.of(body);
  const { facts } = analysed;
  const { live, pinned, unaliased } = planLoopEntry(bodies, analysed, path);
  const emitter = createEmitter(module, analysed, live);
  const { out } = emitter;
  for (const local of pinned) emitter.storage[local.index] = out.at('%frame', local.frameOffset);
  for (const local of live) {
    if (pinned.has(local)) continue;
    const [to, from] = [locate(emitter, placeOf(local)), { storage: '%frame', offset: local.frameOffset }];
    const { slots } = facts.uses[local.index]!;
    if (!slots) copy(emitter, to, from, local.shape);
    else
      for (const { offset, scalar } of slots) write(emitter, to, offset, scalar, read(emitter, from, offset, scalar));
  }
  for (const param of unaliased) write(emitter, locate(emitter, placeOf(param)), 0, 'ptr', `%p${param.index}`);

  emitList(emitter, body.statements, path);
  arrive(out, emitter.returned);
  if (out.current) {
    const { result } = body;
    if (!pinned.has(result))
      copy(emitter, { storage: '%frame', offset: 0 }, locate(emitter, placeOf(result)), result.shape);
    out.end('ret i1 false');
  }
  arrive(out, emitter.unwinding);
  if (out.current) out.end('ret i1 true');
  const [symbol, frame] = [
    symbolOf(body.fn, `.loop${label}`),
    `ptr dereferenceable(${Math.max(1, body.frameSize)}) %frame`,
  ];
  const references = unaliased.map((param) => `ptr${referenceAttributes(param)} %p${param.index}`);
  module.add(out.define(`internal i1 ${symbol}(${[frame, ...references].join(', ')}) noinline #0`));

  // What is known of a reference can be said only of a parameter.
  const door = new Writer();
  const loaded = unaliased.map(
    ({ frameOffset }) => `ptr ${door.value(`load ptr, ptr ${door.at('%frame', frameOffset)}`)}`,
  );
  door.end(`ret i1 ${door.value(`call i1 ${symbol}(${['ptr %frame', ...loaded].join(', ')})`)}`);
  const doorSymbol = symbolOf(body.fn, `.loop${label}.door`);
  module.add(door.define(`internal i1 ${doorSymbol}(ptr %frame, ptr %unused) ${UNOPTIMISED}`));
  return doorSymbol;
}
