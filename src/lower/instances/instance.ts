// A function that can be called. It is only a recipe until someone asks for its body.
import type { Span } from '../../diagnostics/span';
import type { Ty } from '../../types/ty';
import type { StoredFunction } from '../ahead/library';
import { Builder } from '../body/builder';
import type { Context } from '../context';
import { elaborateDrops } from '../drop/elaborate';
import { scoped } from '../drop/scopes';
import type { Layout } from '../layout/layout';
import type { FunctionBody, FunctionRef, Shape, Statement } from '../lowered';
import type { InlineCandidate } from '../optimize/inline';
import type { Slot } from '../slot';

export interface LayoutSignature {
  readonly params: readonly Layout[];
  readonly result: Layout;
}

export interface Recipe {
  describe(): string;
  readonly user?: boolean;
  readonly cold?: boolean;
  readonly neverUnwinds?: boolean;
  /** A library function with no type parameters. */
  readonly selfContained?: boolean;
  /** How it may be inlined, as far as can be told without lowering it. `small` unless given. */
  inlining?(): Inlining;
  signature(): LayoutSignature;
  build(b: Builder): void;
}

/** `encouraged` raises the limit on its size. */
export type Inlining = 'never' | 'small' | 'encouraged';

/** A body whose frame is not laid out yet. */
export interface Draft<Contents extends Shape = Layout> {
  readonly result: Slot<Contents>;
  readonly params: readonly Slot<Contents>[];
  readonly statements: readonly Statement[];
  readonly labelCount: number;
  readonly span: Span;
}

export class Instance implements FunctionRef {
  readonly user: boolean;
  readonly cold: boolean;
  readonly neverUnwinds: boolean;
  /** As it was built. */
  draft: Draft | undefined = undefined;
  /** With its small callees inlined. */
  optimized: InlineCandidate<Layout> | undefined = undefined;
  optimizing = false;
  /** What names it. Absent if it is anonymous, or only stored functions have mentioned it. */
  origin: { readonly kind: string; readonly ty: Ty } | undefined = undefined;
  body: FunctionBody | undefined = undefined;
  optimizedBody: FunctionBody | undefined = undefined;
  private knownSignature: LayoutSignature | undefined = undefined;
  private knownInlining: Inlining | undefined = undefined;

  constructor(
    readonly id: number,
    public recipe: Recipe,
    /** It is self-contained, or was first mentioned by a function that is internal. */
    readonly internal: boolean,
    readonly stored?: StoredFunction,
  ) {
    this.user = recipe.user ?? false;
    this.cold = recipe.cold ?? false;
    this.neverUnwinds = recipe.neverUnwinds ?? false;
  }

  forget(): void {
    this.draft = this.optimized = this.body = this.optimizedBody = this.knownInlining = undefined;
  }

  get name(): string {
    return this.recipe.describe();
  }

  get signature(): LayoutSignature {
    return (this.knownSignature ??= this.recipe.signature());
  }

  get inlining(): Inlining {
    return (this.knownInlining ??= this.cold
      ? 'never'
      : (this.stored?.inlining ?? this.recipe.inlining?.() ?? 'small'));
  }
}

/** For a function that is made once, and so needs no name. */
export function defineAnonymous(cx: Context, recipe: Recipe): Instance {
  const internal = recipe.selfContained === true || cx.building?.internal === true;
  const instance = new Instance(cx.allInstances.length, recipe, internal);
  cx.allInstances.push(instance);
  return instance;
}

/** The one instance of this kind for the type. */
export function instanceOf(cx: Context, kind: string, ty: Ty, recipe: () => Recipe): Instance {
  const key = `${kind} ${ty.id}`;
  let instance = cx.instances.get(key);
  if (instance) return instance;
  instance = cx.storedLibrary?.find(kind, ty);
  if (instance) instance.recipe = recipe();
  else instance = defineAnonymous(cx, recipe());
  instance.origin = { kind, ty };
  cx.instances.set(key, instance);
  return instance;
}

export function draftOf(cx: Context, instance: Instance): Draft {
  if (instance.draft) return instance.draft;
  const { params, result } = instance.signature;
  const b = new Builder(cx, params, result);
  const { building } = cx;
  cx.building = instance;
  try {
    scoped(b, true, () => instance.recipe.build(b));
    elaborateDrops(b);
  } finally {
    cx.building = building;
  }
  const { statements, labelCount, span } = b;
  return (instance.draft = { result: b.result, params: b.params, statements, labelCount, span });
}
