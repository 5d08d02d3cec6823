// One grammar serves free, associated and foreign items. These are the rules on what may stand where.
import { isGenerated } from '../../diagnostics/span';
import type { FunctionItem, ImplItem, Item, Visibility } from '../ast';
import type { Container, Parser } from './parser';

const CONTAINER_NAMES: Readonly<Record<Container, string>> = {
  module: 'a module',
  trait: 'a trait',
  impl: 'an `impl`',
  extern: 'an `extern` block',
};

export function refuseVisibility(p: Parser, visibility: Visibility, reason: string): void {
  if (visibility.kind === 'private') return;
  p.defer('E0449', visibility.span, 'visibility qualifiers are not permitted here', { notes: [reason] });
}

export function checkPlacement(p: Parser, item: Item): void {
  const { container } = p;
  const { kind, span } = item;
  const member = kind === 'function' || kind === 'typeAlias' || kind === 'macroCall';
  if (container !== 'module' && !member && kind !== (container === 'extern' ? 'static' : 'const')) {
    p.fail(span, `this kind of item is not supported in ${CONTAINER_NAMES[container]}`);
  }
  if (container === 'trait') refuseVisibility(p, item.visibility, 'the items of a trait are as visible as the trait');
  const needsValue = container === 'module' || container === 'impl';
  switch (kind) {
    case 'function':
      return checkFunction(p, item, needsValue);
    case 'const':
      if (container !== 'module') p.modern(span, 'associated constants');
      if (container !== 'module' && item.ident.name === '_') p.defer('', span, 'an associated constant needs a name');
      if (needsValue && !item.value) p.defer('', span, 'this constant has no value');
      return;
    case 'static':
      if (needsValue !== (item.value !== undefined)) {
        p.defer(
          '',
          span,
          needsValue ? 'this static has no value' : 'a static in an `extern` block cannot have a value',
        );
      }
      if (needsValue && item.safety !== 'default') p.defer('', span, `only a foreign static can be \`${item.safety}\``);
      return;
    case 'typeAlias':
      if (needsValue && !item.type) p.defer('', span, 'this type alias has no definition');
      if (needsValue && item.bounds.length > 0)
        p.defer('', item.bounds[0].span, 'bounds on this `type` have no effect');
      if (container === 'extern') p.gate('extern_types', span, 'a type in an `extern` block');
      if (container === 'trait' && item.type && !p.dialect.alphaSyntax) {
        p.gate('associated_type_defaults', span, 'a default for an associated type');
      }
      return;
    case 'impl':
      return checkImpl(p, item);
    case 'externBlock':
      refuseVisibility(p, item.visibility, 'put it on the items inside');
      if (!item.unsafe && p.dialect.unsafeExternRequired && !isGenerated(span)) {
        p.defer('', span, 'extern blocks must be unsafe', { help: [{ text: 'write `unsafe extern`' }] });
      }
      return;
    case 'macroCall':
    case 'macroRules':
      if (item.visibility.kind !== 'private') p.defer('', item.visibility.span, "can't qualify a macro with `pub`");
      return;
    default:
      return;
  }
}

function checkImpl(p: Parser, item: ImplItem): void {
  refuseVisibility(p, item.visibility, 'put it on the items inside');
  if (item.unsafe && !item.trait) p.defer('E0197', item.selfType.span, 'inherent impls cannot be unsafe');
  if (item.unsafe && item.negative && !p.dialect.alphaSyntax)
    p.defer('E0198', item.span, 'negative impls cannot be unsafe');
  if (!item.trait) return;
  for (const member of item.items) {
    refuseVisibility(p, member.visibility, 'the items of a trait impl are as visible as the trait');
    if (member.kind === 'function' && member.const) refuseConst(p, member);
  }
}

function refuseConst(p: Parser, item: FunctionItem): void {
  p.defer('E0379', item.signatureSpan, 'functions in traits and trait impls cannot be declared const');
}

function checkFunction(p: Parser, item: FunctionItem, needsBody: boolean): void {
  const { container } = p;
  const span = item.signatureSpan;
  const foreign = container === 'extern';
  if (needsBody && !item.body) p.defer('', span, 'this function has no body');
  if (foreign && item.body) p.defer('', span, 'a function in an `extern` block cannot have a body');
  if (foreign && (item.const || item.async || item.abi)) {
    p.defer('', span, 'functions in `extern` blocks cannot have qualifiers');
  }
  if (!foreign && item.safety === 'safe') p.defer('', span, 'only a function in an `extern` block can be `safe`');
  if (!foreign && item.variadic) p.gate('c_variadic', span, 'defining a C-variadic function');
  if (item.const && item.async) p.defer('', span, 'functions cannot be both `const` and `async`');
  if (item.const && container === 'trait') refuseConst(p, item);
  if (item.hasSelf && (foreign || container === 'module')) {
    p.defer('', item.params[0].span, '`self` parameter is only allowed in associated functions', {
      notes: ['associated functions are those in an `impl` or a `trait`'],
    });
  }
  if (item.body) return;
  for (const { pattern } of item.params) {
    const named = pattern.kind === 'ident' && !pattern.byRef && !pattern.subpattern && !(foreign && pattern.mutable);
    if (named || pattern.kind === 'wildcard' || pattern.kind === 'macroCall') continue;
    if (foreign) p.defer('E0130', pattern.span, "patterns aren't allowed in foreign function declarations");
    else p.defer('E0642', pattern.span, "patterns aren't allowed in functions without bodies");
  }
}
