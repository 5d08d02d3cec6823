// Reports a type that inference could not work out.
import type { Span } from '../../../diagnostics/span';
import { isUnknown } from '../../inference';
import { isOpenClosure, openKind } from '../../open-closure';
import type { Obligation } from '../../traits/obligations';
import type { Ty } from '../../ty';
import type { BodyContext } from '../context';

/** Points at the variable that an annotation would help, if there is one. Says nothing after another error. */
export function reportUnknownType(fx: BodyContext, variable: Ty, at: Span, code = 'E0282', note?: string): void {
  const { inference } = fx;
  if (!fx.hasErrors) {
    const local = [...fx.locals.values()].find(({ name, ty }) => name && inference.unboundIn(ty).includes(variable));
    const partly = local && !isUnknown(inference.shallow(local.ty)) ? ` for \`${fx.show(local.ty)}\`` : '';
    const secondary = local && local.span !== at && at ? [{ span: at, text: 'the type must be known here' }] : [];
    fx.error(code, local?.span ?? (at || inference.origins[variable.index]), `type annotations needed${partly}`, {
      label: local ? undefined : 'cannot infer a type here',
      secondary,
      notes: note ? [note] : undefined,
      help: local && [{ text: `give \`${local.name}\` a type, as in \`${local.name}: ${fx.show(local.ty)}\`` }],
    });
  }
  inference.poison(variable);
  fx.failed(at);
}

function reportStuck(fx: BodyContext, { clause: unresolved, cause }: Obligation, variable: Ty): void {
  const clause = fx.inference.resolve(unresolved);
  const item = cause.item === undefined ? undefined : fx.names.def(cause.item);
  const isBareTraitPath = clause.kind === 'implements' && item?.parent === clause.def && isUnknown(clause.args[0]);
  if (
    isBareTraitPath &&
    !fx.hasErrors &&
    !cause.callArguments?.some(({ ty }) => fx.inference.unboundIn(ty).includes(variable))
  ) {
    const trait = fx.names.def(clause.def).name;
    const help = [{ text: `name the type, as in \`<Type as ${trait}>::${item.name}\`` }];
    fx.error('E0790', cause.span, `\`${item.name}\` belongs to the trait \`${trait}\`: which impl of it is meant?`, {
      help,
    });
  }
  const note = `several types could make \`${fx.show(clause)}\` hold`;
  reportUnknownType(fx, variable, cause.span, clause.kind === 'equals' ? 'E0284' : 'E0283', note);
}

/** A closure's kind is no fault of the user's: it is learnt later. */
function unknownsIn(fx: BodyContext, term: Ty, found: Ty[]): Ty[] {
  const ty = fx.inference.shallow(term);
  if (ty.kind === 'infer') found.push(ty);
  else for (const part of ty.args) if (!isOpenClosure(ty) || part !== openKind(ty)) unknownsIn(fx, part, found);
  return found;
}

/** For the end of inference. An unknown that only has to be `Sized` is left for the pass that meets it. */
export function reportAmbiguities(fx: BodyContext): void {
  const stuck = fx.obligations.stuck.filter(
    ({ clause }) => clause.kind !== 'callableAs' && clause.def !== fx.cx.known.sized,
  );
  for (const obligation of stuck) {
    const [variable] = unknownsIn(fx, obligation.clause, []);
    if (!variable) continue;
    // An associated type that is stuck on the same unknown is the more telling fault.
    const onSameUnknown = ({ clause, cause }: Obligation): boolean =>
      clause.kind === 'equals' &&
      cause.span === obligation.cause.span &&
      fx.inference.shallow(clause.args[0].args[0]) === variable;
    return reportStuck(fx, stuck.find(onSameUnknown) ?? obligation, variable);
  }
}
