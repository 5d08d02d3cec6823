// What code that runs at compile time may not do: call ordinary functions, run destructors, or leak mutable memory.
import type { Body, Expr, ExprOf } from '../hir/hir';
import { forEachChild } from '../hir/visit';
import { LIBRARY_CRATE, type DefId } from '../resolve/defs';
import type { TypeContext } from '../types/context';
import type { Ty } from '../types/ty';
import { dropsWhole, maybeInitialized } from './borrow/liveness';
import type { Graph } from './flow/graph';
import type { BodyRegions } from './regions/context';

export function isConstantContext({ names, signatures }: TypeContext, def: DefId): boolean {
  return names.def(def).kind !== 'fn' || signatures.fnSignature(def).const;
}

function contextName({ names }: TypeContext, def: DefId): string {
  const { kind } = names.def(def);
  return kind === 'fn' ? 'a `const fn`' : kind === 'static' ? 'a static' : 'a constant';
}

/** `panic!` with a plain message is allowed, and expands to calls into these modules. */
const PANIC_MODULES = ['panicking', 'rt', 'intrinsics'];

function forbiddenCall(program: TypeContext, { callee, origin }: ExprOf<'call'>): string | undefined {
  if (callee.ty.kind !== 'fnDef') return 'call a function pointer';
  const { kind, name, crate, module } = program.names.def(callee.ty.def);
  if (kind !== 'fn' || program.signatures.fnSignature(callee.ty.def).const) return undefined;
  if (crate === LIBRARY_CRATE && PANIC_MODULES.includes(program.names.def(module).name)) return undefined;
  if (origin === 'for') return 'use a `for` loop';
  if (origin === 'try') return 'use `?`';
  if (origin === 'closure') return 'call a closure';
  return origin && origin !== 'method' ? 'use an overloaded operator' : `call the non-const function \`${name}\``;
}

/** Whether every value of the type has interior mutability. That of an enum depends on its variant. */
function holdsCell(program: TypeContext, def: DefId, ty: Ty): boolean {
  const queries = program.within(def);
  if (queries.isFreeze(ty)) return false;
  if (ty.kind === 'tuple') return ty.args.some((field) => holdsCell(program, def, field));
  if (ty.kind !== 'adt' || program.names.def(ty.def).kind !== 'struct') return false;
  if (ty.def === program.known.unsafeCell) return true;
  const { fields } = program.signatures.adt(ty.def).variants[0];
  return fields.some((field) =>
    holdsCell(program, def, queries.normalize(program.types.instantiate(field.ty, ty.args))),
  );
}

/** A temporary that the final value points to lives for ever, so nothing may change it. */
function checkLastingBorrow(program: TypeContext, def: DefId, { borrow, place, span }: ExprOf<'borrow'>): void {
  let root = place;
  while (root.kind === 'field') root = root.base;
  if (root.kind !== 'temporary' || !root.promoted) return;
  const isEmpty = place.ty.kind === 'array' && place.ty.args[1].value === 0n;
  const where = `the value of ${contextName(program, def)}`;
  if (borrow !== 'shared' && !isEmpty && !program.names.def(def).mutable)
    program.diagnostics.error('E0764', span, `${where} cannot hold a mutable borrow of a temporary`);
  else if (borrow === 'shared' && holdsCell(program, def, place.ty))
    program.diagnostics.error('E0492', span, `${where} cannot borrow a temporary that has interior mutability`, {
      help: [{ text: 'put the value in a `static` of its own, and borrow that' }],
    });
}

export function checkConstantRules(program: TypeContext, { def, value }: Body): void {
  const visit = (expr: Expr): void => {
    const forbidden = expr.kind === 'call' && forbiddenCall(program, expr);
    if (forbidden)
      program.diagnostics.error('E0015', expr.span, `cannot ${forbidden} in ${contextName(program, def)}`, {
        notes: ['code that runs at compile time may call only a `const fn`'],
      });
    if (expr.kind === 'borrow' && program.names.def(def).kind !== 'fn') checkLastingBorrow(program, def, expr);
    forEachChild(expr, visit);
  };
  visit(value);
}

export function checkConstantDrops(graph: Graph, cx: BodyRegions): void {
  const { program, item } = cx;
  // Of an enum, only the value tells whether there is anything to drop.
  const alwaysDrops = (ty: Ty): boolean =>
    ty.kind === 'adt' ? program.destructor(ty.def) !== undefined : ty.kind !== 'tuple' || ty.args.some(surelyDrops);
  const surelyDrops = (ty: Ty): boolean => item.queries.needsDrop(cx.types.erase(ty)) && alwaysDrops(ty);
  for (const local of graph.locals) {
    const drops = graph.accessesOf(local).filter((step) => dropsWhole(step, local));
    if (drops.length === 0) continue;
    if (!(local.kind === 'parameter' ? item.queries.needsDrop(cx.types.erase(local.ty)) : surelyDrops(local.ty)))
      continue;
    const initialized = maybeInitialized(graph, local);
    const drop = drops.find(({ point }) => initialized.has(point));
    if (!drop) continue;
    const message = `the destructor of \`${program.show(local.ty)}\` cannot run in ${contextName(program, item.def)}`;
    program.diagnostics.error('E0493', local.span, message, { secondary: [{ span: drop.span, text: 'dropped here' }] });
  }
}
