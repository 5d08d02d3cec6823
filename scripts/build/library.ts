// Checks the library, in a process of its own: `IMAGE_NAME PATH strict|tolerant` writes an image, and
// `IMAGE_NAME --errors PREFIX...` only lists the errors in the files under those paths.
import { writeFileSync } from 'node:fs';
import { createMachine } from '../../interpreter/create-machine';
import { deepenStack } from '../../src/cli/process';
import { print, report } from '../../src/cli/terminal';
import { FatalDiagnostic, type Diagnostic } from '../../src/diagnostics/diagnostic';
import type { Span } from '../../src/diagnostics/span';
import { Compilation } from '../../src/driver/compilation';
import { processHost } from '../../src/driver/host';
import { imageName, LIBRARY_FOLDER } from '../../src/driver/installation';
import { DEFAULT_OPTIONS } from '../../src/driver/options';
import { writeImage } from '../../src/image';
import { lowerAhead } from '../../src/lower/ahead/write';
import type { Crate } from '../../src/resolve';
import { DIALECTS } from '../../src/syntax/dialect';
import { INTRINSICS } from '../../stdlib/intrinsics';
import { LIBRARY_VARIANTS } from './images';

const FRAMES_SHOWN = 4;

const [variantName, image, ...rest] = process.argv.slice(2);
const listing = image === '--errors';
const host = processHost([]);
deepenStack(host.koffi());
const variant = LIBRARY_VARIANTS.find((each) => imageName(each) === variantName);
const compilation = new Compilation({ ...DEFAULT_OPTIONS, ...variant, jit: 'off' }, host, false);
const { diagnostics, sources, names, tables } = compilation;

function isChosen(span: Span): boolean {
  if (!listing || rest.length === 0) return true;
  const name = sources.locate(span)?.file.name;
  return (
    name === undefined ||
    rest.some((prefix) => name.startsWith(prefix) || name.startsWith(`${LIBRARY_FOLDER}/${prefix}`))
  );
}

/** A body that makes the checker throw is one more error, so that the others are still seen. */
function checkBodies({ bodies }: Crate): void {
  for (const def of bodies) {
    const { span } = names.def(def);
    try {
      if (isChosen(span)) compilation.program.body(def);
    } catch (error) {
      const [message, ...notes] = String((error as Error).stack).split('\n', 1 + FRAMES_SHOWN);
      diagnostics.error('', span, `internal error: ${message}`, { notes: notes.map((note) => note.trim()) });
    }
  }
}

const takeErrors = (): Diagnostic[] =>
  diagnostics.take().filter(({ level, span }) => level !== 'warning' && isChosen(span));

function oneLine({ span, code, message, label, notes = [] }: Diagnostic): string {
  const at = sources.locate(span);
  const place = at ? `${at.file.name}:${at.line}:${at.column}` : LIBRARY_FOLDER;
  return `${place}: ${[code, message, label, ...notes].filter(Boolean).join('; ')}\n`;
}

function lowerCommonInstances(): Uint8Array {
  const { target, alphaLibrary } = compilation.options;
  const memory = createMachine({ target, host, seed: 0, locateUserCode: () => undefined });
  const { program } = compilation;
  const options = { program, target, memory, intrinsics: INTRINSICS, overflowChecks: true, userItems: () => [] };
  return lowerAhead(options, DIALECTS[alphaLibrary ? 'alpha' : '2021'], tables, (lowered) => memory.load(lowered));
}

try {
  const crate = compilation.loadLibrary();
  checkBodies(crate);
  const errors = takeErrors();
  const tolerated = !listing && rest[0] === 'tolerant';
  if (!tolerated) print(1, errors.map(oneLine).join(''));
  if (errors.length > 0 || listing) print(1, `${errors.length} errors in the library for ${variantName}\n`);
  if (errors.length > 0 && !tolerated) process.exit(1);
  const appendix = tolerated ? (): Uint8Array => new Uint8Array() : lowerCommonInstances;
  if (!listing)
    writeFileSync(image, writeImage({ names, signatures: compilation.signatures, crate, tables, sources, appendix }));
} catch (error) {
  if (!(error instanceof FatalDiagnostic)) throw error;
  report([...takeErrors(), error.diagnostic], sources, {});
  process.exit(1);
}
