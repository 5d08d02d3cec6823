// Builds the syntax that derives and built-in macros expand to. That is much cheaper than parsing it from text.
import { asGenerated, type Span } from '../diagnostics/span';
import type * as ast from '../syntax/ast';
import { pathOf } from '../syntax/parser/common';
import type { Expander, FoundMacro } from './context';

export class Builder {
  private constructor(
    readonly span: Span,
    private readonly context: number,
    private readonly libraryCrate: number,
  ) {}

  /** For one expansion of the macro, with a hygiene context of its own. */
  static for({ hygiene, libraryCrate }: Expander, { definition, id }: FoundMacro, span: Span): Builder {
    const context = hygiene.add({
      parent: 0,
      macro: id,
      crate: definition.crate,
      edition: definition.edition,
      origin: span,
    });
    return new Builder(asGenerated(span), context, libraryCrate);
  }

  /** For code that no macro wrote. */
  static unhygienic({ libraryCrate }: Expander, span: Span): Builder {
    return new Builder(asGenerated(span), 0, libraryCrate);
  }

  /** The same expansion, with its errors shown at `span`. */
  at(span: Span): Builder {
    return new Builder(asGenerated(span), this.context, this.libraryCrate);
  }

  ident(name: string): ast.Ident {
    return { name, context: this.context, span: this.span };
  }

  path(...names: string[]): ast.Path {
    return { segments: names.map((name) => ({ ident: this.ident(name) })), global: false, span: this.span };
  }

  /** A library item, as in `fmt::Debug`. */
  library(path: string, args: ast.Type[] = []): ast.Path {
    const built = this.path('$crate', ...path.split('::'));
    built.segments[0].ident.crate = this.libraryCrate;
    const typeArgs = args.map((type): ast.GenericArg => ({ kind: 'type', type, span: type.span }));
    return this.withArgs(built, typeArgs);
  }

  withArgs(path: ast.Path, args: ast.GenericArg[]): ast.Path {
    const last = path.segments[path.segments.length - 1];
    if (args.length > 0) last.args = { kind: 'angle', args, constraints: [], span: this.span };
    return path;
  }

  type(path: ast.Path): ast.Type {
    return { kind: 'path', path, span: this.span };
  }

  referenceType(type: ast.Type, mutable = false): ast.Type {
    return { kind: 'reference', mutable, type, span: this.span };
  }

  bound(path: ast.Path): ast.Bound {
    return { kind: 'trait', binder: [], maybe: false, path, span: this.span };
  }

  value(path: ast.Path): ast.Expr {
    return { kind: 'path', path, span: this.span };
  }

  local(name: string): ast.Expr {
    return this.value(pathOf(this.ident(name)));
  }

  literal(literal: ast.Literal): ast.Expr {
    return { kind: 'literal', literal, span: this.span };
  }

  string(value: string): ast.Expr {
    return this.literal({ kind: 'str', value });
  }

  bool(value: boolean): ast.Expr {
    return this.literal({ kind: 'bool', value });
  }

  int(value: number, suffix: string): ast.Expr {
    return this.literal({ kind: 'int', value: BigInt(value), suffix });
  }

  /** Calls a library function. */
  call(path: string, ...args: ast.Expr[]): ast.Expr {
    return { kind: 'call', callee: this.value(this.library(path)), args, span: this.span };
  }

  borrow(operand: ast.Expr, mutable = false): ast.Expr {
    return { kind: 'borrow', raw: false, mutable, operand, span: this.span };
  }

  unary(operator: ast.UnaryOperator, operand: ast.Expr): ast.Expr {
    return { kind: 'unary', operator, operand, span: this.span };
  }

  binary(operator: ast.BinaryOperator, left: ast.Expr, right: ast.Expr): ast.Expr {
    return { kind: 'binary', operator, operatorSpan: this.span, left, right, span: this.span };
  }

  field(base: ast.Expr, name: string): ast.Expr {
    return { kind: 'field', base, field: this.ident(name), span: this.span };
  }

  array(elements: ast.Expr[]): ast.Expr {
    return { kind: 'array', elements, span: this.span };
  }

  tuple(elements: ast.Expr[]): ast.Expr {
    return { kind: 'tuple', elements, span: this.span };
  }

  struct(path: ast.Path, values: [name: string, value: ast.Expr][]): ast.Expr {
    const { span } = this;
    const fields = values.map(([name, value]) => ({
      attrs: [],
      ident: this.ident(name),
      value,
      shorthand: false,
      span,
    }));
    return { kind: 'struct', path, fields, rest: false, span };
  }

  match(scrutinee: ast.Expr, cases: [ast.Pattern, ast.Expr][]): ast.Expr {
    const { span } = this;
    return {
      kind: 'match',
      scrutinee,
      arms: cases.map(([pattern, body]) => ({ attrs: [], pattern, body, span })),
      span,
    };
  }

  /** Each of `effects` is a statement, and `tail` the value. */
  block(effects: ast.Expr[], tail?: ast.Expr): ast.Block {
    const { span } = this;
    const statements = effects.map((expr): ast.Statement => ({ kind: 'expr', expr, semicolon: true, span }));
    if (tail) statements.push({ kind: 'expr', expr: tail, semicolon: false, span });
    return { statements, unsafe: false, span };
  }

  blockExpr(effects: ast.Expr[], tail?: ast.Expr): ast.Expr {
    return { kind: 'block', block: this.block(effects, tail), span: this.span };
  }

  wildcard(): ast.Pattern {
    return { kind: 'wildcard', span: this.span };
  }

  binding(name: string): ast.Pattern {
    return { kind: 'ident', ident: this.ident(name), byRef: false, mutable: false, span: this.span };
  }

  tuplePattern(elements: ast.Pattern[]): ast.Pattern {
    return { kind: 'tuple', elements, span: this.span };
  }
}
