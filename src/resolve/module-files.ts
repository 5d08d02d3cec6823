// Finding and reading the file of a `mod name;`.
import { posix } from 'node:path';
import type { SourceFile } from '../diagnostics/source-map';
import type { ModuleItem } from '../syntax/ast';
import { attributeString, findAttribute } from '../syntax/attributes';
import type { Resolver } from './resolver';
import type { ModuleDirectory } from './scope';

export const rootDirectory = (file: SourceFile): ModuleDirectory => ({
  base: posix.dirname(file.name),
  nested: '',
  files: [posix.normalize(file.name)],
});

const pathAttribute = (item: ModuleItem): string | undefined => attributeString(findAttribute(item.attrs, 'path'));
const below = (base: string, path: string): string => (posix.isAbsolute(path) ? path : posix.join(base, path));

export function inlineDirectory(item: ModuleItem, outer: ModuleDirectory): ModuleDirectory {
  const path = pathAttribute(item);
  if (path !== undefined) return { base: below(outer.base, path), nested: '', files: outer.files };
  return { ...outer, base: posix.join(outer.base, outer.nested, item.ident.name), nested: '' };
}

/** Reports a failure and gives undefined. */
export function readModuleFile(
  r: Resolver,
  item: ModuleItem,
  outer: ModuleDirectory,
): { file: SourceFile; directory: ModuleDirectory } | undefined {
  const { name } = item.ident;
  const fail = (code: string, message: string, help?: string): undefined =>
    void r.diagnostics.error(code, item.span, message, { help: help ? [{ text: help }] : [] });
  const explicit = pathAttribute(item);
  if (explicit === undefined && outer.inBlock)
    return fail('', 'a module in a file cannot be declared inside a block without a `#[path]` attribute');
  const stem = posix.join(outer.base, outer.nested, name);
  const paths = explicit === undefined ? [`${stem}.rs`, `${stem}/mod.rs`] : [below(outer.base, explicit)];
  const found = paths.flatMap((path) => {
    const bytes = r.options.readFile(path);
    return bytes ? [{ path, bytes }] : [];
  });
  if (found.length > 1)
    return fail(
      'E0761',
      `file for module \`${name}\` found at both "${paths[0]}" and "${paths[1]}"`,
      'remove one of them',
    );
  if (found.length === 0 && explicit !== undefined) return fail('', `cannot read "${paths[0]}"`);
  if (found.length === 0)
    return fail('E0583', `file not found for module \`${name}\``, `create "${paths[0]}" or "${paths[1]}"`);

  const [{ path, bytes }] = found;
  if (outer.files.includes(path)) return fail('', `circular modules: ${[...outer.files, path].join(' -> ')}`);
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return fail('', `cannot read "${path}": it is not valid UTF-8`);
  }
  const nested = explicit === undefined && path === paths[0] ? name : '';
  return {
    file: r.sources.add(path, text),
    directory: { base: posix.dirname(path), nested, files: [...outer.files, path] },
  };
}
