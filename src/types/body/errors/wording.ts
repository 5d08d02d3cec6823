// How a missing trait is put to the user. The library's everyday traits have words of their own.
import type { Help } from '../../../diagnostics/diagnostic';
import { LIBRARY_CRATE, type DefId } from '../../../resolve/defs';
import { isNumeric } from '../../inference';
import type { Cause } from '../../traits/obligations';
import type { Ty } from '../../ty';
import type { BodyContext } from '../context';

const DERIVABLE = new Set(['Clone', 'Copy', 'Debug', 'Default', 'PartialEq', 'Eq', 'PartialOrd', 'Ord', 'Hash']);

/** How to give the type the trait, where that is in the user's hands. */
export function helpToImplement(fx: BodyContext, ty: Ty, trait: DefId): Help[] {
  const { name, crate, auto } = fx.names.def(trait);
  if (trait === fx.cx.known.sized) return [];
  if (ty.kind === 'param') return [{ text: `add the bound \`${ty.name}: ${fx.names.importPath(trait)}\`` }];
  if (ty.kind !== 'adt' || fx.names.def(ty.def).crate !== fx.crate || auto) return [];
  const own = fx.names.def(ty.def).name;
  const isDerivable = crate === LIBRARY_CRATE && DERIVABLE.has(name);
  return [{ text: isDerivable ? `add \`#[derive(${name})]\` to \`${own}\`` : `implement \`${name}\` for \`${own}\`` }];
}

export interface Wording {
  readonly message: string;
  readonly advice?: string;
}

const COPY_FIRST = 'the items are references: `.copied()` or `.cloned()` gives their values';

function forSharing(fx: BodyContext, { kind, def }: Ty): string | undefined {
  const name = kind === 'adt' && fx.names.def(def).crate === LIBRARY_CRATE ? fx.names.def(def).name : '';
  if (name === 'Rc') return 'use an `Arc`, whose counts are atomic';
  return name === 'RefCell' || name === 'Cell' ? 'use a `Mutex`, an `RwLock` or an atomic' : undefined;
}

function forIndexing(container: Ty, index: Ty): string | undefined {
  if (container.kind === 'str')
    return 'a string is indexed by ranges of bytes; for a character, use `.chars().nth(..)`';
  return container.kind === 'slice' && isNumeric(index)
    ? 'an index is a `usize`: convert it with `as usize`'
    : undefined;
}

function forResidual(fx: BodyContext, returned: Ty): string {
  const is = (path: string): boolean => returned.def === fx.names.libraryItem(path);
  if (is('result::Result')) return 'turn an `Option` into a `Result` first, with `.ok_or(..)`';
  if (is('option::Option')) return 'turn a `Result` into an `Option` first, with `.ok()`';
  return 'make the function return a `Result` or an `Option`, or handle the failure here with `match` or `expect`';
}

/** `clause` is a resolved `implements` clause that does not hold. */
export function wordMissingTrait(fx: BodyContext, clause: Ty, cause: Cause): Wording {
  const { name, crate } = fx.names.def(clause.def);
  const [subject, argument] = clause.args;
  const [self, other] = clause.args.map((arg) => `\`${fx.show(arg)}\``);
  const plain = `the trait bound \`${fx.show(clause)}\` is not satisfied`;
  if (cause.operator && other) {
    const advice = clause.args.every(isNumeric)
      ? 'numbers are never converted implicitly: cast one side with `as`'
      : undefined;
    return { message: `the operator \`${cause.operator}\` cannot combine ${self} with ${other}`, advice };
  }
  switch (crate === LIBRARY_CRATE ? name : '') {
    case 'Sized':
      return {
        message: `the size of ${self} is not known before the program runs`,
        advice: 'keep it behind a pointer, such as `&` or `Box`',
      };
    case 'Send':
      return { message: `${self} cannot be sent between threads safely`, advice: forSharing(fx, subject) };
    case 'Sync':
      return { message: `${self} cannot be shared between threads safely`, advice: forSharing(fx, subject) };
    case 'Display': {
      const hasDebug = fx.solver.implementsTrait(subject, fx.names.libraryItem('fmt::Debug')) !== 'no';
      const advice = hasDebug ? 'in a format string, `{:?}` shows it as a programmer would write it' : undefined;
      return { message: `${self} does not implement \`Display\`, so it cannot be formatted with \`{}\``, advice };
    }
    case 'Debug':
      return { message: `${self} does not implement \`Debug\`, so it cannot be formatted with \`{:?}\`` };
    case 'Iterator':
    case 'IntoIterator': {
      const isText = subject.kind === 'ref' && subject.args[0].kind === 'str';
      const advice = isText
        ? 'call `.chars()` or `.bytes()`'
        : isNumeric(subject)
          ? 'to count, write a range: `0..n`'
          : undefined;
      return { message: `${self} is not an iterator`, advice };
    }
    case 'FromIterator':
    case 'Sum':
    case 'Product': {
      const verb = { FromIterator: 'collecting', Sum: 'adding up', Product: 'multiplying' }[name];
      const advice = name === 'FromIterator' && argument.kind === 'ref' ? COPY_FIRST : undefined;
      return { message: `a ${self} cannot be made by ${verb} items of type ${other}`, advice };
    }
    case 'Eq':
    case 'Ord':
    case 'Hash': {
      const advice = 'NaN is not equal even to itself; to order floats, use `total_cmp` or `partial_cmp`';
      return { message: plain, advice: isNumeric(subject) ? advice : undefined };
    }
    case 'Future':
    case 'IntoFuture':
      return { message: `${self} is not a future` };
    case 'Index':
      return { message: `${self} cannot be indexed by ${other}`, advice: forIndexing(subject, argument) };
    case 'SliceIndex':
      return { message: `${other} cannot be indexed by ${self}`, advice: forIndexing(argument, subject) };
    case 'Try':
      return { message: `\`?\` works on a \`Result\` or an \`Option\`, not on ${self}` };
    case 'FromResidual':
      return {
        message: `\`?\` cannot be used here, in a function that returns ${self}`,
        advice: forResidual(fx, subject),
      };
    case 'From':
      if (cause.purpose !== 'try') return { message: plain };
      return {
        message: `\`?\` cannot convert the error ${other} to ${self}`,
        advice: 'convert it with `.map_err(..)`',
      };
    default:
      return { message: plain };
  }
}
