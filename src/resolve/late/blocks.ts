// Blocks. The items in one are declared before any of its statements is resolved.
import type * as ast from '../../syntax/ast';
import { Expansion, flatten } from '../expansion';
import { Scope, type Site } from '../scope';
import type { LateContext } from './context';
import { resolveExpr } from './expressions';
import { resolveItem } from './items';
import { bindPatterns } from './patterns';
import { resolveType } from './types';

function resolveStatement(cx: LateContext, statement: ast.Statement): void {
  if (statement.kind === 'expr') return resolveExpr(cx, statement.expr);
  if (statement.kind !== 'let') return;
  resolveType(cx, statement.type);
  resolveExpr(cx, statement.init);
  if (statement.else) resolveBlock(cx, statement.else);
  bindPatterns(cx, [statement.pattern], 'let');
}

/** Expands and resolves the statements in the scope of `start`, leaving their locals declared. Gives the site after them. */
export function resolveStatements(cx: LateContext, block: ast.Block, start: Site): Site {
  const expansion = new Expansion(cx.r);
  const declared = expansion.declareStatements(block.statements, start);
  const { macros } = expansion;
  expansion.finish();
  const statements = flatten(declared);
  block.statements = statements.map(({ node }) => node);
  // Most blocks turn out to have no items, and lookups need not pass through them.
  const scope = start.scope.isEmpty ? start.scope.parent! : start.scope;
  for (const { node, site, children } of statements) {
    cx.site = site.scope === scope ? site : { ...site, scope };
    if (children) resolveItem(cx, { ...children[0], site: cx.site });
    else resolveStatement(cx, node);
  }
  return { ...start, scope, macros };
}

const mayDeclareItems = ({ kind }: ast.Statement): boolean => kind === 'item' || kind === 'macroCall';

export function resolveBlock(cx: LateContext, block: ast.Block): void {
  const { site } = cx;
  const mark = cx.ribs.mark();
  if (block.statements.some(mayDeclareItems)) {
    const scope = new Scope(site.scope.def, site.scope);
    scope.withoutPrelude = site.scope.withoutPrelude;
    resolveStatements(cx, block, { ...site, scope });
    cx.site = site;
  } else {
    for (const statement of block.statements) resolveStatement(cx, statement);
  }
  cx.ribs.leave(mark);
}
