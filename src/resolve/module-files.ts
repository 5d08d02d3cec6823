// Finding and reading the file of a `mod name;`.
import type { SourceFile } from '../diagnostics/source-map';
import { addSource } from '../diagnostics/source-text';
import type { ModuleItem } from '../syntax/ast';
import { attributeString, findAttribute } from '../syntax/attributes';
import type { Resolver } from './resolver';
import type { ModuleDirectory } from './scope';

const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** An absolute part starts the path afresh. `.` and `..` are resolved, so that a file has one name. */
function joinPath(...parts: string[]): string {
  const start = Math.max(
    0,
    parts.findLastIndex((part) => part.startsWith('/')),
  );
  const steps: string[] = [];
  for (const step of parts.slice(start).flatMap((part) => part.split('/'))) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return (parts[start].startsWith('/') ? '/' : '') + steps.join('/');
}

export const rootDirectory = (file: SourceFile): ModuleDirectory => ({
  base: folderOf(file.name),
  nested: '',
  files: [joinPath(file.name)],
});

const pathAttribute = (item: ModuleItem): string | undefined => attributeString(findAttribute(item.attrs, 'path'));

export function inlineDirectory(item: ModuleItem, outer: ModuleDirectory): ModuleDirectory {
  const path = pathAttribute(item);
  if (path !== undefined) return { base: joinPath(outer.base, path), nested: '', files: outer.files };
  return { ...outer, base: joinPath(outer.base, outer.nested, item.ident.name), nested: '' };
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
  const stem = joinPath(outer.base, outer.nested, name);
  const paths = explicit === undefined ? [`${stem}.rs`, `${stem}/mod.rs`] : [joinPath(outer.base, explicit)];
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
  const file = addSource(r.sources, r.diagnostics, path, bytes);
  const nested = explicit === undefined && path === paths[0] ? name : '';
  return file && { file, directory: { base: folderOf(path), nested, files: [...outer.files, path] } };
}
