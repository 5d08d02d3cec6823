// Only what is declared `mut`, or reached through `&mut` alone, may be assigned or borrowed mutably.
import type { Help } from '../../diagnostics/diagnostic';
import { isGenerated, makeSpan, spanStart } from '../../diagnostics/span';
import type { TypeContext } from '../../types/context';
import { assignsWhole, headSpan, resets, type Access, type Graph, type Local, type Step } from '../flow/graph';
import { capturedPart, describePlace, isIndirect, placeText, prefixOf, type Place } from '../flow/places';
import { append } from '../lists';
import { isExclusive } from './loans';

interface Refusal {
  readonly reason: string;
  readonly help?: Help;
  /** A closure that captures the place cannot see this reason from inside. */
  readonly blamesCapture?: boolean;
  /** The variable that only lacks `mut`. */
  readonly variable?: Local;
}

function addMut({ name, span, binding }: Local): Help {
  if (binding === 'reference')
    return { text: `\`${name}\` is a reference into the matched value: change \`*${name}\`` };
  const edit = { span: makeSpan(spanStart(span), spanStart(span)), replacement: 'mut ' };
  return { text: `declare \`${name}\` as mutable`, edit: isGenerated(span) ? undefined : edit };
}

export class MutabilityChecker {
  /** The variables captured by the running closure whose `mut` it needs, by position. */
  readonly mutatedCaptures = new Set<number>();
  private readonly lackingMut = new Map<Local, [Access, Refusal][]>();

  constructor(
    private readonly graph: Graph,
    private readonly program: TypeContext,
  ) {}

  private behindShared(place: Place, depth: number): Refusal {
    const { local, path } = place;
    if (depth === 0 && local.kind === 'guard')
      return { reason: 'a match guard may only look at it', blamesCapture: true };
    if (depth === 0 && local.kind === 'environment') {
      const help = { text: 'a closure that changes what it captures needs the bound `FnMut`' };
      return { reason: 'it is captured by an `Fn` closure', help, blamesCapture: true };
    }
    if (depth === 0 && local.overloadedOn) {
      const help = { text: 'use a method such as `get_mut`, or keep the value in a `Cell`, `RefCell` or `Mutex`' };
      return { reason: `a \`${this.program.show(local.overloadedOn)}\` gives only shared access to it`, help };
    }
    if (path[depth].base.kind === 'ptr') return { reason: 'it is behind a `*const` pointer' };
    const pointer = placeText(this.program, prefixOf(place, depth));
    const text = pointer === 'self' ? 'take `&mut self` instead' : `make \`${pointer}\` a \`&mut\` reference`;
    return { reason: 'it is behind a `&` reference', help: pointer ? { text } : undefined };
  }

  /** Notes whose `mut` a change to the place needs. With `throughReference`, sole access to it is enough. */
  mutate(place: Place, throughReference: boolean): Refusal | undefined {
    const { local, path } = place;
    const captured = capturedPart(this.program, place);
    let exempt = throughReference;
    for (let depth = path.length; depth >= 0; depth--) {
      if (depth === captured?.depth && !exempt) {
        const closure = local.ty.kind === 'ref' ? local.ty.args[0] : local.ty;
        const { mutable, name } = this.program.closure(closure.def).captures[captured.index];
        if (!mutable)
          return { reason: `\`${name}\` is not declared as mutable`, help: { text: 'add `mut` to its declaration' } };
        this.mutatedCaptures.add(captured.index);
        exempt = true;
      }
      if (depth === 0 || !isIndirect(path[depth - 1])) continue;
      const pointer = path[depth - 1].base;
      if (!pointer.mutable) return this.behindShared(place, depth - 1);
      if (pointer.kind === 'ptr') return undefined;
      exempt = true;
    }
    if (local.kind === 'static')
      return local.mutable ? undefined : { reason: `the static \`${local.name}\` is immutable` };
    if (exempt) return undefined;
    local.mutated = true;
    const subject = path.length === 0 ? 'it' : `\`${local.name}\``;
    return local.mutable
      ? undefined
      : { reason: `${subject} is not declared as mutable`, help: addMut(local), variable: local };
  }

  private checkAccess(access: Access): void {
    const { action, place, loan, closure } = access;
    if (action !== 'write' && !(action === 'borrow' && isExclusive(loan!))) return;
    const isVariable = place.local.kind === 'variable' || place.local.kind === 'parameter';
    if (isVariable && assignsWhole(access, place.local)) return;
    const refusal = this.mutate(place, loan?.kind === 'unique');
    // What is wrong with a captured place is reported where the closure changes it.
    if (!refusal || (closure && !refusal.blamesCapture)) return;
    if (action === 'borrow' && refusal.variable) append(this.lackingMut, refusal.variable, [access, refusal]);
    else this.report(access, refusal);
  }

  /** Many borrows that one `mut` would allow make one error. */
  private reportLackingMut(local: Local, borrows: readonly [Access, Refusal][]): void {
    if (borrows.length === 1) return this.report(...borrows[0]);
    this.program.diagnostics.error(
      'E0596',
      local.span,
      `cannot borrow \`${local.name}\` as mutable: it is not declared as mutable`,
      {
        secondary: borrows.map(([{ span }]) => ({ span, text: 'borrowed mutably here' })),
        help: [addMut(local)],
      },
    );
  }

  private report(access: Access, refusal: Refusal): void {
    const { action, place } = access;
    const name = describePlace(this.program, place);
    const [code, what] = action === 'write' ? ['E0594', `assign to ${name}`] : ['E0596', `borrow ${name} as mutable`];
    this.program.diagnostics.error(code, headSpan(access), `cannot ${what}: ${refusal.reason}`, {
      label: action === 'write' ? 'assigned here' : 'borrowed mutably here',
      help: refusal.help && [refusal.help],
    });
  }

  /** A variable without `mut` may be given a value once. */
  private checkReassignments(local: Local): void {
    const accesses = this.graph.accessesOf(local);
    const last = accesses.findLast((step) => assignsWhole(step, local));
    if (!last) return;
    const refused = new Set<Step>();
    for (const first of accesses) {
      if (local.mutable && local.mutated) return;
      if (first.action !== 'initialize' && !assignsWhole(first, local)) continue;
      this.graph.walkForwards(first.point, this.graph.horizon(local, last.point), (step) => {
        if (!assignsWhole(step, local)) return !resets(step, local);
        local.mutated = true;
        if (!local.mutable && !refused.has(step)) this.reportReassignment(local, first, step);
        refused.add(step);
        return !local.mutable;
      });
    }
  }

  private reportReassignment(local: Local, first: Step, again: Step): void {
    const isParameter = local.kind === 'parameter';
    const message = `cannot assign ${isParameter ? 'to the immutable parameter' : 'twice to the immutable variable'} \`${local.name}\``;
    this.program.diagnostics.error('E0384', again.span, message, {
      label: first === again ? 'assigned in each turn of the loop' : 'assigned again here',
      secondary: first === again ? [] : [{ span: first.span, text: 'it gets its value here' }],
      help: [addMut(local)],
    });
  }

  /** `refused` are the accesses that already have an error. */
  check(refused: ReadonlySet<Step>): void {
    for (const step of this.graph.steps) if (step.place && !refused.has(step)) this.checkAccess(step as Access);
    for (const [local, borrows] of this.lackingMut) this.reportLackingMut(local, borrows);
    for (const local of this.graph.locals)
      if (local.kind === 'variable' || local.kind === 'parameter') this.checkReassignments(local);
  }
}
