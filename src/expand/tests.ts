// Finds the `#[test]` functions of an expanded crate.
import type { Diagnostics } from '../diagnostics/diagnostic';
import type { Attribute, FunctionItem, Item } from '../syntax/ast';
import { attributeList, attributeString, findAttribute, hasAttribute } from '../syntax/attributes';

export interface TestCase {
  /** The path from the crate root, as in `tests::adds`. */
  readonly name: string;
  readonly function: FunctionItem;
  readonly ignore?: { readonly reason?: string };
  /** `expected` is a part of the panic's message. */
  readonly shouldPanic?: { readonly expected?: string };
}

function expectedMessage(attribute: Attribute): string | undefined {
  const value = attributeList(attribute).find(({ name }) => name === 'expected')?.value;
  return value?.kind === 'str' ? value.value : attributeString(attribute);
}

function faultOf(item: FunctionItem, shouldPanic: boolean): string | undefined {
  const { params, generics, returnType } = item;
  if (item.async) return 'async functions cannot be used for tests';
  if (item.safety === 'unsafe') return 'unsafe functions cannot be used for tests';
  if (params.length > 0) return 'functions used as tests cannot have any arguments';
  if (generics.params.some(({ kind }) => kind !== 'lifetime')) return 'functions used as tests cannot be generic';
  return shouldPanic && returnType ? 'functions using `#[should_panic]` must return `()`' : undefined;
}

/** Sorted by name, as they are run. A function that cannot be a test is reported. */
export function collectTests(rootItems: readonly Item[], diagnostics: Diagnostics): TestCase[] {
  const collect = (items: readonly Item[], prefix: string): TestCase[] =>
    items.flatMap((item) => {
      if (item.kind === 'module') return collect(item.items, `${prefix}${item.ident.name}::`);
      if (!hasAttribute(item.attrs, 'test')) return [];
      if (item.kind !== 'function') {
        diagnostics.error('', item.span, 'the `#[test]` attribute may only be used on a free function');
        return [];
      }
      const ignore = findAttribute(item.attrs, 'ignore');
      const shouldPanic = findAttribute(item.attrs, 'should_panic');
      const fault = faultOf(item, shouldPanic !== undefined);
      if (fault) diagnostics.error('', item.signatureSpan, fault);
      return {
        name: prefix + item.ident.name,
        function: item,
        ignore: ignore && { reason: attributeString(ignore) },
        shouldPanic: shouldPanic && { expected: expectedMessage(shouldPanic) },
      };
    });
  return collect(rootItems, '').sort((a, b) => (a.name < b.name ? -1 : 1));
}
