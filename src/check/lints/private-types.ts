// A type that is private to a module may not be used outside it, even unnamed: through an alias, or by inference.
import type { Span } from '../../diagnostics/span';
import { describeDef } from '../../resolve/describe';
import { PUBLIC, type Def, type DefId, type Visibility } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { walkItem, walkType, type Visitor } from '../../syntax/visit';
import type { Collector } from '../../types/collect';
import type { Ty } from '../../types/ty';
import { walkBody, type LintContext } from './context';

const NAMED: readonly Ty['kind'][] = ['adt', 'foreign', 'bound', 'implements'];

export class TypePrivacy {
  private readonly restricted = new Map<Ty, readonly DefId[]>();

  constructor(private readonly cx: LintContext) {}

  /** The types and traits in the term that are not public. Those that the library hides are no part of Rust. */
  private restrictedIn(ty: Ty): readonly DefId[] {
    let found = this.restricted.get(ty);
    if (found) return found;
    const { names } = this.cx;
    const isRestricted =
      NAMED.includes(ty.kind) && !names.isInLibrary(ty.def) && names.def(ty.def).visibility !== PUBLIC;
    found = [...new Set([...(isRestricted ? [ty.def] : []), ...ty.args.flatMap((arg) => this.restrictedIn(arg))])];
    this.restricted.set(ty, found);
    return found;
  }

  private hiddenFrom(ty: Ty, reach: Visibility): Def | undefined {
    const { names } = this.cx;
    const hidden = this.restrictedIn(ty).find((def) => !names.includes(names.def(def).visibility, reach));
    return hidden === undefined ? undefined : names.def(hidden);
  }

  check(def: Def, item: ast.Item): void {
    const { program, names, diagnostics } = this.cx;
    const hasInterface = def.kind === 'fn' && def.visibility !== def.module;
    if (this.cx.crate.dialect.laxWellFormedness) return hasInterface ? this.checkInterface(def) : undefined;
    let isReported = false;
    const checkType = (ty: Ty | undefined, span: Span): void => {
      const hidden = ty && !isReported ? this.hiddenFrom(ty, def.module) : undefined;
      if (hidden) diagnostics.error('', span, `the ${describeDef(names, hidden.id)} \`${hidden.name}\` is private`);
      isReported ||= hidden !== undefined;
    };
    const { written } = program.signatures as Collector;
    const visitor: Visitor = {
      item: () => undefined,
      block: () => undefined,
      type(type) {
        walkType(visitor, type);
        checkType(written.get(type), type.span);
      },
    };
    walkItem(visitor, item);
    const body = program.body(def.id);
    if (body) walkBody(program, body, ({ ty, span }) => checkType(ty, span));
    if (hasInterface) this.checkInterface(def);
    if (def.kind === 'associatedType' && def.hasValue) this.checkAssociatedType(def);
  }

  private checkAssociatedType({ id, parent, span }: Def): void {
    const { program, names, diagnostics } = this.cx;
    const header = names.def(parent).kind === 'impl' ? program.signatures.implHeader(parent).trait : undefined;
    if (!header) return;
    const reach = this.restrictedIn(header).reduce(
      (widest, def) => names.narrower(widest, names.def(def).visibility),
      PUBLIC,
    );
    const hidden = this.hiddenFrom(program.signatures.typeOf(id), reach);
    if (!hidden) return;
    diagnostics.error(
      'E0446',
      span,
      `private ${describeDef(names, hidden.id)} \`${hidden.name}\` in public interface`,
      {
        secondary: [{ span: hidden.span, text: `\`${hidden.name}\` is less visible than this impl` }],
      },
    );
  }

  private checkInterface({ id, name, span, visibility, parent, module }: Def): void {
    const { program, names, diagnostics } = this.cx;
    const header = names.def(parent).kind === 'impl' ? program.signatures.implHeader(parent) : undefined;
    if (header?.trait) return;
    // An item reaches no further than the modules and the type that lead to it, short of a re-export.
    const limits = header ? this.restrictedIn(header.selfType).map((def) => names.def(def).visibility) : [];
    for (let around = names.def(module); around.id !== around.module; around = names.def(around.module))
      limits.push(around.visibility);
    const reach = limits.reduce((a, b) => names.narrower(a, b), visibility);
    const { inputs, output } = program.signatures.fnSignature(id);
    const hidden =
      names.def(parent).kind === 'fn' ? undefined : this.hiddenFrom(program.types.tuple([...inputs, output]), reach);
    if (!hidden) return;
    const { dialect, expander } = this.cx.crate;
    const message = `type \`${hidden.name}\` is more private than the item \`${name}\``;
    if (!dialect.featureGates) diagnostics.lint('private_interfaces', span, message);
    else if (
      reach === PUBLIC &&
      names.def(parent).kind !== 'trait' &&
      !expander.features.has('visible_private_types')
    ) {
      const help = [{ text: 'make the type public, or add `#![feature(visible_private_types)]` to the crate' }];
      diagnostics.error('', span, message, { help });
    }
  }
}
