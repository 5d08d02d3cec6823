// What only the published package needs: the API's types, and the licences of the code that is bundled into it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

export async function writeDeclarations(): Promise<void> {
  const { default: typescript } = await import('typescript');
  const { outputText } = typescript.transpileDeclaration(readFileSync('src/index.ts', 'utf8'), {});
  writeFileSync('dist/index.d.ts', outputText);
}

/** `inputs` are the paths of the bundled files. */
export function writeLicences(inputs: readonly string[]): void {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^(licen[cs]e|notice)/i.test(name))
      .map(
        (name) => `== ${folder.replace(/^.*node_modules\//, '')} ==\n\n${readFileSync(`${folder}/${name}`, 'utf8')}`,
      ),
  );
  writeFileSync('dist/LICENSES.txt', notices.join('\n'));
}
