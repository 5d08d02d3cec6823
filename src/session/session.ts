// A session: one function body that grows input by input. An input is resolved and checked as a whole, and changes
// nothing unless it is accepted; then its statements run, each once.
import type { SessionHost } from '../../stdlib/services/repl';
import type { Host } from '../../stdlib/runtime';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile, SourceMap } from '../diagnostics/source-map';
import { cleanText } from '../diagnostics/source-text';
import { checkCrate } from '../driver/check';
import { Compilation } from '../driver/compilation';
import { asDiagnostic } from '../driver/job';
import type { CrateSource, Options } from '../driver/options';
import type { World } from '../inspect/world';
import { NameSession, type ResolvedInput } from '../resolve';
import type * as ast from '../syntax/ast';
import { Recorder } from '../teach/recorder';
import type { Recording } from '../teach/recording';
import { isUnit, type Ty } from '../types/ty';
import { InputChecker, type Checked } from './checker';
import { Nodes } from './nodes';
import type { Verdict } from './protocol';
import { Redefinitions } from './redefinition';
import { Runner, type Mishap } from './runner';
import { Transcript } from './transcript';
import { declaredBy, runs, variablesOf } from './typing';
import { Listener } from './values';

/** Where a session shows what is not the program's own output. */
export interface Display {
  report(diagnostics: readonly Diagnostic[], sources: SourceMap): void;
  value(text: string, type: string): void;
  note(text: string): void;
  stopped(message: string): void;
}

export interface Result {
  readonly verdict: Verdict;
  readonly codes: readonly string[];
  readonly exitCode?: number;
  readonly recording?: Recording;
}

export const RAN: Result = { verdict: 'ran', codes: [] };

const VERDICTS = { unwound: 'panicked', failed: 'failed', stopped: 'stopped', exited: 'ran' } as const;

/** Whatever is unused now may be used by the next input. */
const isPremature = ({ level, code }: Diagnostic): boolean =>
  level === 'warning' && /^(dead_code|unused_(?!must_use)\w+|unreachable_code|path_statements)$/.test(code);

export class Session {
  readonly compilation: Compilation;
  readonly names: NameSession;
  readonly runner: Runner;
  readonly checker: InputChecker;
  readonly transcript: Transcript;
  readonly redefinitions: Redefinitions;
  readonly recorder = new Recorder(() => this.world);
  private readonly listener = new Listener(() => this.compilation);
  private readonly nodes: Nodes;
  private inputs = 0;

  constructor(
    options: Options,
    host: Host,
    readonly source: CrateSource,
    readonly display: Display,
  ) {
    const sessionHost: SessionHost = { ...host, listener: this.listener };
    const compilation = (this.compilation = new Compilation(
      { ...options, observer: this.recorder.observer },
      sessionHost,
    ));
    this.names = new NameSession(compilation.names, compilation.crateOptions(source));
    for (const dependency of compilation.crates) checkCrate(compilation, dependency);
    compilation.crates.push(this.names.crate);
    this.nodes = new Nodes(compilation.program);
    this.runner = new Runner(compilation, this.names.owner, this.nodes, this.listener);
    this.checker = new InputChecker(compilation, this.names, this.nodes, this.runner);
    this.redefinitions = new Redefinitions(compilation);
    this.transcript = new Transcript(compilation, this.names.crate.dialect);
    this.report();
  }

  get world(): World {
    const { program, engine } = this.compilation;
    return { program, lowering: engine.lowering, machine: engine.machine };
  }

  /** Every function is lowered afresh when it is next called. */
  forgetCode(): void {
    this.redefinitions.forgetCode();
  }

  /** An input that is a whole program also runs its `main`. */
  enter(text: string, name = `<input ${++this.inputs}>`): Result {
    const { sources, names, signatures } = this.compilation;
    let main: number | undefined;
    const result = this.guarded(() => {
      const file = sources.add(name, cleanText(text));
      const input = this.names.resolveInput(file);
      if (!input.statements.some(runs))
        main = input.bodies.find((def) => names.def(def).name === 'main' && names.def(def).parent === this.names.owner);
      return this.accept(file, input);
    });
    if (main === undefined || result.verdict !== 'ran') return result;
    const { output } = signatures.fnSignature(main);
    return this.enter(output.def === names.libraryItem('result::Result') ? 'main()?;' : 'main();');
  }

  /** Hands `look` the code, resolved, and takes it back afterwards. Only `look` decides what is reported. */
  peek<Seen>(text: string, look: (input: ResolvedInput) => Seen): Seen {
    const { sources, diagnostics } = this.compilation;
    const input = this.names.resolveInput(sources.add('<input>', cleanText(text)));
    const replacement = this.redefinitions.begin(input);
    try {
      return look(input);
    } finally {
      replacement.undo();
      input.rollBack();
      diagnostics.take();
    }
  }

  /** The type of an expression, which does not run. Reports what is wrong with it. */
  typeOf(text: string): Ty | undefined {
    return this.peek(text, ({ statements }) => {
      const { valueType } = this.checker.infer(statements.filter(runs));
      return this.report() ? undefined : (valueType ?? this.compilation.types.unit);
    });
  }

  /** Turns the limits and unsupported things that stages throw into reports. */
  guarded(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const { diagnostics } = this.compilation;
      const pending = diagnostics.take();
      for (const diagnostic of [...pending, asDiagnostic(error)]) diagnostics.report(diagnostic);
      return this.report()!;
    }
  }

  /** Shows what has been found. Gives the refusal, if that holds an error. */
  report(): Result | undefined {
    const { diagnostics, sources } = this.compilation;
    const all = diagnostics.take().filter((diagnostic) => !isPremature(diagnostic));
    const unsupported = all.filter(({ level }) => level === 'unsupported');
    const errors = all.filter(({ level }) => level === 'error');
    if (all.length > 0) this.display.report(unsupported.length > 0 ? unsupported : all, sources);
    if (unsupported.length > 0) return { verdict: 'unsupported', codes: [] };
    return errors.length > 0 ? { verdict: 'refused', codes: errors.map(({ code }) => code) } : undefined;
  }

  /** Runs the program's other threads, if there are any, until the descriptor can be read. */
  idle(descriptor: number): Result {
    const { engine, names } = this.compilation;
    if (engine.machine.threadCount() === 0) return RAN;
    this.listener.inputDescriptor = descriptor;
    const outcome = engine.run(engine.lowering.functionOf(names.libraryItem('repl::idle'), []));
    return outcome.kind === 'returned' || (outcome.kind === 'stopped' && outcome.reason === 'timeout')
      ? RAN
      : this.resultOf(outcome);
  }

  close(): { readonly compilerBusy: boolean } {
    this.guarded(() => (this.runner.dropLibraryValues(), RAN));
    for (const line of this.compilation.engine.closingLines()) this.display.stopped(line);
    return this.compilation.stop();
  }

  private accept(file: SourceFile, input: ResolvedInput): Result {
    const own = input.statements.filter(runs);
    const replacement = this.redefinitions.begin(input);
    let checked: Checked;
    let accepted = false;
    try {
      checked = this.checker.check(input);
      const refusal = this.report();
      if (refusal) return refusal;
      accepted = true;
    } finally {
      if (!accepted) {
        replacement.undo();
        input.rollBack();
      }
    }
    replacement.commit();
    for (const name of replacement.diverged)
      this.display.note(`\`${name}\` has a new signature, so its earlier callers keep the old function`);
    this.transcript.add(file, replacement.replaced, own.length > 0);
    return checked.undecided ? this.hold(own) : this.run(checked, input);
  }

  private hold(statements: readonly ast.Statement[]): Result {
    this.checker.hold(statements);
    this.transcript.hold(statements);
    const names = this.heldNames(statements).map((name) => `\`${name}\``);
    this.display.note(`the type of ${names.join(' and ')} is not known yet: this runs once a later input settles it`);
    return RAN;
  }

  /** The variables of held `let`s. */
  heldNames(statements: Iterable<ast.Statement> = new Set(this.checker.held.values())): string[] {
    const { sources } = this.compilation;
    return [...statements].flatMap((each) =>
      each.kind === 'let' ? sources.snippet(each.pattern.span).replace(/^mut\s+/, '') : [],
    );
  }

  private run(checked: Checked, input: ResolvedInput): Result {
    const { runner, transcript } = this;
    const { syntax, statements, valueType } = checked;
    const shows = valueType !== undefined && !isUnit(valueType) && valueType.kind !== 'never';
    let done = 0;
    try {
      let mishap: Mishap | undefined;
      for (const [variable, ty] of checked.retyped) mishap ??= runner.settle(variable, ty);
      if (mishap) return this.resultOf(mishap);
      for (const variable of checked.loose) variable.unsettled = checked.unsettled.get(variable.local);
      for (; done < statements.length; done++) {
        const statement = statements[done];
        const isValue = shows && done === statements.length - 1 && statement.kind === 'expr';
        mishap = runner.run(isValue ? this.nodes.show(statement.expr) : statement, checked.unsettled);
        if (mishap) return this.resultOf(mishap);
        this.checker.release(syntax[done]);
      }
      if (shows) this.display.value(this.listener.text, this.compilation.program.show(valueType));
      return RAN;
    } finally {
      transcript.ran(checked, done);
      this.abandon(checked, done, input);
    }
  }

  /** The names of the statements that did not finish go out of scope. A held one stays, with no value. */
  private abandon({ syntax, statements }: Checked, done: number, input: ResolvedInput): void {
    const unfinished = syntax.slice(done);
    const own = unfinished.filter((statement) => input.statements.includes(statement));
    this.names.forgetLocals(own.flatMap(variablesOf).length);
    if (done === syntax.length || own.includes(syntax[done])) return;
    this.checker.release(syntax[done]);
    for (const variable of declaredBy(statements[done])) this.runner.run(this.nodes.declare(variable), new Map());
  }

  private resultOf(mishap: Mishap): Result {
    if (mishap.kind === 'stopped') this.display.stopped(mishap.message || 'the program aborted');
    return {
      verdict: VERDICTS[mishap.kind],
      codes: [],
      exitCode: mishap.kind === 'exited' ? mishap.code & 0xff : undefined,
    };
  }
}
