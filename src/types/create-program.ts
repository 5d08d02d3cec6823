// Answers the later stages' questions about the program, each computed once.
import { FatalDiagnostic } from '../diagnostics/diagnostic';
import type { Body, ClosureInfo, Expr, Pattern } from '../hir/hir';
import { forEachChild } from '../hir/visit';
import type { DefId } from '../resolve/defs';
import type { Table } from '../resolve/table';
import { checkBody } from './body/check-body';
import { expandConstants } from './constant-patterns';
import type { TypeContext } from './context';
import { findKnownItems, type KnownItems } from './known-items';
import type { ProgramParts, Resolved, TypeQueries } from './program';
import { showType } from './show';
import { dynIncompatibility, isDispatchable } from './traits/dyn-compatibility';
import { createEnvironment, Environment } from './traits/environment';
import { normalizeNow } from './traits/project';
import { EnvironmentQueries } from './traits/queries';
import { functionOfOpaque, implMemberArgs } from './traits/reveal';
import { choose } from './traits/select';
import { fnQualifiers, HAS_ALIAS, HAS_ERROR, HAS_OPAQUE, HAS_PARAM, type Ty } from './ty';

function remember<K, V>(cache: Map<K, V>, key: K, compute: () => V): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as V;
  const value = compute();
  cache.set(key, value);
  return value;
}

const MAX_SUPERTRAITS = 2000;

class CheckedProgram implements TypeContext {
  readonly sources;
  readonly diagnostics;
  readonly tables;
  readonly types;
  readonly names;
  readonly signatures;
  readonly pointerBits;
  readonly known: KnownItems;
  readonly bodies: Table<DefId, Body>;
  readonly closures: Table<DefId, ClosureInfo>;
  readonly hiddenTypes: Table<DefId, Ty>;
  readonly emptyEnvironment = new Environment([]);
  readonly concrete: EnvironmentQueries;
  private readonly checking = new Set<DefId>();
  private readonly environments = new Map<Ty, Environment>();
  private readonly environmentsByDef = new Map<DefId, Environment>();
  private readonly pointerTypes = new Map<DefId, Ty>();
  private readonly queries = new Map<Environment, TypeQueries>();
  private readonly concreteTypes = new Map<Ty, Ty>();
  private readonly resolutions = new Map<Ty, Resolved>();
  private readonly destructors = new Map<DefId, DefId | undefined>();
  private readonly dispatchable = new Map<DefId, boolean>();
  private readonly incompatibilities = new Map<DefId, string | undefined>();
  private readonly discriminantLists = new Map<DefId, readonly bigint[]>();

  constructor(private readonly parts: ProgramParts) {
    this.sources = parts.sources;
    this.diagnostics = parts.diagnostics;
    this.tables = parts.tables;
    this.types = parts.types;
    this.names = parts.names;
    this.signatures = parts.signatures;
    this.pointerBits = parts.pointerBits;
    this.known = findKnownItems(parts.names);
    this.bodies = parts.tables.create('bodies');
    this.closures = parts.tables.create('closures');
    this.hiddenTypes = parts.tables.create('hiddenTypes');
    this.concrete = new EnvironmentQueries(this, new Environment([], true));
  }

  get constants(): ProgramParts['constants'] {
    return this.parts.constants;
  }

  body(def: DefId): Body | undefined {
    const known = this.bodies.get(def);
    if (known) return known;
    const syntax = this.names.bodySyntax(def);
    if (!syntax) return undefined;
    const { span, name } = this.names.def(def);
    if (this.checking.has(def)) {
      const message = `checking ${name ? `\`${name}\`` : 'this constant'} needs its own result`;
      this.diagnostics.error('E0391', span, message);
      return this.failedBody(def);
    }
    this.checking.add(def);
    try {
      return this.bodies.set(def, checkBody(this, def, syntax));
    } catch (error) {
      if (!(error instanceof FatalDiagnostic)) throw error;
      this.diagnostics.report({ ...error.diagnostic, span: error.diagnostic.span || span });
      return this.bodies.set(def, this.failedBody(def));
    } finally {
      this.checking.delete(def);
    }
  }

  private failedBody(def: DefId): Body {
    const ty = this.types.error;
    return {
      def,
      params: [],
      value: { kind: 'error', ty, span: this.names.def(def).span },
      returnType: ty,
      hasErrors: true,
    };
  }

  isChecking(def: DefId): boolean {
    return this.checking.has(def);
  }

  usesGenerics(def: DefId): boolean {
    const isGeneric = (expr: Expr): boolean => {
      let found = (expr.ty.flags & HAS_PARAM) !== 0 || expr.kind === 'constParam';
      if (expr.kind === 'constant') found ||= expr.args.some((arg) => arg.flags & HAS_PARAM);
      forEachChild(expr, (child) => (found ||= isGeneric(child)));
      return found;
    };
    const body = this.body(def);
    return body !== undefined && isGeneric(body.value);
  }

  closure(def: DefId): ClosureInfo {
    // Only a body with errors leaves a closure without its captures.
    return this.closures.get(def) ?? { kind: 'Fn', inputs: [], output: this.types.error, captures: [], move: false };
  }

  environment(def: DefId): Environment {
    return remember(this.environmentsByDef, def, () => {
      const clauses = this.signatures.predicates(def).map(({ clause }) => this.types.erase(clause));
      return remember(this.environments, this.types.tuple(clauses), () => createEnvironment(this, clauses));
    });
  }

  pointerType(def: DefId): Ty {
    return remember(this.pointerTypes, def, () => {
      const { inputs, output, unsafe, abi, variadic } = this.signatures.fnSignature(def);
      const qualifiers = fnQualifiers(unsafe, abi.startsWith('rsi-') ? 'Rust' : abi, variadic);
      return this.types.erase(this.types.fnPtr(inputs, output, qualifiers));
    });
  }

  within(def: DefId): TypeQueries {
    const environment = this.environment(def);
    return remember(this.queries, environment, () => new EnvironmentQueries(this, environment));
  }

  forgetImpls(): void {
    for (const environment of [this.emptyEnvironment, this.concrete.environment, ...this.environments.values()])
      environment.forgetAnswers();
    this.resolutions.clear();
    this.destructors.clear();
    this.queries.clear();
    this.concrete.forgetDrops();
  }

  concreteType(ty: Ty, args: readonly Ty[]): Ty {
    const instance = this.types.instantiate(ty, args);
    if (!(instance.flags & (HAS_ALIAS | HAS_OPAQUE))) return instance;
    return remember(this.concreteTypes, instance, () => this.concrete.normalize(instance));
  }

  resolve(def: DefId, args: readonly Ty[]): Resolved {
    const { name, parent, hasValue, span } = this.names.def(def);
    if (this.names.def(parent).kind !== 'trait' || !name || args.some((arg) => arg.flags & HAS_ERROR))
      return { kind: 'item', def, args };
    return remember(this.resolutions, this.types.make('fnDef', def, args), (): Resolved => {
      const { parentCount } = this.signatures.generics(def);
      const clause = this.types.implements(parent, args.slice(0, parentCount));
      const choice = choose(this.concrete.solver(), clause);
      if (typeof choice === 'string') {
        const message = `\`${this.show(clause)}\` does not hold where \`${name}\` is used`;
        throw new FatalDiagnostic({ level: 'error', code: 'E0277', span, message });
      }
      if (choice.kind === 'builtin') return { kind: hasValue ? 'item' : 'builtin', def, args };
      if (choice.kind !== 'impl') return { kind: this.isDispatchable(def) ? 'virtual' : 'item', def, args };
      const member = this.names.member(choice.impl, name, 'value');
      if (member === undefined) return { kind: 'item', def, args };
      const implArgs = this.concrete.selectImpl(clause)!.args;
      return { kind: 'item', def: member, args: implMemberArgs(this, member, implArgs, args.slice(parentCount)) };
    });
  }

  hiddenType(opaque: DefId): Ty {
    if (!this.hiddenTypes.get(opaque)) this.body(functionOfOpaque(this, opaque));
    return this.hiddenTypes.get(opaque) ?? this.types.error;
  }

  supertraits(clause: Ty): readonly Ty[] {
    const found = new Set([clause]);
    for (const { def, args } of found) {
      if (found.size > MAX_SUPERTRAITS) break;
      for (const { clause: implied } of this.signatures.superPredicates(def))
        if (implied.kind === 'implements' && implied.args[0].kind === 'param')
          found.add(this.types.instantiate(implied, args));
    }
    return [...found];
  }

  isDispatchable(method: DefId): boolean {
    return remember(this.dispatchable, method, () => isDispatchable(this, method));
  }

  dynIncompatibility(trait: DefId): string | undefined {
    return remember(this.incompatibilities, trait, () => dynIncompatibility(this, trait));
  }

  destructor(adt: DefId): DefId | undefined {
    return remember(this.destructors, adt, () => {
      const impl = this.signatures.traitImpls(this.known.drop, `#${adt}`).at(-1);
      return impl === undefined ? undefined : this.names.member(impl, 'drop', 'value');
    });
  }

  discriminant(adt: DefId, variant: number): bigint {
    const { variants } = this.signatures.adt(adt);
    let explicit = variant;
    while (explicit >= 0 && !variants[explicit].discriminant) explicit--;
    if (explicit < 0) return BigInt(variant);
    const { value } = normalizeNow(this.concrete.solver(), this.types.erase(variants[explicit].discriminant!));
    return typeof value === 'bigint' ? value + BigInt(variant - explicit) : BigInt(variant);
  }

  discriminants(adt: DefId): readonly bigint[] {
    return remember(this.discriminantLists, adt, () => {
      let previous = -1n;
      return this.signatures
        .adt(adt)
        .variants.map(
          ({ discriminant }, index) => (previous = discriminant ? this.discriminant(adt, index) : previous + 1n),
        );
    });
  }

  expandConstants(pattern: Pattern): Pattern {
    return expandConstants(this, pattern);
  }

  show(ty: Ty): string {
    return showType(this, ty);
  }
}

/** `parts.constants` is read only when a constant is needed, so it may be a getter for an evaluator made later. */
export const createProgram = (parts: ProgramParts): TypeContext => new CheckedProgram(parts);
