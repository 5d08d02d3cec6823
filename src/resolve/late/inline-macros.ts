// Macro calls in expressions, patterns and types. They add no names, so each is expanded when the walk meets it.
import { expandMacro, type Expansions } from '../../expand';
import type { MacroCall } from '../../syntax/ast';
import { replaceNode } from '../../syntax/visit';
import { callSite, findMacro, siteOfExpansion } from '../macros';
import type { LateContext } from './context';

/** Turns `node` into its expansion and runs `resolve` there. */
export function expandInPlace<Position extends 'expr' | 'pattern' | 'type'>(
  cx: LateContext,
  position: Position,
  node: Expansions[Position],
  call: MacroCall,
  resolve: () => void,
): void {
  const { r, site } = cx;
  const macro = findMacro(r, call.path, site);
  const failed = { kind: 'error', span: node.span } as Expansions[Position];
  replaceNode(node, macro ? expandMacro(site.crate.expander, position, macro, call, callSite(r, site)) : failed);
  cx.site = siteOfExpansion(site, call, macro);
  resolve();
  cx.site = site;
}
