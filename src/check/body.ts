// The checks that follow type checking, on one body and the closures in it.
import type { Body } from '../hir/hir';
import type { Crate } from '../resolve';
import type { TypeContext } from '../types/context';
import type { TypeQueries } from '../types/program';
import { checkAlphaConstant } from './alpha/constants';
import { checkTransmutes } from './alpha/transmutes';
import { checkBorrows } from './borrow';
import { checkConstantRules, isConstantContext } from './constants';

import { checkPatterns } from './patterns';
import { ItemRegions, type ErasedAnswers } from './regions/context';
import { TypeFacts } from './regions/facts';
import { checkItemLifetimes, isDerived } from './regions/items';
import { checkUnsafety } from './unsafety';

/**
 * Reports what is wrong with a body's patterns, unsafe code, moves and borrows. The body need not be the stored one of
 * its definition: then its own parameters and return type are its signature. With `lints`, warns of unused variables.
 */
export type BodyChecker = (body: Body, lints?: boolean) => void;

export function createBodyChecker(program: TypeContext, facts = new TypeFacts(program)): BodyChecker {
  // New impls give an item new queries, so stale answers are never found.
  const answers = new WeakMap<TypeQueries, ErasedAnswers>();

  function checkFlow(body: Body, lints: boolean): void {
    const queries = program.within(body.def);
    if (!answers.has(queries)) answers.set(queries, { normalForms: new Map(), impls: new Map() });
    const isConstant = isConstantContext(program, body.def);
    if (isConstant) checkConstantRules(program, body);
    if (isConstant && program.names.dialect(program.names.def(body.def).crate).plainConstants)
      checkAlphaConstant(program, body);
    const item = new ItemRegions(facts, body.def, answers.get(queries)!);
    checkBorrows(item, body, { isConstant, lints });
    for (const constant of item.inlineConstants) checkFlow(constant, lints);
  }

  return (body, lints = true) => {
    if (body.hasErrors || !checkPatterns(program, body)) return;
    checkUnsafety(program, body);
    if (program.names.dialect(program.names.def(body.def).crate).alphaTransmute) checkTransmutes(program, body);
    checkFlow(body, lints);
  };
}

/** Checks the lifetimes in a crate's declarations, then each of its bodies, all of which have been type checked. */
export function checkBodies(program: TypeContext, { items, bodies }: Crate): void {
  const facts = new TypeFacts(program);
  checkItemLifetimes(facts, items);
  const check = createBodyChecker(program, facts);
  for (const def of bodies) {
    const body = program.body(def);
    if (body && !isDerived(program, def)) check(body);
  }
}
