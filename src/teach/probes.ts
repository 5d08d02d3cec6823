// Builds the HIR that calls `stdlib/rust/observe.rs`.
import type { Span } from '../diagnostics/span';
import type { Expr, Place, Statement } from '../hir/hir';
import type { Program } from '../types/program';
import type { Ty } from '../types/ty';

/** Far below the compiler's own locals and statements. */
const FIRST_ID = -(2 ** 24);

export const statementOf = (expr: Expr): Statement => ({ kind: 'expr', expr, span: expr.span });

export const preceded = (statements: Statement[], tail: Expr): Expr =>
  statements.length === 0 ? tail : { kind: 'block', statements, tail, ty: tail.ty, span: tail.span };

export class Probes {
  private nextId = FIRST_ID;

  constructor(private readonly program: Program) {}

  call(name: string, span: Span, args: Expr[], typeArgs: readonly Ty[] = [], ty = this.program.types.unit): Expr {
    const { types, names } = this.program;
    const callee: Expr = {
      kind: 'function',
      ty: types.make('fnDef', names.libraryItem(`observe::${name}`), typeArgs),
      span,
    };
    return { kind: 'call', callee, args, ty, span };
  }

  /** Adds the note to its list, and gives its number. */
  note<Note>(list: Note[], note: Note, span: Span): Expr {
    return { kind: 'integer', value: BigInt(list.push(note) - 1), ty: this.program.types.int.u32, span };
  }

  addressOf(place: Place): Expr {
    return { kind: 'rawBorrow', place, ty: this.program.types.ptr(place.ty, false), span: place.span };
  }

  /** A call that takes a note and the address of a place. */
  about(name: string, note: Expr, place: Place, ty?: Ty): Expr {
    return this.call(name, place.span, [note, this.addressOf(place)], [place.ty], ty);
  }

  get guardType(): Ty {
    return this.program.types.adt(this.program.names.libraryItem('observe::Guard'));
  }

  /** Keeps the value in a variable of the compiler's own. */
  keep(init: Expr): { readonly statement: Statement; readonly place: Place } {
    const { ty, span } = init;
    const local = this.nextId--;
    const pattern = {
      kind: 'binding',
      local,
      name: '',
      mode: 'value',
      mutable: false,
      variableType: ty,
      ty,
      span,
    } as const;
    return { statement: { kind: 'let', id: local, pattern, init, span }, place: { kind: 'local', local, ty, span } };
  }
}
