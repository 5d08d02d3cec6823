// Syntax that old tutorials show but that was gone by the alpha dialect. Each error names what replaced it.
import type { Span } from '../../diagnostics/span';
import type { Token } from '../token';
import { describeToken } from './faults';
import type { Form, Parser } from './parser';

export function removedForm(p: Parser, span: Span, form: string, replacement: string): never {
  return p.fail(span, `${form} was removed from Rust: use ${replacement}`);
}

function unexpected(p: Parser, token: Token, wanted: string): never {
  return p.fail(token.span, `expected ${wanted}, found ${describeToken(token)}`, { label: `expected ${wanted}` });
}

export const removedTypeForms = (): Record<'~' | '@' | '|' | '||' | 'reserved', Form<never>> => {
  const closureType: Form<never> = (p, { span }) =>
    removedForm(p, span, 'the closure type `|A| -> B`', 'a type parameter with an `Fn` or `FnMut` bound');
  return {
    '~': (p, { span }) => {
      if (p.at('[')) return removedForm(p, span, '`~[T]`', '`Vec<T>`');
      return p.atWord('str') ? removedForm(p, span, '`~str`', '`String`') : removedForm(p, span, '`~T`', '`Box<T>`');
    },
    '@': (p, { span }) => removedForm(p, span, '`@T`', '`Rc<T>`'),
    '|': closureType,
    '||': closureType,
    reserved: (p, first) => {
      if (first.text === 'proc') return removedForm(p, first.span, 'the type `proc()`', '`FnOnce`');
      if (first.text === 'typeof') return p.fail(first.span, '`typeof` is reserved but unimplemented', {}, 'E0516');
      return unexpected(p, first, 'type');
    },
  };
};

export const removedOperandForms = (): Record<'~' | '@' | 'ref' | 'reserved', Form<never>> => ({
  '~': (p, { span }) => {
    if (!p.dialect.alphaSyntax) {
      const help = [{ text: 'use `!` for bitwise not', edit: { span, replacement: '!' } }];
      return p.fail(span, '`~` cannot be used as a unary operator', { help });
    }
    if (p.at('[')) return removedForm(p, span, '`~[..]`', '`vec![..]`, a `Vec<T>`');
    if (p.token.text[0] === '"') return removedForm(p, span, '`~"text"`', '`"text".to_string()`, a `String`');
    return removedForm(p, span, '`~value`', '`Box::new(value)`');
  },
  '@': (p, first) =>
    p.dialect.alphaSyntax
      ? removedForm(p, first.span, '`@value`', '`Rc::new(value)`')
      : unexpected(p, first, 'expression'),
  ref: (p, first) =>
    p.at('|') || p.at('||')
      ? removedForm(p, first.span, '`ref ||`', 'a plain closure, which captures by reference')
      : unexpected(p, first, 'expression'),
  reserved: (p, first) => {
    if (first.text === 'proc') return removedForm(p, first.span, '`proc() { }`', 'a `move` closure');
    const unstable = first.text === 'yield' || first.text === 'become' || (first.text === 'try' && p.at('{'));
    if (!unstable) return unexpected(p, first, 'expression');
    return p.fail(first.span, `\`${first.text}\` expressions are experimental`, {}, 'E0658');
  },
});
