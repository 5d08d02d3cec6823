// Lists the stable names in each module of Rust's standard library, from the documentation that rustup installs, so
// that one which rsi lacks is called unsupported and not a mistake. Usage: rust-names.ts HTML_FOLDER > rust-names.json
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Only their own names are listed: rsi has nothing inside them. */
const OPAQUE_MODULES = ['std::arch', 'std::os::windows', 'std::os::darwin', 'std::os::wasi', 'std::prelude'];
const ENTRY = /<dt[^>]*>(.*?)<\/dt>/gs;

const modules: Record<string, string> = {};

function visit(folder: string, path: string): void {
  const names = new Set<string>();
  for (const [, entry] of readFileSync(join(folder, 'index.html'), 'utf8').matchAll(ENTRY)) {
    const [, kind, link] = /^<a class="(\w+)" href="([^"]+)"/.exec(entry) ?? [];
    const name = kind
      ? /(\w+)(?:\.html|\/index\.html)$/.exec(link)?.[1]
      : /(\w+);$/.exec(entry.replace(/<[^>]*>/g, ''))?.[1];
    if (!name || entry.includes('stab unstable') || kind === 'keyword' || kind === 'primitive') continue;
    names.add(['macro', 'derive', 'attr'].includes(kind) ? `${name}!` : name);
    if (kind === 'mod' && !OPAQUE_MODULES.includes(`${path}::${name}`)) visit(join(folder, name), `${path}::${name}`);
  }
  modules[path] = [...names].join(' ');
}

visit(join(process.argv[2], 'std'), 'std');
console.log(JSON.stringify(modules, undefined, 2));
