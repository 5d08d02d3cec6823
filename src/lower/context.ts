// What lowering shares across the functions of one session.
import type { FatalDiagnostic } from '../diagnostics/diagnostic';
import { attributeOf, LIBRARY_CRATE, type DefId, type Names } from '../resolve/defs';
import type { Tables } from '../resolve/table';
import type { Dialect } from '../syntax/dialect';
import type { Program } from '../types/program';
import type { Signatures } from '../types/signatures';
import type { Ty, Types } from '../types/ty';
import { aheadTables, FIRST_STORED_TYPE_ID, settingsOf } from './ahead/format';
import { StoredLibrary } from './ahead/library';
import type { IntrinsicTable } from './body/intrinsic';
import type { Callee } from './instances/callees';
import type { Instance } from './instances/instance';
import type { VtablePlan } from './instances/vtables';
import type { Layout } from './layout/layout';
import type { IntScalar, Part, Shape, StaticMemory, Target } from './lowered';

export interface LoweringOptions {
  readonly program: Program;
  readonly target: Target;
  readonly memory: StaticMemory;
  readonly intrinsics: IntrinsicTable;
  readonly overflowChecks: boolean;
  /** The functions and statics of every crate but the library. */
  readonly userItems: () => Iterable<DefId>;
  /** The instances that were lowered when rsi was built. */
  readonly ahead?: { readonly bytes: Buffer; readonly tables: Tables };
  /** Given while those are being made. There is then no program, and so no crate to take the dialect from. */
  readonly recording?: { readonly blocks: Block[]; readonly dialect: Dialect };
}

/** A piece of static memory. Any of its `words` may be a pointer, and none of its `bytes`. */
export interface Block {
  readonly offset: number;
  readonly size: number;
  readonly align: number;
  readonly contents: Layout | 'words' | 'bytes';
}

/** A constant or static in guest memory. */
export interface Stored {
  readonly offset: number;
  readonly layout: Layout;
  ready: boolean;
  failure?: FatalDiagnostic;
}

export class Context {
  readonly program: Program;
  readonly types: Types;
  readonly names: Names;
  readonly signatures: Signatures;
  readonly target: Target;
  readonly usize: IntScalar;
  readonly isize: IntScalar;

  /** `null` while the layout is being computed. */
  readonly layouts = new Map<Ty, Layout | null>();
  /** The scalars that a small type is copied as; `null` if it has no such list. */
  readonly scalarLists = new Map<Shape, readonly Part[] | null>();
  readonly tails = new Map<Ty, Ty>();
  readonly typeDepths = new Map<Ty, number>();
  /** By `fnDef` type. */
  readonly callees = new Map<Ty, Callee>();
  /** By their kind and the type that they are made from. */
  readonly instances = new Map<string, Instance>();
  /** By `id`. */
  readonly allInstances: Instance[] = [];
  /** By trait. */
  readonly vtablePlans = new Map<DefId, VtablePlan>();
  readonly vtables = new Map<Ty, number>();
  /** Those whose `TypeId` was asked for. */
  readonly identifiedTypes = new Map<number, Ty>();
  readonly constants = new Map<Ty, Stored>();
  readonly statics = new Map<DefId, Stored>();
  readonly strings = new Map<string, { readonly offset: number; readonly length: number }>();
  /** By alignment and bytes. */
  readonly promoted = new Map<string, number>();
  /** By span. */
  readonly locations = new Map<number, number>();
  /** How many optimised drafts are being made, each for the one before. */
  inliningDepth = 0;
  building: Instance | undefined = undefined;
  private openedLibrary: StoredLibrary | null | undefined = undefined;

  constructor(readonly options: LoweringOptions) {
    this.program = options.program;
    this.types = this.program.types;
    this.names = this.program.names;
    this.signatures = this.program.signatures;
    this.target = options.target;
    this.usize = this.target.pointerBytes === 8 ? 'u64' : 'u32';
    this.isize = this.target.pointerBytes === 8 ? 'i64' : 'i32';
  }

  /** That of the first crate after the library. It decides what belongs to no one crate. */
  get programDialect(): Dialect {
    return this.options.recording?.dialect ?? this.names.dialect(LIBRARY_CRATE + 1);
  }

  get globalAllocator(): DefId | undefined {
    return [...this.options.userItems()].find((def) => attributeOf(this.names.def(def), 'global_allocator'));
  }

  /** Nothing, if this program's library functions would not be lowered as the stored ones were. */
  get storedLibrary(): StoredLibrary | null {
    if (this.openedLibrary !== undefined) return this.openedLibrary;
    const { ahead } = this.options;
    const tables = ahead && aheadTables(ahead.tables);
    const fits = tables?.settings.get(settingsOf(this)) && this.globalAllocator === undefined;
    return (this.openedLibrary = ahead && tables && fits ? new StoredLibrary(this, ahead.bytes, tables) : null);
  }

  /** Gives the number in its `TypeId`. */
  identify(ty: Ty): number {
    const id = this.options.recording ? FIRST_STORED_TYPE_ID + ty.hash : (this.storedLibrary?.idOf(ty) ?? ty.id);
    if ((this.identifiedTypes.get(id) ?? ty) !== ty) throw new Error('two stored types have the same hash');
    this.identifiedTypes.set(id, ty);
    return id;
  }

  get memory(): StaticMemory {
    return this.options.memory;
  }
}
