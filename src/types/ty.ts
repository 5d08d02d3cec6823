// Types, lifetimes, constants and clauses are all one kind of interned term, so that one substitution, one
// unifier and one cache serve them all, and equality is `===`.
import { NO_DEF, type DefId } from '../resolve/defs';

/**
 * | kind | fields |
 * | --- | --- |
 * | `int`, `float` | `name`: `i32`, `usize`, `f64`... |
 * | `adt`, `fnDef`, `foreign` | `def`, and `args` for its generics. A constructor's `fnDef` names the struct or variant |
 * | `closure`, `coroutine` | `def`, and the `args` of the item around it; see also `open-closure.ts` |
 * | `ref` | `args`: pointee, region; `mutable` |
 * | `ptr`, `slice` | `args`: pointee or element; `mutable` |
 * | `array` | `args`: element, length |
 * | `tuple` | `args` |
 * | `fnPtr` | `args`: the inputs, then the output; `name`: see `fnQualifiers` |
 * | `dyn` | `args`: region, then the principal `bound` if any, `binding`s by `def`, auto trait `bound`s by `def`. `def`: the principal trait |
 * | `param` | a type or const parameter: `index` among its item's generics, `name` |
 * | `projection` | `def`: the associated type; `args`: the trait's, Self first, then its own |
 * | `opaque` | `def`: an `impl Trait` in return position; `args`: those of its function |
 * | `infer` | `index`; `name`: empty, `int` or `float` |
 * | `region` | `value`: a `RegionKind`; `index`; `name`, with its quote, or `'_` |
 * | `const` | `value`: a bigint, also for `bool` and `char` |
 * | `unevaluated` | `def`: a constant, anonymous or not; `args`. Normalising evaluates it |
 * | `implements` | the clause `args[0]: def<args[1..]>` |
 * | `equals` | the clause that the projection `args[0]` is `args[1]` |
 * | `outlives` | the clause `args[0]: args[1]`, of a type or a region |
 * | `callableAs` | the clause that a closure's kind, `args[0]`, allows calls through the trait `def` |
 * | `bound` | in a `dyn`: `def` is a trait, and `args` lack Self |
 * | `binding` | in a `dyn`: `def` is an associated type; `args`: its value, then its trait's arguments less Self |
 */
export type TyKind =
  | 'bool'
  | 'char'
  | 'str'
  | 'never'
  | 'int'
  | 'float'
  | 'adt'
  | 'fnDef'
  | 'foreign'
  | 'closure'
  | 'coroutine'
  | 'ref'
  | 'ptr'
  | 'slice'
  | 'array'
  | 'tuple'
  | 'fnPtr'
  | 'dyn'
  | 'param'
  | 'projection'
  | 'opaque'
  | 'infer'
  | 'error'
  | 'region'
  | 'const'
  | 'unevaluated'
  | 'implements'
  | 'equals'
  | 'outlives'
  | 'callableAs'
  | 'bound'
  | 'binding';

/**
 * Signatures keep their lifetimes for the borrow checker; type checking and lowering see only `erased`.
 * `param`: a lifetime among an item's generics, at `index`; a function's elided ones are among them.
 * `bound`: of a `for<'a>`, a function pointer or `Fn(&T)`; `index` tells it from the others in its item.
 * `variable`: the borrow checker's own.
 */
export type RegionKind = 'static' | 'erased' | 'param' | 'bound' | 'variable';

/** What a term contains, at any depth. */
export const HAS_PARAM = 1;
export const HAS_INFER = 2;
/** A projection or an unevaluated constant. */
export const HAS_ALIAS = 4;
export const HAS_OPAQUE = 8;
/** A region that is not erased. */
export const HAS_REGION = 16;
export const HAS_ERROR = 32;
export const HAS_CLOSURE = 64;

export class Ty {
  /** The same term with its regions erased, once asked for. */
  erased: Ty | undefined = undefined;

  constructor(
    readonly id: number,
    readonly kind: TyKind,
    readonly def: DefId,
    readonly args: readonly Ty[],
    readonly name: string,
    readonly index: number,
    readonly mutable: boolean,
    readonly value: bigint | RegionKind | undefined,
    readonly flags: number,
    /** Of its structure alone, so that a term of the library has the same one in every session. */
    readonly hash: number,
    public nextInChain: Ty | undefined,
  ) {}
}

export type IntName = `${'i' | 'u'}${8 | 16 | 32 | 64 | 128 | 'size'}`;
export const INT_NAMES: readonly IntName[] = (['i', 'u'] as const).flatMap((sign) =>
  ([8, 16, 32, 64, 128, 'size'] as const).map((width) => `${sign}${width}` as const),
);

const NONE: readonly Ty[] = [];
const OWN_FLAGS: ReadonlyMap<TyKind, number> = new Map([
  ['param', HAS_PARAM],
  ['infer', HAS_INFER],
  ['projection', HAS_ALIAS],
  ['unevaluated', HAS_ALIAS],
  ['opaque', HAS_OPAQUE],
  ['error', HAS_ERROR],
  ['closure', HAS_CLOSURE],
  ['coroutine', HAS_CLOSURE],
]);

const emptyChains = (size: number): (Ty | undefined)[] => new Array<Ty | undefined>(size).fill(undefined);

/** The `name` of a function pointer type, as it is written before `fn`; `...` marks a variadic one. */
export const fnQualifiers = (unsafe: boolean, abi: string, variadic = false): string =>
  `${unsafe ? 'unsafe ' : ''}${abi === 'Rust' ? '' : `extern "${abi}" `}${variadic ? '...' : ''}`;

export class Types {
  /** A hash table of every term; its size is a power of two. */
  private chains = emptyChains(8192);
  private readonly primitives = new Map<string, Ty>();
  private readonly variables: Record<'' | 'int' | 'float', Ty[]> = { '': [], int: [], float: [] };
  private count = 0;

  readonly bool = this.addPrimitive('bool', 'bool');
  readonly char = this.addPrimitive('char', 'char');
  readonly str = this.addPrimitive('str', 'str');
  readonly never = this.make('never');
  readonly error = this.make('error');
  readonly unit = this.make('tuple');
  readonly int = Object.fromEntries(INT_NAMES.map((n) => [n, this.addPrimitive('int', n)])) as Record<IntName, Ty>;
  readonly f32 = this.addPrimitive('float', 'f32');
  readonly f64 = this.addPrimitive('float', 'f64');
  readonly erasedRegion = this.region('erased', 0, "'_");
  readonly staticRegion = this.region('static', 0, "'static");

  private addPrimitive(kind: TyKind, name: string): Ty {
    const ty = this.make(kind, NO_DEF, NONE, name);
    this.primitives.set(name, ty);
    return ty;
  }

  make(kind: TyKind, def = NO_DEF, args = NONE, name = '', index = 0, mutable = false, value?: Ty['value']): Ty {
    let hash = (kind.length * 131 + kind.charCodeAt(1) + Math.imul(def, 8191) + Math.imul(index, 524287)) | 0;
    for (let i = 0; i < args.length; i++) hash = (Math.imul(hash, 0x01000193) + args[i].hash) | 0;
    for (let i = 0; i < name.length; i++) hash = (Math.imul(hash, 31) + name.charCodeAt(i)) | 0;
    if (typeof value === 'bigint') hash ^= Number(value & 0xfffffffn);
    hash = (hash ^ (hash >>> 15)) & 0x3fffffff;
    const slot = hash & (this.chains.length - 1);
    for (let ty = this.chains[slot]; ty !== undefined; ty = ty.nextInChain) {
      if (ty.hash !== hash || ty.kind !== kind || ty.def !== def || ty.name !== name || ty.index !== index) continue;
      if (ty.mutable === mutable && ty.value === value && sameTerms(ty.args, args)) return ty;
    }
    let flags = kind === 'region' && value !== 'erased' ? HAS_REGION : (OWN_FLAGS.get(kind) ?? 0);
    for (let i = 0; i < args.length; i++) flags |= args[i].flags;
    const ty = new Ty(this.count++, kind, def, args, name, index, mutable, value, flags, hash, this.chains[slot]);
    this.chains[slot] = ty;
    if (this.count > this.chains.length) this.growChains();
    return ty;
  }

  private growChains(): void {
    const old = this.chains;
    const chains = (this.chains = emptyChains(old.length * 4));
    for (let ty of old)
      while (ty) {
        const { nextInChain } = ty;
        const slot = ty.hash & (chains.length - 1);
        ty.nextInChain = chains[slot];
        chains[slot] = ty;
        ty = nextInChain;
      }
  }

  withArgs(ty: Ty, args: readonly Ty[]): Ty {
    return this.make(ty.kind, ty.def, args, ty.name, ty.index, ty.mutable, ty.value);
  }

  primitive(name: string): Ty | undefined {
    return this.primitives.get(name);
  }

  adt(def: DefId, args: readonly Ty[] = NONE): Ty {
    return this.make('adt', def, args);
  }

  ref(pointee: Ty, mutable = false, region = this.erasedRegion): Ty {
    return this.make('ref', NO_DEF, [pointee, region], '', 0, mutable);
  }

  ptr(pointee: Ty, mutable: boolean): Ty {
    return this.make('ptr', NO_DEF, [pointee], '', 0, mutable);
  }

  slice(element: Ty): Ty {
    return this.make('slice', NO_DEF, [element]);
  }

  array(element: Ty, length: Ty): Ty {
    return this.make('array', NO_DEF, [element, length]);
  }

  tuple(fields: readonly Ty[]): Ty {
    return this.make('tuple', NO_DEF, fields);
  }

  fnPtr(inputs: readonly Ty[], output: Ty, qualifiers = ''): Ty {
    return this.make('fnPtr', NO_DEF, [...inputs, output], qualifiers);
  }

  /** Puts the parts in their canonical order. */
  dyn(principal: Ty | undefined, bindings: readonly Ty[], autoTraits: readonly DefId[], region: Ty): Ty {
    const autos = [...new Set(autoTraits)].sort((a, b) => a - b).map((def) => this.make('bound', def));
    const sorted = [...new Set(bindings)].sort((a, b) => a.def - b.def);
    return this.make('dyn', principal?.def, [region, ...(principal ? [principal] : []), ...sorted, ...autos]);
  }

  param(index: number, name: string): Ty {
    return this.make('param', NO_DEF, NONE, name, index);
  }

  variable(index: number, family: '' | 'int' | 'float'): Ty {
    return (this.variables[family][index] ??= this.make('infer', NO_DEF, NONE, family, index));
  }

  region(kind: RegionKind, index: number, name: string): Ty {
    return this.make('region', NO_DEF, NONE, name, index, false, kind);
  }

  constant(value: bigint): Ty {
    return this.make('const', NO_DEF, NONE, '', 0, false, value);
  }

  implements(trait: DefId, args: readonly Ty[]): Ty {
    return this.make('implements', trait, args);
  }

  equals(projection: Ty, value: Ty): Ty {
    return this.make('equals', NO_DEF, [projection, value]);
  }

  outlives(subject: Ty, region: Ty): Ty {
    return this.make('outlives', NO_DEF, [subject, region]);
  }

  /** Rebuilds a term from its changed children. */
  mapArgs(ty: Ty, change: (child: Ty) => Ty): Ty {
    let changed: Ty[] | undefined;
    for (let i = 0; i < ty.args.length; i++) {
      const child = change(ty.args[i]);
      if (child !== ty.args[i]) (changed ??= ty.args.slice())[i] = child;
    }
    return changed ? this.withArgs(ty, changed) : ty;
  }

  /** Puts `args` in place of parameters, lifetimes included. */
  substitute(ty: Ty, args: readonly Ty[]): Ty {
    if (!(ty.flags & (HAS_PARAM | HAS_REGION))) return ty;
    if (ty.kind === 'param' || ty.value === 'param') return args[ty.index] ?? ty;
    let changed: Ty[] | undefined;
    for (let i = 0; i < ty.args.length; i++) {
      const child = this.substitute(ty.args[i], args);
      if (child !== ty.args[i]) (changed ??= ty.args.slice())[i] = child;
    }
    return changed ? this.withArgs(ty, changed) : ty;
  }

  erase(ty: Ty): Ty {
    if (!(ty.flags & HAS_REGION)) return ty;
    return (ty.erased ??= ty.kind === 'region' ? this.erasedRegion : this.mapArgs(ty, (child) => this.erase(child)));
  }

  /** A declared type as a body sees it: with no lifetimes, at `args`. */
  instantiate(ty: Ty, args: readonly Ty[]): Ty {
    return this.substitute(this.erase(ty), args);
  }
}

function sameTerms(a: readonly Ty[], b: readonly Ty[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export const isUnit = (ty: Ty): boolean => ty.kind === 'tuple' && ty.args.length === 0;
export const isSigned = (ty: Ty): boolean => ty.kind === 'int' && ty.name[0] === 'i';
export const fnInputs = (fnPtr: Ty): readonly Ty[] => fnPtr.args.slice(0, -1);
export const fnOutput = (fnPtr: Ty): Ty => fnPtr.args[fnPtr.args.length - 1];

export const dynPrincipal = (dyn: Ty): Ty | undefined => (dyn.def === NO_DEF ? undefined : dyn.args[1]);
export const dynBindings = (dyn: Ty): Ty[] => dyn.args.filter((part) => part.kind === 'binding');
export const dynAutoTraits = (dyn: Ty): DefId[] =>
  dyn.args.filter((part) => part.kind === 'bound' && part.def !== dyn.def).map((part) => part.def);

export function containsTerm(ty: Ty, test: (term: Ty) => boolean): boolean {
  return test(ty) || ty.args.some((child) => containsTerm(child, test));
}

/** What impls are indexed by: the outermost constructor, or empty where the type could be anything. */
export function typeKey(ty: Ty): string {
  switch (ty.kind) {
    case 'int':
    case 'float':
      return ty.name;
    case 'adt':
    case 'foreign':
    case 'dyn':
      return `#${ty.def}`;
    case 'tuple':
      return `tuple${ty.args.length}`;
    case 'ref':
    case 'ptr':
      return ty.mutable ? `${ty.kind}mut` : ty.kind;
    case 'param':
    case 'projection':
    case 'opaque':
    case 'infer':
    case 'error':
      return '';
    default:
      return ty.kind;
  }
}
