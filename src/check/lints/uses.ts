// What an item uses: the items that its paths name, and what type checking found its calls and fields to be.
import type { Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { visitExpr, walkItem, walkPath, walkPattern, type Visitor } from '../../syntax/visit';
import type { Field } from '../../types/signatures';
import type { Ty } from '../../types/ty';
import { walkBody, type LintContext } from './context';

export interface Use {
  readonly def: DefId;
  readonly span: Span;
  /** A variant that a pattern names is not constructed by that. */
  readonly matched?: boolean;
}

export interface Uses {
  readonly items: Use[];
  readonly readFields: Field[];
}

function addPaths(cx: LintContext, item: ast.Item, uses: Uses): void {
  const { names, program } = cx;
  const into = uses.items;
  let matched = false;
  const visitor: Visitor = {
    item: () => undefined,
    anonConst({ def, expr }) {
      if (program.bodies.rows.has(def!)) addBody(cx, def!, uses);
      visitExpr(visitor, expr);
    },
    path(path) {
      const { resolution, resolvedCount, segments } = path;
      const span = segments[resolvedCount! - 1]?.ident.span ?? path.span;
      if (resolution?.kind === 'def') into.push({ def: resolution.def, span, matched });
      // As in `T::Item` or `<T as Trait>::Item`.
      const member =
        resolution?.kind === 'def' && path.qself
          ? names.member(resolution.def, segments[resolvedCount!].ident.name, 'type')
          : undefined;
      if (member !== undefined) into.push({ def: member, span });
      walkPath(visitor, path);
    },
    pattern(pattern) {
      if (pattern.kind === 'ident' && pattern.resolution?.kind === 'def')
        into.push({ def: pattern.resolution.def, span: pattern.span, matched: true });
      const outer = matched;
      matched = true;
      walkPattern(visitor, pattern);
      matched = outer;
    },
  };
  walkItem(visitor, item);
}

function addBody({ program, names }: LintContext, def: DefId, { items, readFields }: Uses): void {
  const body = program.body(def);
  if (!body) return;
  const fieldsOf = (ty: Ty, variant: number): readonly Field[] =>
    ty.kind === 'adt' ? program.signatures.adt(ty.def).variants[variant].fields : [];
  const read = (ty: Ty, variant: number, index: number): Field | undefined => {
    const field: Field | undefined = fieldsOf(ty, variant)[index];
    if (field) readFields.push(field);
    return field;
  };
  const enter = (outer: Ty, index: number): Ty => {
    const field = read(outer, 0, index);
    return field
      ? program.within(def).normalize(program.types.instantiate(field.ty, outer.args))
      : (outer.args[index] ?? outer);
  };
  const isMember = (id: DefId): boolean => ['trait', 'impl', 'enum'].includes(names.def(names.def(id).parent).kind);
  const assigned = new Set<Expr>();
  const constant = (expr: Expr | undefined): void =>
    void (expr?.kind === 'constant' && items.push({ def: expr.def, span: expr.span }));
  walkBody(
    program,
    body,
    (expr) => {
      const { ty, span } = expr;
      if (expr.kind === 'function' && isMember(ty.def)) items.push({ def: ty.def, span });
      else if (expr.kind === 'constant' && isMember(expr.def)) constant(expr);
      else if (expr.kind === 'adt' && ty.kind === 'adt')
        items.push({ def: program.signatures.adt(ty.def).variants[expr.variant].def, span: 0 });
      else if (expr.kind === 'assign' && expr.place.kind === 'field' && expr.place.base.kind === 'local')
        assigned.add(expr.place);
      else if (expr.kind === 'field' && !assigned.has(expr)) read(expr.base.ty, 0, expr.index);
      else if (expr.kind === 'offsetOf') expr.fields.reduce(enter, expr.container);
    },
    (pattern) => {
      if (pattern.kind === 'value') constant(pattern.value);
      if (pattern.kind === 'range') [pattern.low, pattern.high].forEach(constant);
      if (pattern.kind !== 'fields') return;
      for (const field of pattern.fields)
        if (field.pattern.kind !== 'wild') read(pattern.ty, pattern.variant, field.index);
    },
  );
}

export function usesOf(cx: LintContext, def: DefId): Uses {
  const uses: Uses = { items: [], readFields: [] };
  const item = cx.names.items.get(def);
  if (item) addPaths(cx, item, uses);
  addBody(cx, def, uses);
  return uses;
}
