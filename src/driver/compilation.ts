// One program on its way through the front end: the library, the crates on top of it, and what is known of them.
import { existsSync, readFileSync } from 'node:fs';
import type { Host } from '../../stdlib/runtime';
import { Diagnostics, FatalDiagnostic } from '../diagnostics/diagnostic';
import { SourceMap } from '../diagnostics/source-map';
import { addSource } from '../diagnostics/source-text';
import { appendixOf, openImage } from '../image';
import type { LoweringOptions } from '../lower';
import { addCrate, createResolver, type Crate, type CrateOptions, type Resolver } from '../resolve';
import { Tables } from '../resolve/table';
import { DIALECTS } from '../syntax/dialect';
import { createSignatures, type Collector } from '../types/collect';
import type { TypeContext } from '../types/context';
import { createProgram } from '../types/create-program';
import { Types } from '../types/ty';
import { targetCfg } from './cfg';
import { Engine } from './engine';
import { readBytes, readIfPresent } from './files';
import { imageName, installed, LIBRARY_FOLDER } from './installation';
import { mapFile, type MappedFile } from './mapped-file';
import type { CrateSource, Options } from './options';

const LIBRARY: CrateSource = {
  name: 'std',
  path: `${LIBRARY_FOLDER}/lib.rs`,
  edition: '2021',
  cfg: [],
  dependencies: new Map(),
};

export class Compilation {
  readonly sources = new SourceMap();
  readonly diagnostics = new Diagnostics();
  readonly types = new Types();
  readonly tables: Tables;
  readonly names: Resolver;
  readonly loweredAhead: LoweringOptions['ahead'];
  /** The user's crates, each after those that it depends on. */
  readonly crates: Crate[] = [];
  private readonly loaded = new Map<CrateSource, Crate>();
  private readonly image: MappedFile | undefined;
  private current = LIBRARY;
  private collected: Collector | undefined;
  private typed: TypeContext | undefined;
  private started: Engine | undefined;

  /** With no stored image, the library is read from its source, and its bodies are checked as they are reached. */
  constructor(
    readonly options: Options,
    readonly host: Host,
    useImage = true,
  ) {
    const { sources, diagnostics, types } = this;
    const path = installed(`dist/${imageName(options)}`);
    const image = (this.image = useImage && existsSync(path) ? mapFile(path, host.koffi()) : undefined);
    const readSource = (name: string): string => readFileSync(installed(name), 'utf8');
    const rows = image && openImage({ bytes: image.bytes, types, sources, readSource });
    const tables = (this.tables = new Tables(rows));
    this.loweredAhead = rows && { bytes: appendixOf(rows, image.bytes), tables };
    this.names = createResolver({
      sources,
      diagnostics,
      tables,
      readFile: (name) => readIfPresent(this.pathOf(name)),
      env: (name) => this.current.env?.get(name) ?? host.env.get(name),
    });
  }

  /** The library as a crate, when there is no image. */
  loadLibrary(): Crate {
    return this.load(LIBRARY);
  }

  /** Parses, expands and resolves the crate, after its dependencies. */
  load(source: CrateSource): Crate {
    const known = this.loaded.get(source);
    if (known) return known;
    const crate = addCrate(this.names, this.crateOptions(source));
    this.loaded.set(source, crate);
    if (source !== LIBRARY) this.crates.push(crate);
    return crate;
  }

  /** Loads what the crate depends on, and reads its root. */
  crateOptions(source: CrateSource): CrateOptions {
    const { sources, diagnostics, options } = this;
    if (this.image === undefined && source !== LIBRARY && !this.loaded.has(LIBRARY)) {
      this.loadLibrary();
      // They are the build's to report.
      diagnostics.take();
    }
    const externs = new Map([...source.dependencies].map(([name, dependency]) => [name, this.load(dependency)]));
    this.current = source;
    const bytes = source.contents ?? readBytes(this.pathOf(source.path), source.path);
    const file = addSource(sources, diagnostics, source.path, bytes);
    if (!file) throw new FatalDiagnostic(diagnostics.all.at(-1)!);
    const debugging = (options.debugAssertions ?? !options.release) && source !== LIBRARY ? ['debug_assertions'] : [];
    const cfg = new Set([...targetCfg(options.target), ...debugging, ...source.cfg]);
    if (source === LIBRARY && options.alphaLibrary) cfg.add('alpha');
    return { name: source.name, file, dialect: DIALECTS[source.edition], cfg, externs };
  }

  isQuiet(crate: Crate): boolean {
    return [...this.loaded].some(([{ quiet }, loaded]) => quiet && loaded === crate);
  }

  /** This and `program` are for when the crates are loaded. */
  get signatures(): Collector {
    const { names, types, tables, diagnostics } = this;
    return (this.collected ??= createSignatures({ names, types, tables, diagnostics }));
  }

  get program(): TypeContext {
    const { sources, diagnostics, tables, types, names, signatures } = this;
    return (this.typed ??= createProgram({
      sources,
      diagnostics,
      tables,
      types,
      names,
      signatures,
      constants: { evaluate: (def, args) => this.engine.lowering.constants.evaluate(def, args) },
      pointerBits: this.options.target.pointerBytes === 8 ? 64 : 32,
    }));
  }

  get engine(): Engine {
    return (this.started ??= new Engine(this, this.options, this.host));
  }

  /** Ends the JIT's thread and process. Memory is kept, as a process that is about to exit need not free it. */
  stop(): { readonly compilerBusy: boolean } {
    this.started?.jit.dispose();
    return { compilerBusy: this.started?.jit.started ?? false };
  }

  /** After `stop`. */
  release(): void {
    this.started?.machine.release();
    this.image?.close();
  }

  private pathOf(name: string): string {
    return this.current === LIBRARY ? installed(name) : name;
  }
}
