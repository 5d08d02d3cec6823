// What a written visibility means.
import type * as ast from '../syntax/ast';
import { describeBinding, pathText } from './describe';
import { NO_DEF, PUBLIC, type Visibility } from './defs';
import { reportPathFailure } from './path-errors';
import { isPathKeyword, resolvePath } from './paths';
import type { Resolver } from './resolver';
import { TYPES, type Site } from './scope';

export function resolveVisibility(r: Resolver, written: ast.Visibility, { scope, crate }: Site): Visibility {
  if (written.kind !== 'restricted') return written.kind === 'public' ? PUBLIC : scope.def;
  const { path } = written;
  const segments = path.segments.map(({ ident }) => ident);
  const fail = (code: string, message: string): Visibility => {
    r.diagnostics.error(code, path.span, message);
    return PUBLIC;
  };
  if (!crate.dialect.rootRelativePaths && !path.global && !isPathKeyword(segments[0].name))
    return fail('', 'a path in a visibility must start with `crate`, `self` or `super`');
  const result = resolvePath(r, { scope, segments, global: path.global, namespace: TYPES, isImport: true });
  if (result.kind !== 'found') {
    reportPathFailure(r, scope, segments, result, [TYPES], {});
    return PUBLIC;
  }
  const { def } = result.binding;
  if (def === NO_DEF || r.def(def).kind !== 'module')
    return fail('E0577', `expected module, found ${describeBinding(r, result.binding)} \`${pathText(segments)}\``);
  return r.isVisibleFrom(def, scope.def) ? def : fail('E0742', 'a visibility can only name a module around the item');
}
