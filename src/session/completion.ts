// What can stand at the cursor: names in scope, the rest of a path, or the members of the receiver's real type.
import { NO_SPAN } from '../diagnostics/span';
import { MACROS, TYPES, VALUES } from '../resolve/scope';
import { keywordsOf } from '../syntax/keywords';
import { classOf, lex, type Lexeme } from '../syntax/lexer';
import { headOf, isHidden, membersOfType, membersOfValue, type Member } from './items';
import type { Session } from './session';
import { runs } from './typing';

const WORD_AT_END = /[\p{L}\p{N}_]*$/u;
const PATH_AT_END = /(?:[\p{L}_][\p{L}\p{N}_]*::)+$/u;
const CLOSERS: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': ';}' };
const RECEIVER = '__receiver';

/** Where the chain of calls, fields and indices that ends the code begins. */
function receiverStart(lexemes: readonly Lexeme[], keywords: ReturnType<typeof keywordsOf>): number {
  const isOperand = (lexeme: Lexeme): boolean =>
    ['string', 'character', 'number'].includes(classOf(lexeme)) ||
    (classOf(lexeme) === 'word' && (!keywords.has(lexeme.image) || /^(true|false|self|await)$/.test(lexeme.image)));
  let [depth, angles, index] = [0, 0, lexemes.length];
  for (; index > 0; index--) {
    const { image } = lexemes[index - 1];
    const next = lexemes.at(index)?.image;
    if (image === ')' || image === ']') depth++;
    else if (depth > 0) depth -= image === '(' || image === '[' ? 1 : 0;
    else if (/^>+$/.test(image) && (angles > 0 || next === '(' || next === '::')) angles += image.length;
    else if (angles > 0) angles -= image === '<' ? 1 : 0;
    else if (
      image === '!'
        ? !(index > 1 && isOperand(lexemes[index - 2]))
        : !isOperand(lexemes[index - 1]) && !['.', '::', '?'].includes(image)
    )
      break;
  }
  return lexemes.at(index)?.startOffset ?? Infinity;
}

function closersOf(lexemes: readonly Lexeme[]): string {
  const open: string[] = [];
  for (const { image } of lexemes) {
    if (CLOSERS[image]) open.push(CLOSERS[image]);
    else if (')]}'.includes(image)) open.pop();
  }
  return open.reverse().join('');
}

/** `code` ends just before the dot. What leads up to the receiver may declare it, so that is tried first. */
function membersAfter(session: Session, code: string, prefix: string): Member[] {
  const lexemes = lex(code);
  const start = receiverStart(lexemes, keywordsOf(session.names.crate.dialect));
  const probe = `{ let ${RECEIVER} = &${code.slice(start)}; loop {} }`;
  const closers = closersOf(lexemes.filter(({ startOffset }) => startOffset < start));
  for (const text of [`${code.slice(0, start)}${probe}${closers};`, probe]) {
    const members = session.peek(text, ({ statements }) => {
      const { context: fx } = session.checker.infer(statements.filter(runs));
      const reference = [...fx.locals.values()].find(({ name }) => name === RECEIVER);
      const ty = reference && fx.inference.resolve(reference.ty).args.at(0);
      return ty && ty.kind !== 'error' ? membersOfValue(session, fx, ty, prefix) : undefined;
    });
    if (members) return members;
  }
  return [];
}

/** The items that may follow `path::`, or with no path those in scope. */
function namesAfter(session: Session, path: readonly string[], prefix: string): Member[] {
  const { compilation, names, runner } = session;
  const { program, signatures, types } = compilation;
  const found = names
    .completions(path)
    .filter((name) => name.startsWith(prefix))
    .sort()
    .flatMap((name): Member[] => {
      const variable = path.length === 0 ? runner.variables.byName.get(name) : undefined;
      if (variable) return [{ name, detail: program.show(variable.ty) }];
      const full = [...path, name.replace(/!$/, '')];
      const def = name.endsWith('!')
        ? names.lookup(full, MACROS)
        : (names.lookup(full, TYPES) ?? names.lookup(full, VALUES));
      if (def === undefined) return [{ name, detail: '' }];
      return isHidden(compilation, def) ? [] : [{ name, def, detail: headOf(compilation, def) }];
    });
  if (path.length === 0) return found;

  const owner = names.lookup(path, TYPES);
  const kind = owner === undefined ? undefined : compilation.names.def(owner).kind;
  if (kind === 'trait') {
    const members = compilation.names
      .members(owner!)
      .map((def) => ({ name: compilation.names.def(def).name, def, detail: headOf(compilation, def) }));
    return members.filter(({ name, def }) => name.startsWith(prefix) && !isHidden(compilation, def));
  }
  const { context: fx } = session.checker.infer([]);
  const isType = kind === 'struct' || kind === 'enum' || kind === 'union' || kind === 'typeAlias';
  const ty = isType
    ? types.instantiate(signatures.typeOf(owner!), fx.solver.freshArgs(owner!, NO_SPAN, []))
    : types.primitive(path.join('::'));
  const members = ty ? membersOfType(session, fx, ty, prefix) : [];
  compilation.diagnostics.take();
  return [...found, ...members];
}

/** The word that the code ends in, and all that it could be the start of. */
export function membersAt(session: Session, code: string): { readonly word: string; readonly members: Member[] } {
  const word = WORD_AT_END.exec(code)![0];
  const before = code.slice(0, code.length - word.length);
  if (/[^.]\.$/.test(before)) return { word, members: membersAfter(session, before.slice(0, -1), word) };
  // In `use std::io::{Read, Wr`, the path stands before the brace.
  const path =
    PATH_AT_END.exec(before.replace(/(?<=::)\{[^{}]*$/, ''))?.[0]
      .split('::')
      .slice(0, -1) ?? [];
  if (path.length > 0) return { word, members: namesAfter(session, path, word) };
  if (word === '') return { word, members: [] };
  const keywords = [...keywordsOf(session.names.crate.dialect).keys()].filter((name) => name.startsWith(word));
  return { word, members: [...namesAfter(session, [], word), ...keywords.map((name) => ({ name, detail: '' }))] };
}
