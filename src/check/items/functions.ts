// The rules on particular functions: `main`, and those with a variable number of arguments.
import { findMain } from '../../resolve';
import type { Def } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { isUnit } from '../../types/ty';
import type { ItemContext } from './context';
import { Prover } from './prover';

const VARIADIC_ABI = /^(C|cdecl|system|sysv64|win64|efiapi|aapcs)(-unwind)?$/;

function checkSimdAcrossFfi(
  { diagnostics, signatures, crate }: ItemContext,
  { params, returnType }: ast.FunctionItem,
): void {
  if (crate.expander.features.has('simd_ffi')) return;
  for (const type of [...params.map((param) => param.type), ...(returnType ? [returnType] : [])]) {
    const ty = signatures.written.get(type);
    const help = [{ text: 'add `#![feature(simd_ffi)]` to the crate to enable it' }];
    if (ty?.kind === 'adt' && signatures.adt(ty.def).repr.simd)
      diagnostics.error('', type.span, 'a SIMD type in a foreign function is experimental', { help });
  }
}

export function checkFunction(cx: ItemContext, def: Def, item: ast.FunctionItem): void {
  const { diagnostics } = cx;
  if (item.variadic && def.foreignAbi !== undefined && !VARIADIC_ABI.test(def.foreignAbi))
    diagnostics.error('E0045', def.span, 'a variadic function must use the C calling convention');
  if (def.foreignAbi !== undefined && !def.foreignAbi.includes('intrinsic')) checkSimdAcrossFfi(cx, item);
  const tracked = item.attrs.find(({ name }) => name === 'track_caller');
  if (tracked && (item.abi ?? def.foreignAbi ?? 'Rust') !== 'Rust')
    diagnostics.error('E0737', tracked.span, '`#[track_caller]` requires the Rust ABI');
}

export function checkMain(cx: ItemContext): void {
  const { names, signatures, diagnostics, types, crate } = cx;
  const main = findMain(names, crate);
  const item = main === undefined ? undefined : names.items.get(main);
  const isLibrary = crate.attributes.some(({ name }) => name === 'crate_type' || name === 'no_main');
  if (item?.kind !== 'function' || isLibrary || crate.expander.cfg.has('test')) return;
  const { span, foreignAbi } = names.def(item.def!);
  const { generics, returnType } = item;
  if (foreignAbi !== undefined)
    return diagnostics.error('', span, 'the `main` function cannot be declared in an `extern` block');
  if (generics.params.length > 0)
    return diagnostics.error('E0131', generics.span, 'the `main` function cannot have generic parameters');
  if (generics.where.length > 0)
    return diagnostics.error('E0646', generics.where[0].span, 'the `main` function cannot have a `where` clause');
  if (item.async) return diagnostics.error('E0752', span, 'the `main` function cannot be `async`');
  const tracked = item.attrs.find(({ name }) => name === 'track_caller');
  if (tracked) return diagnostics.error('', tracked.span, 'the `main` function cannot be `#[track_caller]`');
  const { inputs, output, unsafe, abi } = signatures.fnSignature(item.def!);
  if (inputs.length > 0 || unsafe || abi !== 'Rust') {
    const help = inputs.length > 0 ? [{ text: 'read the command line with `std::env::args()`' }] : [];
    return diagnostics.error('E0580', span, 'the `main` function has the wrong type', {
      label: 'expected `fn()`',
      help,
    });
  }
  if (!returnType || isUnit(output)) return;
  if (!crate.dialect.modernSyntax) return diagnostics.error('E0308', span, 'the `main` function cannot return a value');
  const clause = types.implements(names.libraryItem('process::Termination'), [output]);
  Prover.within(cx, item.def!).require(clause, returnType.span, '`main` may return `()`, a `Result` or an `ExitCode`');
}
