// Follows each loan for as long as something that holds it is live, and finds the accesses that it forbids.
import type { TypeContext } from '../../types/context';
import { resets, type Access, type Graph, type Loan, type Point } from '../flow/graph';
import { contains, hasDestructor, isIndirect, overlap, type Place } from '../flow/places';
import type { BodyRegions, Edge, Region } from '../regions/context';
import { Liveness } from './liveness';
import { LoanReporter } from './report-loans';

export interface Conflict {
  readonly borrow: Access;
  readonly loan: Loan;
  /** Absent where a local must outlast a body that never reaches its end. */
  readonly access: Access | undefined;
  /** The regions that the loan must outlive. */
  readonly reached: ReadonlyMap<Region, Edge | undefined>;
  /** One of them that outlasts the body. */
  readonly universal: Region | undefined;
}

export const isExclusive = ({ kind }: Loan): boolean => kind !== 'shared' && kind !== 'raw' && kind !== 'guard';

/** Whether the kinds of access and loan exclude each other, wherever they are. */
function isForbidden(loan: Loan, access: Access): boolean {
  const isReserved = access.point > loan.point && access.point < loan.activation;
  const forbidsReads = isExclusive(loan) && !isReserved;
  switch (access.action) {
    case 'copy':
    case 'update':
    case 'discriminant':
    case 'length':
      return forbidsReads;
    case 'borrow': {
      const other = access.loan!;
      if (other.kind === 'guard') return false;
      if (!isExclusive(other)) return forbidsReads;
      return isExclusive(loan) || other.activation === other.point;
    }
    case 'activate':
      return access.loan !== loan && !isExclusive(loan);
    case 'move':
    case 'drop':
      return loan.kind !== 'guard';
    case 'write':
    case 'replace':
      return true;
    default:
      return false;
  }
}

/** Whether the access reaches the borrowed place. */
function touches(program: TypeContext, loan: Loan, borrowed: Place, { action, place }: Access): boolean {
  const found = overlap(program, borrowed, place);
  if (found === 'apart') return false;
  if (found === 'aliased') return true;
  if (place.path.length > borrowed.path.length) return loan.kind !== 'guard';
  for (const projection of borrowed.path.slice(place.path.length)) {
    if (action === 'length') return false;
    if (action === 'drop' || action === 'replace') {
      if (isIndirect(projection)) return false;
      if (hasDestructor(program, projection.base)) return true;
    } else if ((action === 'write' || action === 'discriminant') && projection.kind === 'deref') return false;
  }
  return true;
}

export function checkLoans(graph: Graph, cx: BodyRegions): void {
  if (graph.loans.length === 0) return;
  const { program } = cx;
  const liveness = new Liveness(graph, cx);
  const reporter = new LoanReporter(graph, cx, liveness);
  /** For each step, the last loan that was found live there. */
  const liveLoan = new Int32Array(graph.steps.length).fill(-1);
  const conflicts: Conflict[] = [];

  for (const loan of graph.loans) {
    const borrow = graph.accessAt(loan.point);
    const { local, path } = borrow.place;
    const reached = cx.reach(loan.region);
    let universal: Region | undefined;
    const mark = (points: readonly Point[]): void => points.forEach((point) => (liveLoan[point] = loan.point));
    for (const region of reached.keys()) {
      if (cx.isUniversal(region)) universal ??= region;
      if (universal !== undefined) break;
      for (const holder of liveness.holdersOf(region)) {
        mark(liveness.usePoints(holder));
        mark(liveness.dropPoints(holder, region));
      }
    }

    const before = conflicts.length;
    graph.walkForwards(loan.point, graph.horizon(local, local.points.at(-1)!), (step) => {
      if (universal === undefined && liveLoan[step.point] !== loan.point) return false;
      if (step.place?.local !== local) return true;
      const access = step as Access;
      if (isForbidden(loan, access) && touches(program, loan, borrow.place, access))
        conflicts.push({ borrow, loan, access, reached, universal });
      // Once a pointer is overwritten, what was borrowed through it is no longer reached by this path.
      return !resets(step, local) && !(step.action === 'write' && contains(program, access.place, borrow.place));
    });
    if (universal !== undefined && conflicts.length === before && !path.some(isIndirect))
      conflicts.push({ borrow, loan, access: undefined, reached, universal });
  }
  for (const conflict of conflicts) reporter.report(conflict);
}
