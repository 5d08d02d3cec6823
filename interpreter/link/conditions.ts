// Links conditions and switches as branches, so that no boolean is computed only to be tested.
import type { CompareOp, Value } from '../../src/lower/lowered';
import { BYTES, isFloat, Step, type Handler, type Numeric } from '../step';
import { linkBig, linkChecked, signedness } from './arithmetic';
import type { Chain } from './chain';
import { linkWord } from './conversions';
import { integer, linkOperand } from './values';

const MAX_TABLE_LENGTH = 512n;

/** Whether the value is 0 or 1 by its form. */
function isCondition(value: Value): boolean {
  if (value.kind === 'compare' || value.kind === 'overflows') return true;
  if (value.kind === 'integer') return value.value === 0n || value.value === 1n;
  if (value.kind !== 'arithmetic') return false;
  const isLogical = value.op === 'and' || value.op === 'or' || value.op === 'xor';
  return isLogical && isCondition(value.left) && isCondition(value.right);
}

/** Ends the chain with a branch, and gives its first step. */
export function linkBranch(chain: Chain, condition: Value, yes: Step, no: Step): Step {
  switch (condition.kind) {
    case 'integer':
      return chain.finish(condition.value === 0n ? no : yes);
    case 'compare':
      return linkComparison(chain, condition.op, condition.left, condition.right, yes, no);
    case 'overflows':
      linkChecked(chain, chain.temporary(), condition.op, condition.left, condition.right, yes);
      return chain.finish(no);
    case 'select': {
      const then = linkBranch(chain.fork(), condition.then, yes, no);
      return linkBranch(chain, condition.condition, then, linkBranch(chain.fork(), condition.otherwise, yes, no));
    }
    case 'arithmetic': {
      const { op, left, right } = condition;
      if (op === 'xor' && right.kind === 'integer' && right.value === 1n) return linkBranch(chain, left, no, yes);
      if ((op !== 'and' && op !== 'or') || !isCondition(condition)) break;
      const second = linkBranch(chain.fork(), right, yes, no);
      return op === 'and' ? linkBranch(chain, left, second, no) : linkBranch(chain, left, yes, second);
    }
    default:
  }
  return linkTest(chain, 'equal', condition, integer('u8', 0), no, yes);
}

function linkComparison(chain: Chain, op: CompareOp, left: Value, right: Value, yes: Step, no: Step): Step {
  switch (op) {
    case 'ne':
      return linkComparison(chain, 'eq', left, right, no, yes);
    case 'gt':
      return linkComparison(chain, 'lt', right, left, yes, no);
    case 'ge':
      return linkComparison(chain, 'le', right, left, yes, no);
    case 'eq':
      if (right.kind === 'integer' && isCondition(right) && isCondition(left)) {
        return right.value === 0n ? linkBranch(chain, left, no, yes) : linkBranch(chain, left, yes, no);
      }
      return linkTest(chain, 'equal', left, right, yes, no);
    case 'lt':
      return linkTest(chain, 'less', left, right, yes, no);
    case 'le': {
      if (!isFloat(left.scalar)) return linkTest(chain, 'less', right, left, no, yes);
      const { lessOrEqual } = chain.core.steps.floats[left.scalar];
      chain.add(lessOrEqual, 0, linkOperand(chain, left), linkOperand(chain, right)).otherwise = no;
      return chain.finish(yes);
    }
  }
}

function testHandler(chain: Chain, test: 'equal' | 'less', scalar: Numeric): Handler {
  const { floats, narrow, wide } = chain.core.steps;
  if (isFloat(scalar)) return floats[scalar][test];
  if (scalar === 'u8') return narrow[`${test}Bytes`];
  const steps = BYTES[scalar] === 8 ? wide : narrow;
  return test === 'equal' ? steps.equal : steps[`less${signedness(scalar)}`];
}

const holdsIf = (condition: boolean): number | undefined => (condition ? 1 : undefined);

function linkTest(chain: Chain, test: 'equal' | 'less', left: Value, right: Value, yes: Step, no: Step): Step {
  const scalar = left.scalar === 'i8' && test === 'equal' ? 'u8' : chain.numeric(left.scalar);
  if (BYTES[scalar] === 16) {
    const compute = (a: bigint, b: bigint): number | undefined => holdsIf(test === 'equal' ? a === b : a < b);
    linkBig(chain, chain.temporary(), 'u8', [left, right], compute).otherwise = no;
  } else {
    const link = scalar === 'u8' ? linkOperand : linkWord;
    chain.add(testHandler(chain, test, scalar), 0, link(chain, left), link(chain, right)).otherwise = no;
  }
  return chain.finish(yes);
}

export type Case = readonly [value: bigint, target: Step];

export function linkSwitch(chain: Chain, value: Value, cases: readonly Case[], otherwise: Step): Step {
  if (cases.length === 0) return chain.finish(otherwise);
  if (cases.length === 1) {
    return linkComparison(chain, 'eq', value, integer(value.scalar, cases[0][0]), cases[0][1], otherwise);
  }
  const { switches } = chain.core.steps;
  const scalar = chain.numeric(value.scalar);
  const size = BYTES[scalar];
  let step: Step;
  if (size === 1 || (size < 16 && cases.every(([key]) => key >= 0n && key < MAX_TABLE_LENGTH))) {
    const table: Step[] = [];
    for (const [key, target] of cases.toReversed()) {
      const index = Number(size === 1 ? BigInt.asUintN(8, key) : key);
      while (table.length <= index) table.push(otherwise);
      table[index] = target;
    }
    const run = size === 1 ? switches.table8 : size === 8 ? switches.table64 : switches.table32;
    step = new Step(run, table, 0, size === 1 ? linkOperand(chain, value) : linkWord(chain, value));
  } else {
    const targets = new Map<number | bigint, Step>();
    for (const [key, target] of cases.toReversed()) {
      targets.set(key, target);
      if (key >= -(2n ** 53n) && key < 2n ** 53n) targets.set(Number(key), target);
    }
    step = new Step(switches.sparse, { scalar, targets }, 0, linkOperand(chain, value));
  }
  step.otherwise = otherwise;
  return chain.finish(step);
}
