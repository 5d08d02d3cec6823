// The answers of the commands that look at a session and change nothing.
import { emitFunction } from '../../jit/listing';
import { failure } from '../driver/files';
import { TARGETS } from '../driver/options';
import type { FunctionRef } from '../lower/lowered';
import { printFunction } from '../lower/print';
import { documentationOf } from '../resolve';
import { LIBRARY_CRATE } from '../resolve/defs';
import { printStatements } from '../syntax/print';
import { membersAt } from './completion';
import { headOf } from './items';
import { retargeted } from './retarget';
import type { Session } from './session';
import { localsNamedIn } from './typing';
import { fieldsText } from './values';
import { canHoldBorrow, type Variable } from './variables';

const LONGEST_VALUE = 60;

function describeVariable(session: Session, variable: Variable): string {
  const { checker } = session;
  const { variables, timeline } = session.runner;
  const missing = variables.missingParts(variable);
  const head = `${variable.mutable ? 'mut ' : ''}${variable.name}: ${session.compilation.program.show(variable.ty)}`;
  if (missing.length > 0)
    return `${head}  (${missing.includes('') ? (timeline.wasMoved(variable) ? 'moved' : 'not set') : 'partly moved'})`;
  // Its value may point to memory that has been freed since.
  if (!checker.allows([[variable, 'shared']]))
    return `${head}  (${canHoldBorrow(variable.ty) ? 'its borrow has ended' : 'may have been moved'})`;
  const value = [...fieldsText(session.compilation, variable.ty, variables.offsetOf(variable))];
  const borrowers = timeline.borrowersOf(variable).filter(
    (other) =>
      variables.byName.get(other.name) === other &&
      checker.allows([[other, 'shared']]) &&
      !checker.allows([
        [variable, 'unique'],
        [other, 'shared'],
      ]),
  );
  const borrowed = borrowers.length > 0 ? `  (borrowed by ${borrowers.map(({ name }) => name).join(', ')})` : '';
  return `${head} = ${value.slice(0, LONGEST_VALUE).join('')}${value.length > LONGEST_VALUE ? '…' : ''}${borrowed}`;
}

export const describeVariables = (session: Session): string[] => [
  ...[...session.runner.variables.byName.values()].map((variable) => describeVariable(session, variable)),
  ...session.heldNames().map((name) => `${name}  (held until its type is known)`),
];

/** Of an item, by its path, or of a method, by a call without its parentheses. */
export function describeItem(session: Session, code: string): { readonly head: string; readonly text: string }[] {
  const { compilation } = session;
  const { names, signatures } = compilation;
  const { word, members } = membersAt(session, code.replace(/(!|\(\))$/, ''));
  const defs = members.flatMap(({ name, def }) => (name.replace(/!$/, '') === word ? (def ?? []) : []));
  if (defs.length === 0) throw failure(`nothing called \`${code}\` has documentation here`);
  return [...new Set(defs)].map((def) => {
    const { parent, crate } = names.def(def);
    const owner = names.def(parent);
    const home =
      owner.kind === 'impl'
        ? `impl ${compilation.program.show(signatures.implHeader(parent).selfType)}`
        : names.importPath(owner.kind === 'trait' ? parent : def);
    return {
      head: `${crate === LIBRARY_CRATE ? `// ${home}\n` : ''}${headOf(compilation, def)}`,
      text: documentationOf(names, def).trim(),
    };
  });
}

/** Nothing if there are errors, which are reported. */
export const expansionOf = (session: Session, code: string): string | undefined =>
  session.peek(code, ({ statements }) =>
    session.report() ? undefined : printStatements(session.compilation, statements),
  );

function functionNamed(session: Session, code: string): FunctionRef | undefined {
  const { program, engine } = session.compilation;
  const ty = session.typeOf(code);
  if (!ty) return undefined;
  if (ty.kind !== 'fnDef') throw failure(`\`${code}\` is not a function: its type is \`${program.show(ty)}\``);
  return engine.lowering.functionOf(
    ty.def,
    ty.args.filter(({ kind }) => kind !== 'region'),
  );
}

export type Stage = 'hir' | 'llvm-ir' | 'asm';

function listingOf(session: Session, entry: FunctionRef, stage: Stage): string {
  const { engine, options } = session.compilation;
  if (stage === 'hir') return printFunction(engine.lowering.optimizedBody(entry));
  return emitFunction({ program: engine.lowering, machine: engine.machine, entry, tailCalls: options.release }, stage);
}

/** `argument` names a function, and before that it may name a target. Nothing if there are errors, which are reported. */
export function codeOf(session: Session, argument: string, stage: Stage): string | undefined {
  const [, firstWord = '', rest] = /^(\S+)\s+([^]+)/.exec(argument) ?? [];
  const target = TARGETS.get(firstWord);
  const name = target ? rest : argument;
  const show = (within: Session): string | undefined => {
    const entry = functionNamed(within, name);
    return entry && listingOf(within, entry, stage);
  };
  if (!target || target === session.compilation.options.target) return show(session);
  if (session.peek(name, ({ statements }) => statements.some((each) => localsNamedIn(each).length > 0)))
    throw failure(`the variables belong to this session's target: name the function itself`);
  return retargeted(session, target, show);
}
