// Statements and control flow. `path` leads to a loop at whose head the code is entered: everything before it is
// skipped, and each loop around it is peeled, so that LLVM sees only loops with one way in.
import { Mailbox, Request } from '../../interpreter/native-tier';
import type { Statement } from '../../src/lower/lowered';
import { needsPoll } from '../analysis/polling';
import { isDoomed, nestedLists, type StatementOf } from '../analysis/tree';
import { LLVM_TYPE } from './abi';
import { emitCall } from './calls';
import { arrive, newExit, use, type Emitter } from './context';
import { guestAddress, LIKELY, UNLIKELY } from './module';
import { addressOf, copy, locate, write } from './places';
import { emitService } from './services';
import { emitCondition, emitOverflowing, emitTyped, emitValue } from './values';

type Path = readonly Statement[];
const NO_PATH: Path = [];

export function emitPoll({ out, module }: Emitter): void {
  if (!module.polling) return;
  const fuel = guestAddress(Mailbox.fuel);
  const left = out.value(`sub i32 ${out.value(`load i32, ptr ${fuel}`)}, 1`);
  out.effect(`store i32 ${left}, ptr ${fuel}`);
  const [empty, next] = [out.newLabel(), out.newLabel()];
  out.end(`br i1 ${out.value(`icmp slt i32 ${left}, 0`)}, label %${empty}, label %${next}${UNLIKELY}`);
  out.begin(empty);
  out.value(`${module.callRequest(Request.preempted, 0, 'null')} cold`);
  out.begin(next);
}

function emitLoop(emitter: Emitter, loop: StatementOf<'loop'>, path: Path): void {
  const { out } = emitter;
  const [head, exit] = [newExit(out), newExit(out)];
  emitter.continues.set(loop.label, head);
  emitter.breaks.set(loop.label, exit);
  if (path.length > 0) emitList(emitter, loop.body, path);
  if (out.current || head.used) {
    out.begin(head.label);
    emitter.atLoopHead?.(loop.label, head.label);
    if (needsPoll(emitter.module.polling, loop)) emitPoll(emitter);
    emitList(emitter, loop.body);
    out.jump(head.label);
  }
  arrive(out, exit);
}

function emitBranch(emitter: Emitter, label: string, list: readonly Statement[], cold: boolean): void {
  const wasCold = emitter.cold;
  emitter.cold ||= cold;
  emitter.out.begin(label);
  emitList(emitter, list);
  emitter.cold = wasCold;
}

function emitIf(emitter: Emitter, { condition, then, otherwise }: StatementOf<'if'>): void {
  const { out } = emitter;
  const [yes, no, join] = [out.newLabel(), out.newLabel(), newExit(out)];
  const [thenCold, otherwiseCold] = [isDoomed(then), isDoomed(otherwise)];
  const weights = thenCold === otherwiseCold ? '' : thenCold ? UNLIKELY : LIKELY;
  const test = emitCondition(emitter, condition);
  out.end(`br i1 ${test}, label %${yes}, label %${otherwise.length > 0 ? no : use(join)}${weights}`);
  emitBranch(emitter, yes, then, thenCold);
  if (otherwise.length > 0) {
    if (out.current) out.jump(use(join));
    emitBranch(emitter, no, otherwise, otherwiseCold);
  }
  arrive(out, join);
}

function emitSwitch(emitter: Emitter, { value, cases, otherwise }: StatementOf<'switch'>): void {
  const { out } = emitter;
  const [labels, fallback, join] = [cases.map(() => out.newLabel()), out.newLabel(), newExit(out)];
  const type = LLVM_TYPE[value.scalar];
  const table = cases.flatMap(({ values }, index) => values.map((each) => `${type} ${each}, label %${labels[index]}`));
  out.end(`switch ${emitTyped(emitter, value)}, label %${fallback} [${table.join(' ')}]`);
  cases.forEach(({ body }, index) => {
    emitBranch(emitter, labels[index], body, isDoomed(body));
    if (out.current) out.jump(use(join));
  });
  emitBranch(emitter, fallback, otherwise, isDoomed(otherwise));
  arrive(out, join);
}

function emitChecked(emitter: Emitter, { place, op, left, right, overflow }: StatementOf<'checked'>): void {
  const { out } = emitter;
  const [result, overflowed] = emitOverflowing(emitter, op, left, right);
  const [failed, next] = [out.newLabel(), out.newLabel()];
  out.end(`br i1 ${overflowed}, label %${failed}, label %${next}${UNLIKELY}`);
  emitBranch(emitter, failed, overflow, true);
  if (out.current) out.end('unreachable');
  out.begin(next);
  write(emitter, locate(emitter, place), 0, left.scalar, result);
}

function emitGuard(emitter: Emitter, { body, cleanup, catches }: StatementOf<'guard'>, path: Path): void {
  const { out, unwinding } = emitter;
  const [landing, next] = [newExit(out), newExit(out)];
  emitter.unwinding = landing;
  emitList(emitter, body, path);
  emitter.unwinding = unwinding;
  if (!landing.used) return;
  if (out.current) out.jump(use(next));
  emitBranch(emitter, landing.label, cleanup, true);
  if (out.current && !catches) out.jump(use(unwinding));
  arrive(out, next);
}

function emitStatement(emitter: Emitter, statement: Statement, path: Path, next: Statement | undefined): void {
  const { out, module } = emitter;
  switch (statement.kind) {
    case 'store': {
      const { value, place, volatile } = statement;
      const operand = emitValue(emitter, value);
      return write(emitter, locate(emitter, place), 0, value.scalar, operand, volatile);
    }
    case 'copy':
      if (statement.shape.size === 0) return;
      return copy(emitter, locate(emitter, statement.place), locate(emitter, statement.source), statement.shape);
    case 'copyBytes': {
      const [target, source, count] = [statement.target, statement.source, statement.count].map((value) =>
        emitValue(emitter, value),
      );
      return out.effect(module.callCopy(target, source, count, statement.overlapping));
    }
    case 'fillBytes': {
      const args = [statement.target, statement.byte, statement.count].map((value) => emitTyped(emitter, value));
      return out.effect(module.callExternal('void', `llvm.memset.p0.${module.word}`, [...args, 'i1 false']));
    }
    case 'checked':
      return emitChecked(emitter, statement);
    case 'call':
      return emitCall(emitter, statement, next?.kind === 'unreachable');
    case 'service':
      return emitService(emitter, statement);
    case 'if':
    case 'switch':
      if (path.length > 0)
        return emitList(
          emitter,
          nestedLists(statement).find((list) => list.includes(path[0]))!,
          path,
        );
      return statement.kind === 'if' ? emitIf(emitter, statement) : emitSwitch(emitter, statement);
    case 'block': {
      const exit = newExit(out);
      emitter.breaks.set(statement.label, exit);
      emitList(emitter, statement.body, path);
      return arrive(out, exit);
    }
    case 'loop':
      return emitLoop(emitter, statement, path);
    case 'break':
      return out.jump(use(emitter.breaks.get(statement.label)!));
    case 'continue':
      return out.jump(use(emitter.continues.get(statement.label)!));
    case 'return':
      return out.jump(use(emitter.returned));
    case 'guard':
      return emitGuard(emitter, statement, path);
    case 'unwind':
      return out.jump(use(emitter.unwinding));
    case 'unreachable':
      return out.end('unreachable');
    case 'assume':
      if (module.draftRecords) return;
      return out.effect(
        module.callExternal('void', 'llvm.assume', [`i1 ${emitCondition(emitter, statement.condition)}`]),
      );
    case 'preempt':
      return emitPoll(emitter);
    case 'opaque':
      return out.effect(
        `call void asm sideeffect "", "r,~{memory}"(ptr ${addressOf(emitter, locate(emitter, statement.place))})`,
      );
  }
}

export function emitList(emitter: Emitter, list: readonly Statement[], path: Path = NO_PATH): void {
  const first = path.length > 0 ? list.indexOf(path[0]) : 0;
  for (let index = first; index < list.length && emitter.out.current; index++)
    emitStatement(emitter, list[index], index === first && path.length > 0 ? path.slice(1) : NO_PATH, list[index + 1]);
}
