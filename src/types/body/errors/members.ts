// Reports a field, method or associated item that is not there.
import type { Help } from '../../../diagnostics/diagnostic';
import { similarName as closestName } from '../../../resolve/describe';
import type { Expr } from '../../../hir/hir';
import { removedMember } from '../../../resolve/removed-names';
import type { Ident } from '../../../syntax/ast';
import { isNumeric } from '../../inference';
import { typeKey, type Ty } from '../../ty';
import type { BodyContext } from '../context';
import { nearMisses } from '../methods/probe';
import { helpToImplement } from './wording';

export const listNames = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');

export function similarName({ name, span }: Ident, known: Iterable<string>): Help[] | undefined {
  const replacement = closestName(name, known);
  return replacement ? [{ text: `did you mean \`${replacement}\`?`, edit: { span, replacement } }] : undefined;
}

function fieldNames(fx: BodyContext, ty: Ty): string[] {
  const adt = ty.kind === 'adt' ? fx.signatures.adt(ty.def) : undefined;
  if (!adt || adt.kind === 'enum') return [];
  return adt.variants[0].fields.filter(({ visibility }) => fx.canSee(visibility)).map(({ name }) => name);
}

export function reportPrivateField(fx: BodyContext, ty: Ty, { name, span }: Ident): Expr {
  return fx.error('E0616', span, `the field \`${name}\` of \`${fx.names.def(ty.def).name}\` is private`);
}

export function reportMissingField(fx: BodyContext, chain: readonly Ty[], field: Ident): Expr {
  const { name, span } = field;
  const [ty] = chain;
  const isMethod = (def: number): boolean => fx.names.def(def).kind === 'fn' && fx.signatures.fnSignature(def).hasSelf;
  const hasMethod = chain.some((step) => {
    const { inherent, traits } = nearMisses(fx, step, name);
    return (
      inherent.some(({ def }) => isMethod(def)) ||
      traits.some((trait) => isMethod(fx.names.member(trait, name, 'value')!))
    );
  });
  if (hasMethod) {
    const help = [{ text: 'call it', edit: { span, replacement: `${name}()` } }];
    return fx.errorAbout(ty, 'E0615', span, `\`${name}\` is a method of \`${fx.show(ty)}\`, not a field`, { help });
  }
  if (isNumeric(ty) || ty.kind === 'bool' || ty.kind === 'char')
    return fx.error('E0610', span, `\`${fx.show(ty)}\` is a primitive type, so it has no fields`);
  const known = chain.flatMap((step) => fieldNames(fx, step));
  const help = similarName(field, known);
  const notes = !help && known.length > 0 ? [`its fields are ${listNames(known)}`] : undefined;
  return fx.errorAbout(ty, 'E0609', span, `\`${fx.show(ty)}\` has no field \`${name}\``, { help, notes });
}

function adviceForMember(fx: BodyContext, chain: readonly Ty[], ident: Ident, isCall: boolean): Help[] {
  const { name } = ident;
  const misses = chain.map((ty) => nearMisses(fx, ty, name));
  const [inherent] = misses.flatMap((miss) => miss.inherent);
  const owner = fx.show(chain.find(({ kind }) => kind !== 'ref') ?? chain[0]);
  if (
    inherent &&
    isCall &&
    fx.names.def(inherent.def).kind === 'fn' &&
    !fx.signatures.fnSignature(inherent.def).hasSelf
  )
    return [{ text: `it takes no \`self\`: call it as \`${owner}::${name}(..)\`` }];
  if (inherent) return [{ text: `\`${name}\` exists, but the bounds of its impl do not hold for \`${owner}\`` }];
  const [trait] = misses.flatMap((miss) => miss.traits);
  if (trait !== undefined) return [{ text: `its trait is not in scope: add \`use ${fx.names.importPath(trait)};\`` }];
  if (isCall && chain.some((ty) => fieldNames(fx, ty).includes(name)))
    return [{ text: `\`${name}\` is a field: to call what it holds, put the field access in parentheses` }];

  const variants =
    chain[0].kind === 'adt' && !isCall ? fx.signatures.adt(chain[0].def).variants.map((one) => one.name) : [];
  const spelling = similarName(ident, [
    ...variants,
    ...chain.flatMap((ty) => fx.signatures.inherentNames(typeKey(ty))),
  ]);
  const traits = fx.names.traitsWithMember(name);
  const iterator = fx.names.libraryItem('iter::Iterator');
  const isCollection = chain.some((ty) => fx.signatures.inherentMembers(typeKey(ty), 'iter').length > 0);
  if (traits.includes(iterator) && isCollection)
    return [{ text: `\`${name}\` is a method of iterators: call \`.iter()\` first` }];
  const subject = chain.find(({ kind }) => kind !== 'ref') ?? chain[0];
  return spelling ?? (traits.length === 1 ? helpToImplement(fx, subject, traits[0]) : []);
}

export function reportMissingMember(fx: BodyContext, chain: readonly Ty[], ident: Ident, use: 'method' | 'path'): void {
  const { name, span } = ident;
  const steps = chain.map(fx.inference.resolve);
  const last = steps[steps.length - 1];
  if (last.kind === 'infer' && last.name && !fx.dialect.alphaLibrary) {
    const example = last.name === 'int' ? 'i32' : 'f64';
    if (fx.signatures.inherentMembers(example, name).length > 0) {
      const help = [{ text: `give the number a type, such as \`${example}\`` }];
      fx.error('E0689', span, `\`${name}\` cannot be called on a number whose type is not known yet`, { help });
      return;
    }
  }
  const isEnum = last.kind === 'adt' && fx.signatures.adt(last.def).kind === 'enum';
  const what = use === 'method' ? 'method' : isEnum ? 'variant or associated item' : 'function or associated item';
  const removed = fx.dialect.alphaLibrary && removedMember(name);
  const help = removed ? [{ text: removed }] : adviceForMember(fx, steps, ident, use === 'method');
  fx.errorAbout(steps[0], 'E0599', span, `no ${what} named \`${name}\` found for \`${fx.show(steps[0])}\``, { help });
}
