// A function that can be called. It is only a recipe until someone asks for its body.
import type { Span } from '../../diagnostics/span';
import { Builder } from '../body/builder';
import type { Context } from '../context';
import { elaborateDrops } from '../drop/elaborate';
import { scoped } from '../drop/scopes';
import type { Layout } from '../layout/layout';
import type { FunctionBody, FunctionRef, Statement } from '../lowered';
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
export interface Draft {
  readonly result: Slot;
  readonly params: readonly Slot[];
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
  optimized: InlineCandidate | undefined = undefined;
  optimizing = false;
  body: FunctionBody | undefined = undefined;
  optimizedBody: FunctionBody | undefined = undefined;
  private knownSignature: LayoutSignature | undefined = undefined;
  private knownInlining: Inlining | undefined = undefined;

  constructor(
    readonly id: number,
    readonly recipe: Recipe,
    /** It is self-contained, or was first mentioned by a function that is internal. */
    readonly internal: boolean,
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
    return (this.knownInlining ??= this.cold ? 'never' : (this.recipe.inlining?.() ?? 'small'));
  }
}

export function defineInstance(cx: Context, key: string, recipe: Recipe): Instance {
  const instance = new Instance(
    cx.instances.size,
    recipe,
    recipe.selfContained === true || cx.building?.internal === true,
  );
  cx.instances.set(key, instance);
  return instance;
}

/** For a function that is made once, and so needs no key. */
export const defineAnonymous = (cx: Context, recipe: Recipe): Instance =>
  defineInstance(cx, `anonymous ${cx.instances.size}`, recipe);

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
