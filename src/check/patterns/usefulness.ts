// Maranget's usefulness algorithm, for all arms in one pass: which values no arm matches, and which arms match none.
// The rows of patterns are split by the constructors in their first column until no column is left.
import type { Ty } from '../../types/ty';
import { WILD, type Column, type Constructor, type Shape, type Shapes } from './shapes';

export interface Row {
  readonly shapes: readonly Shape[];
  readonly guarded: boolean;
  /** The arm, and each alternative taken on the way here: all are reachable if this row is. */
  readonly sources: readonly object[];
  /** False where another branch of the search will tell whether the row is reachable. */
  readonly relevant: boolean;
}

/** The missing values multiply with the columns, and only the first few are shown. */
export const MAX_WITNESSES = 1000;

/** A pattern for each column. */
type Witness = readonly string[];
type Of<Kind extends Constructor['kind']> = Extract<Constructor, { kind: Kind }>;

function expandAlternatives(row: Row): Row[] {
  const [head, ...rest] = row.shapes;
  if (head.kind !== 'or') return [row];
  return head.alternatives.flatMap((alternative) =>
    expandAlternatives({ ...row, shapes: [alternative.shape, ...rest], sources: [...row.sources, alternative] }),
  );
}

/** Cuts a range wherever one of the patterns' ranges starts or ends. */
function splitRange({ low, high }: Of<'range'>, heads: readonly Constructor[], ty: Ty): Constructor[] {
  const cuts = heads.flatMap((head) => (head.kind === 'range' ? [head.low, head.high + 1n] : []));
  if (ty.kind === 'bool') cuts.push(1n);
  const starts = [low, ...new Set(cuts.filter((cut) => cut > low && cut <= high))].sort((a, b) => (a < b ? -1 : 1));
  return starts.map((start, index) => ({ kind: 'range', low: start, high: (starts[index + 1] ?? high + 1n) - 1n }));
}

/** Each length that the patterns tell apart, then one open slice for all that are longer. */
function splitSlice(heads: readonly Constructor[], ty: Ty): Constructor[] {
  let [prefix, suffix, longestFixed] = [0, 0, -1];
  for (const head of heads) {
    if (head.kind !== 'slice') continue;
    if (head.open) [prefix, suffix] = [Math.max(prefix, head.prefix), Math.max(suffix, head.suffix)];
    else longestFixed = Math.max(longestFixed, head.prefix + head.suffix);
  }
  const fixed = (length: number): Constructor => ({ kind: 'slice', prefix: length, suffix: 0, open: false });
  prefix = Math.max(prefix, longestFixed + 1 - suffix);
  const open: Constructor = { kind: 'slice', prefix, suffix, open: true };
  if (ty.kind === 'slice') return [...Array.from({ length: prefix + suffix }, (_, length) => fixed(length)), open];
  const length = ty.args[1].value;
  return [typeof length === 'bigint' && length <= prefix + suffix ? fixed(Number(length)) : open];
}

/** Finds, among the constructors that a column was split into, those that a pattern's own covers. */
function coverage(all: readonly Constructor[]): (head: Constructor) => readonly Constructor[] {
  // Variants, literals and the starts of ranges have keys, so that a long `match` is not searched for each arm.
  const keyOf = (by: Constructor): unknown =>
    by.kind === 'variant' ? by.index : by.kind === 'literal' ? by.key : by.kind === 'range' ? by.low : by;
  const positions = new Map(all.map((by, position) => [keyOf(by), position]));
  return (head) => {
    if (head.kind === 'slice') return all.filter((by) => by.kind === 'slice' && coversLength(head, by));
    const first = positions.get(keyOf(head));
    if (head.kind !== 'range') return first === undefined ? [] : [all[first]];
    const isInside = (by: Constructor | undefined): boolean =>
      by?.kind === 'range' && head.low <= by.low && by.high <= head.high;
    if (first === undefined) return all.filter(isInside);
    let end = first;
    while (isInside(all[end])) end++;
    return all.slice(first, end);
  };
}

function coversLength(head: Of<'slice'>, by: Of<'slice'>): boolean {
  const [has, needs] = [by.prefix + by.suffix, head.prefix + head.suffix];
  return head.open ? needs <= has : !by.open && needs === has;
}

/** For each constructor that some pattern names, the rows that can match it, in order. */
function groupRows(rows: readonly Row[], all: readonly Constructor[]): Map<Constructor, Row[]> {
  const coveredBy = coverage(all);
  const groups = new Map<Constructor, Row[]>();
  const wildRows: Row[] = [];
  for (const row of rows) {
    const [head] = row.shapes;
    if (head.kind !== 'built') {
      wildRows.push(row);
      for (const group of groups.values()) group.push(row);
      continue;
    }
    for (const by of coveredBy(head.by)) {
      if (!groups.has(by)) groups.set(by, [...wildRows]);
      groups.get(by)!.push(row);
    }
  }
  return groups;
}

/** The patterns that a head puts in the `count` fields of a constructor that it covers. */
function fieldsUnder(head: Shape, count: number): Shape[] {
  const fields = new Array<Shape>(count).fill(WILD);
  if (head.kind !== 'built') return fields;
  const { by } = head;
  head.fields.forEach((field, index) => {
    fields[by.kind === 'slice' && index >= by.prefix ? count - head.fields.length + index : index] = field;
  });
  return fields;
}

export class Usefulness {
  readonly reachable = new Set<object>();

  constructor(private readonly shapes: Shapes) {}

  private split(ty: Ty, heads: readonly Constructor[]): Constructor[] {
    const literals = new Map(heads.flatMap((head) => (head.kind === 'literal' ? [[head.key, head] as const] : [])));
    const listed = this.shapes.constructorsOf(ty).flatMap((by) => {
      if (by.kind === 'range') return splitRange(by, heads, ty);
      return by.kind === 'slice' ? splitSlice(heads, ty) : [by];
    });
    return [...literals.values(), ...listed];
  }

  /** The values that no row matches; none are sought unless `wanted`. */
  search(given: readonly Row[], columns: readonly Column[], wanted: boolean, isWhole = false): Witness[] {
    if (!wanted && !given.some(({ relevant }) => relevant)) return [];
    if (columns.length === 0) {
      for (const { sources, guarded } of given) {
        for (const source of sources) this.reachable.add(source);
        if (!guarded) return [];
      }
      return wanted ? [[]] : [];
    }

    const [column, ...others] = columns;
    const rows = given.flatMap(expandAlternatives);
    const heads = rows.flatMap(({ shapes: [head] }) => (head.kind === 'built' ? [head.by] : []));
    const wildRows = rows.flatMap((row) =>
      row.shapes[0].kind === 'wild' ? [{ ...row, shapes: row.shapes.slice(1) }] : [],
    );

    // A column that nothing tests is opened only if a value is missing, to see whether its type has any.
    const isOpened = heads.length > 0 || (isWhole && rows.length === 0);
    const all: Constructor[] = isOpened ? this.split(column.ty, heads) : [{ kind: 'unlisted' }];
    const groups = groupRows(rows, all);
    const absent = all.filter((by) => !groups.has(by));

    const unmatched = absent.length > 0 || all.length === 0 ? this.search(wildRows, others, wanted) : [];
    const missing = unmatched.length > 0 ? this.possible(column, absent, isOpened) : [];
    const witnesses: Witness[] = missing.flatMap((by) => {
      const text = this.shapes.show(
        column.ty,
        by,
        this.shapes.fieldsOf(column, by).map(() => '_'),
      );
      return unmatched.map((rest) => [text, ...rest]);
    });
    // Where the wildcard rows alone cover everything, so do they with more rows beside them.
    const wantsMore = wanted && (absent.length === 0 || (unmatched.length > 0 && missing.length === 0) || isWhole);
    for (const [by, group] of groups)
      witnesses.push(
        ...this.searchUnder(by, group, columns, wantsMore && witnesses.length < MAX_WITNESSES, absent.length === 0),
      );
    return witnesses.slice(0, MAX_WITNESSES);
  }

  private possible(column: Column, absent: readonly Constructor[], isOpened: boolean): readonly Constructor[] {
    const isPossible = (by: Constructor): boolean => !this.shapes.isImpossible(column, by);
    if (isOpened) return absent.filter(isPossible);
    return !column.trusted || this.shapes.constructorsOf(column.ty).some(isPossible) ? absent : [];
  }

  private searchUnder(
    by: Constructor,
    rows: readonly Row[],
    columns: readonly Column[],
    wanted: boolean,
    wildsMatter: boolean,
  ): Witness[] {
    const [column, ...others] = columns;
    const fields = this.shapes.fieldsOf(column, by);
    const specialized = rows.map((row): Row => {
      const [head, ...rest] = row.shapes;
      const relevant = row.relevant && (wildsMatter || head.kind === 'built');
      return { ...row, shapes: [...fieldsUnder(head, fields.length), ...rest], relevant };
    });
    return this.search(specialized, [...fields, ...others], wanted).map((witness) => [
      this.shapes.show(column.ty, by, witness.slice(0, fields.length)),
      ...witness.slice(fields.length),
    ]);
  }
}
