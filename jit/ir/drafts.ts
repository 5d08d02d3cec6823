// Drafts: code that LLVM compiles with no optimisation. It counts its calls and rounds, and keeps what its loops
// need in a frame laid out as the walker's, so that optimised code can take over from it just as from the walker.
import { Request } from '../../interpreter/native-tier';
import type { FunctionBody, FunctionRef, Local, Statement } from '../../src/lower/lowered';
import type { Analysed } from '../analysis/bodies';
import { isLiveAt } from '../analysis/escape';
import { needsPollOnEntry } from '../analysis/polling';
import { outermostLoop, type LoopPath } from '../analysis/tree';
import { EntryRecord, patchesSymbol } from '../runtime/commands';
import type { Plan } from '../tiering/plan';
import type { Root, Roots } from '../tiering/roots';
import { bridgeFromWalker, UNOPTIMISED } from './bridges';
import { arrive, type Emitter } from './context';
import { createEmitter, defineFunction, emitBody, type Middle } from './functions';
import { guestAddress, Module, symbolOf, type ModuleOptions } from './module';
import { emitList, emitPoll } from './statements';
import { definePatches, type Patch, type Unit } from './unit';
import { Writer } from './writer';

/** `ptr (ptr record)`: tells the tier, and gives the optimised code if there is any. */
const reporter = (module: Module): string =>
  module.helper('report', '', (symbol) => {
    const out = new Writer();
    out.value(module.callRequest(Request.report, 0, '%record'));
    out.end(`ret ptr ${out.value(`load ptr, ptr ${out.at('%record', EntryRecord.optimised)}`)}`);
    return out.define(`internal ptr ${symbol}(ptr %record) ${UNOPTIMISED}`);
  });

function emitCountdown({ out, module }: Emitter, record: number, isLoop: boolean): void {
  const countdown = guestAddress(record + EntryRecord.countdown);
  const left = out.value(`sub i32 ${out.value(`load i32, ptr ${countdown}`)}, 1`);
  out.effect(`store i32 ${left}, ptr ${countdown}`);
  const [due, next] = [out.newLabel(), out.newLabel()];
  out.end(`br i1 ${out.value(`icmp slt i32 ${left}, 0`)}, label %${due}, label %${next}`);
  out.begin(due);
  const optimised = out.value(`call ptr ${reporter(module)}(ptr ${guestAddress(record)})`);
  if (isLoop) {
    const leave = out.newLabel();
    out.end(`br i1 ${out.value(`icmp eq ptr ${optimised}, null`)}, label %${next}, label %${leave}`);
    out.begin(leave);
    out.end(`ret i1 ${out.value(`call i1 ${optimised}(ptr %frame, ptr null)`)}`);
  }
  out.begin(next);
}

/** The locals that outlast a visit to the head of some loop, with the parameters and the result. */
function framedLocals({ body, facts }: Analysed): Set<Local> {
  const loops = [...facts.loops.values()];
  const live = body.locals.filter(({ index }) => {
    const use = facts.uses[index];
    return use && loops.some((loop) => isLiveAt(use, loop));
  });
  return new Set([body.result, ...body.params, ...live]);
}

class Drafting {
  readonly patches: Patch[] = [];
  readonly entered: Root[] = [];
  private readonly bodies = new Set<FunctionBody>();

  constructor(
    private readonly module: Module,
    private readonly roots: Roots,
  ) {}

  function(fn: FunctionRef): void {
    const { module, roots } = this;
    const analysed = module.options.bodies.require(fn);
    const root = roots.call(fn);
    const middle: Middle = (emitter) => {
      emitCountdown(emitter, roots.recordOf(root), false);
      if (!emitter.framed) return emitBody(emitter, analysed);
      if (needsPollOnEntry(module.polling, analysed)) emitPoll(emitter);
      const { out, returned, unwinding } = emitter;
      const unwound = out.value(`call i1 ${this.body(analysed, [])}(ptr %frame, ptr null)`);
      returned.used = unwinding.used = true;
      out.end(`br i1 ${unwound}, label %${unwinding.label}, label %${returned.label}`);
    };
    defineFunction(module, fn, middle, analysed.facts.loops.size > 0 ? framedLocals(analysed) : undefined);
    this.enter(root, bridgeFromWalker(module, module.options.bodies.program.signature(fn)), symbolOf(fn));
  }

  loop(loop: LoopPath): void {
    const { body, path } = loop;
    if (!this.bodies.has(body))
      this.body(this.module.options.bodies.of(body), path.slice(0, path.indexOf(outermostLoop(loop)) + 1));
  }

  /**
   * Defines `i1 (ptr frame, ptr where)`, which runs to the function's end and tells whether it unwound. It starts where
   * `path` leads, or at the head of the loop whose label is one less than `where`.
   */
  private body(analysed: Analysed, path: readonly Statement[]): string {
    const { module, roots } = this;
    const { body } = analysed;
    const symbol = symbolOf(body.fn, `.body${this.bodies.size}`);
    this.bodies.add(body);
    const emitter = createEmitter(module, analysed);
    const { out } = emitter;
    const cases: string[] = [];
    emitter.framed = framedLocals(analysed);
    emitter.atLoopHead = (label, head) => {
      const root = roots.loop(body, label);
      if (!root) return;
      emitCountdown(emitter, roots.recordOf(root), true);
      cases.push(`${module.word} ${label + 1}, label %${head}`);
      this.enter(root, symbol, `inttoptr (${module.word} ${label + 1} to ptr)`);
    };
    out.jump('choose');
    out.begin('first');
    emitList(emitter, body.statements, path);
    arrive(out, emitter.returned);
    if (out.current) out.end('ret i1 false');
    arrive(out, emitter.unwinding);
    if (out.current) out.end('ret i1 true');
    out.begin('choose');
    const where = out.value(`ptrtoint ptr %where to ${module.word}`);
    out.end(`switch ${module.word} ${where}, label %first [${cases.join(' ')}]`);
    module.add(out.define(`internal i1 ${symbol}(ptr %frame, ptr %where) #0`));
    return symbol;
  }

  private enter(root: Root, bridge: string, code: string): void {
    if (!root.lacks('draft')) return;
    this.entered.push(root);
    this.patches.push([root.record + EntryRecord.bridge, bridge], [root.record + EntryRecord.code, code]);
  }
}

/** Every function in it gets an entry, and so does every loop. */
export function emitDraft(options: ModuleOptions, roots: Roots, number: number, plan: Plan): Unit {
  const module = new Module(options);
  const drafting = new Drafting(module, roots);
  for (const fn of plan.defined) drafting.function(fn);
  for (const { loop } of plan.roots) if (loop) drafting.loop(loop);
  definePatches(module, patchesSymbol(number), drafting.patches);
  return { ir: module.text(), entered: drafting.entered };
}
