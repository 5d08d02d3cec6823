// Takes two lists from the documentation of Rust's standard library that rustup installs: the stable names in each
// module, so that one which rsi lacks is called unsupported and not a mistake, and the module that defines each type
// and trait, for `type_name`. Usage: rust-names.ts HTML_FOLDER > rust-names.json
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Only their own names are listed: rsi has nothing inside them. */
const OPAQUE_MODULES = /^\w+\/(arch|os\/(windows|darwin|wasi)|prelude\/rust_\d+)$/;
const TYPE_PAGE = /^(struct|enum|union|trait)\.\w+\.html$/;
const ENTRY = /<dt[^>]*>(.*?)<\/dt>/gs;
const CRATES = ['std', 'core', 'alloc'];

const read = (page: string): string => readFileSync(join(process.argv[2], page), 'utf8');
const pathOf = (folder: string): string => folder.replaceAll('/', '::');
const names = new Map<string, Set<string>>();
const typePages: string[] = [];

/** `core` and `alloc` are other names for `std` in rsi, so their names count as its own. */
function visit(folder: string): void {
  const module = pathOf(folder).replace(/^\w+/, 'std');
  const found = names.get(module) ?? new Set();
  names.set(module, found);
  for (const [, entry] of read(join(folder, 'index.html')).matchAll(ENTRY)) {
    const [, kind, link] = /^<a class="(\w+)" href="([^"]+)"/.exec(entry) ?? [];
    const name = kind
      ? /(\w+)(?:\.html|\/index\.html)$/.exec(link)?.[1]
      : /(\w+);$/.exec(entry.replace(/<[^>]*>/g, ''))?.[1];
    if (!name || entry.includes('stab unstable') || kind === 'keyword' || kind === 'primitive') continue;
    found.add(/class="(macro|derive|attr)"/.test(entry) ? `${name}!` : name);
    if (kind === 'mod' && !OPAQUE_MODULES.test(join(folder, name))) visit(join(folder, name));
    if (kind && TYPE_PAGE.test(link)) typePages.push(join(folder, link));
  }
}

/** By a page, the private module that defines its item: rustdoc leaves a page there that redirects to the public one. */
function privateModules(): Map<string, string> {
  const modules = new Map<string, string>();
  for (const crate of CRATES) {
    for (const file of readdirSync(join(process.argv[2], crate), { recursive: true, encoding: 'utf8' })) {
      if (!TYPE_PAGE.test(basename(file))) continue;
      const folder = join(crate, dirname(file));
      const target = /http-equiv="refresh" content="0;URL=([^"]+)"/.exec(read(join(crate, file)))?.[1];
      if (target && basename(target) === basename(file)) modules.set(join(folder, target), folder);
    }
  }
  return modules;
}

function homes(): Map<string, Set<string>> {
  const sourceOf = (page: string): string => /class="src" href="[./]*src\/([^"#]+)/.exec(read(page))![1];
  const modules = privateModules();
  const copies = new Map<string, string[]>();
  for (const page of typePages) {
    const item = `${sourceOf(page)} ${basename(page)}`;
    copies.set(item, [...(copies.get(item) ?? []), page]);
  }
  const found = new Map<string, Set<string>>();
  for (const [item, pages] of copies) {
    const own = pages.filter((page) => page.split('/')[0] === item.split('/')[0]);
    const home = pathOf(own.map((page) => modules.get(page)).find(Boolean) ?? dirname(own[0] ?? pages[0]));
    const paths = pages.map((page) => pathOf(page.replace(/^\w+\/|\.html$/g, '').replace(/\w+\./, '')));
    found.set(home, new Set([...(found.get(home) ?? []), ...paths]));
  }
  return found;
}

const asText = (lists: Map<string, Set<string>>): Record<string, string> =>
  Object.fromEntries([...lists].map(([key, list]) => [key, [...list].join(' ')]));

CRATES.forEach(visit);
console.log(JSON.stringify({ names: asText(names), homes: asText(homes()) }, undefined, 2));
