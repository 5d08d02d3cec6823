// Marks moves and assignments. Whether a type is `Copy` is left to the recorder, which sees it at concrete arguments.
import type { Expr, ExprOf, Pattern, Place, Statement } from '../hir/hir';
import type { Program } from '../types/program';
import type { Ty } from '../types/ty';
import type { FieldStep, Notes, PlaceNote } from './notes';
import { statementOf, type Probes } from './probes';

const MOVABLE: ReadonlySet<Ty['kind']> = new Set([
  'adt',
  'tuple',
  'array',
  'closure',
  'coroutine',
  'param',
  'projection',
  'opaque',
]);

const mayMove = (ty: Ty): boolean => MOVABLE.has(ty.kind) || (ty.kind === 'ref' && ty.mutable);

/** Whether it lies in a variable of the user's, or in a box that one owns. Naming such a place has no effect. */
function isOwned(place: Place): boolean {
  if (place.kind === 'local') return place.local >= 0;
  if (place.kind === 'field') return isOwned(place.base);
  if (place.kind === 'deref') return place.base.ty.kind === 'adt' && isOwned(place.base);
  return place.kind === 'capture';
}

export class MoveMarker {
  constructor(
    private readonly program: Program,
    private readonly notes: Notes,
    private readonly probes: Probes,
  ) {}

  /** For a place that is used as a value. */
  moveOf(place: Place, into: string | undefined, path: readonly FieldStep[] = []): Statement[] {
    if (!isOwned(place) || !mayMove(place.ty)) return [];
    const note = this.probes.note(this.notes.moves, { ...this.describe(place), path, into }, place.span);
    return [statementOf(this.probes.about('moved', note, place))];
  }

  /** For the parts that a pattern binds by value. */
  movesOutOf(subject: Place, pattern: Pattern, path: readonly FieldStep[] = []): Statement[] {
    if (pattern.kind === 'binding') {
      const moves = pattern.mode === 'value' && mayMove(pattern.ty);
      return moves ? this.moveOf(subject, pattern.name ? `\`${pattern.name}\`` : undefined, path) : [];
    }
    if (pattern.kind !== 'fields') return [];
    const { variant } = pattern;
    return pattern.fields.flatMap(({ index, pattern: part }) =>
      this.movesOutOf(subject, part, [...path, { variant, index }]),
    );
  }

  /** For the fields that `..base` supplies. */
  movesFromBase({ base, fields, variant, ty }: ExprOf<'adt'>, into: string | undefined): Statement[] {
    if (!base) return [];
    const all = this.program.signatures.adt(ty.def).variants[variant].fields.keys();
    const supplied = [...all].filter((index) => !fields.some((field) => field.index === index));
    return supplied.flatMap((index) => this.moveOf(base, into, [{ variant, index }]));
  }

  assignmentTo(place: Place): Statement[] {
    if (!isOwned(place)) return [];
    const note = this.probes.note(this.notes.assignments, this.describe(place), place.span);
    return [statementOf(this.probes.about('assigned', note, place))];
  }

  /** Where an expression puts its operands, to complete "moved into ...". */
  destinationIn(expr: Expr): string | undefined {
    const { names, sources } = this.program;
    switch (expr.kind) {
      case 'call':
        if (expr.origin === 'for') return 'the `for` loop';
        return expr.callee.ty.kind === 'fnDef' && expr.origin !== 'closure'
          ? `\`${this.calleeName(expr.callee)}()\``
          : 'a call';
      case 'closure':
        return 'a closure';
      case 'adt':
        return `a \`${names.def(expr.ty.def).name}\``;
      case 'tuple':
        return 'a tuple';
      case 'array':
        return 'an array';
      case 'assign':
        return `\`${sources.snippet(expr.place.span)}\``;
      case 'return':
        return 'the result';
      default:
        return undefined;
    }
  }

  /** As the program writes it, if it does. */
  private calleeName({ ty, span }: Expr): string {
    const { name } = this.program.names.def(ty.def);
    const written = this.program.sources.snippet(span);
    return /^[\w:]+$/.test(written) && written.endsWith(name) ? written : name;
  }

  private describe(place: Place): PlaceNote {
    const local = place.kind === 'local' ? place.local : undefined;
    return { text: this.program.sources.snippet(place.span), local, span: place.span };
  }
}
