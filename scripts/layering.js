// The import rules of docs/architecture.md, as an ESLint rule.
import { dirname, relative, resolve, sep } from 'node:path';

const SYNTAX = ['src/diagnostics', 'src/syntax'];
const NAMES = [...SYNTAX, 'src/expand', 'src/resolve'];
const TYPES = [...NAMES, 'src/types', 'src/hir'];
const LOWERED = ['src/diagnostics', 'src/lower/lowered', 'src/lower/targets'];
const MACHINE = ['interpreter/machine', 'interpreter/native-tier', 'stdlib/runtime'];

/**
 * What each part may import besides itself. The first match counts, and a part that is not here may import anything.
 * `pure` parts do no I/O, so they import nothing of Node's.
 * @type {{ part: string, imports: string[], pure?: boolean }[]}
 */
const LAYERS = [
  { part: 'src/diagnostics', imports: [], pure: true },
  { part: 'src/syntax', imports: SYNTAX, pure: true },
  { part: 'src/expand', imports: NAMES, pure: true },
  { part: 'src/resolve', imports: NAMES, pure: true },
  { part: 'src/types', imports: TYPES, pure: true },
  { part: 'src/hir', imports: TYPES, pure: true },
  { part: 'src/check', imports: TYPES, pure: true },
  { part: 'src/image', imports: TYPES },
  { part: 'src/lower', imports: [...TYPES, 'src/check'], pure: true },
  { part: 'interpreter', imports: [...LOWERED, 'stdlib'] },
  { part: 'stdlib/intrinsics', imports: [...TYPES, 'src/lower'], pure: true },
  { part: 'stdlib', imports: [...LOWERED, ...MACHINE] },
  { part: 'jit', imports: [...LOWERED, ...MACHINE] },
  { part: 'repl', imports: ['src'] },
];

/** @type {(path: string, part: string) => boolean} */
const isWithin = (path, part) => path === part || path.startsWith(`${part}/`);

/** @type {import('eslint').Rule.RuleModule} */
export const layering = {
  create(context) {
    /** @type {(path: string) => string} */
    const inProject = (path) => relative(context.cwd, path).replaceAll(sep, '/');
    const layer = LAYERS.find(({ part }) => isWithin(inProject(context.filename), part));
    if (!layer) return {};
    return {
      /** @param {import('eslint').Rule.Node & { value: string }} node */
      'Literal.source'(node) {
        const local = node.value.startsWith('.');
        const target = local ? inProject(resolve(dirname(context.filename), node.value)) : node.value;
        const allowed = local
          ? [layer.part, ...layer.imports].some((part) => isWithin(target, part))
          : !(layer.pure && target.startsWith('node:'));
        if (!allowed) context.report({ node, message: `${layer.part} must not import ${target}` });
      },
    };
  },
};
