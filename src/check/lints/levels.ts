// Lints are reported with no regard to levels. Here each gets the level that flags and the attributes around it set.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { isGenerated, spanEnd, spanStart, type Span } from '../../diagnostics/span';
import type { Crate, Resolver } from '../../resolve';
import type * as ast from '../../syntax/ast';
import { attributeList } from '../../syntax/attributes';
import {
  visitItem,
  visitStatement,
  walkExpr,
  walkGenericParam,
  walkItem,
  walkPattern,
  walkStatement,
  type Visitor,
} from '../../syntax/visit';
import { covers, defaultLevel, ERROR_CODES, type LintLevel } from './catalogue';

export type LintFlags = readonly (readonly [name: string, level: LintLevel])[];

/** `expect` silences a lint as `allow` does. */
const LEVELS: ReadonlyMap<string, LintLevel> = new Map([
  ['allow', 'allow'],
  ['expect', 'allow'],
  ['warn', 'warn'],
  ['deny', 'deny'],
  ['forbid', 'forbid'],
]);

/** The other lints say nothing about code that a derive or another crate's macro wrote. */
const REPORTED_IN_MACROS = ['unused_must_use', 'unreachable_code'];

interface Setting {
  readonly name: string;
  readonly level: LintLevel;
  /** Where it was set; absent for a flag. */
  readonly span?: Span;
}

/** The code that some lint attributes stand on. */
interface Region {
  readonly spans: readonly Span[];
  /** Those of the regions around it come first. */
  readonly settings: readonly Setting[];
}

const contains = (outer: Span, inner: Span): boolean =>
  spanStart(outer) <= spanStart(inner) && spanEnd(inner) <= spanEnd(outer);

export class LintLevels {
  /** Each comes after those around it. */
  private readonly regions: Region[] = [];
  private readonly macroBodies: Span[] = [];
  private settings: readonly Setting[];
  private readonly flags: readonly Setting[];

  constructor(
    private readonly names: Resolver,
    flags: LintFlags,
  ) {
    this.settings = this.flags = flags.map(([name, level]) => ({ name, level }));
  }

  addCrate(crate: Crate): void {
    const visitor = this.visitor();
    this.within(
      crate.attributes,
      this.names.def(crate.root).span,
      () => crate.syntax.forEach((item) => visitItem(visitor, item)),
      true,
    );
  }

  /** For the REPL. */
  addStatements(statements: readonly ast.Statement[]): void {
    const visitor = this.visitor();
    for (const statement of statements) visitStatement(visitor, statement);
  }

  private visitor(): Visitor {
    const mark = (nodes: readonly { attrs: readonly ast.Attribute[]; span: Span }[]): void =>
      nodes.forEach(({ attrs, span }) => this.within(attrs, span));
    const visitor: Visitor = {
      item: (item) => {
        if (item.kind === 'macroRules') this.macroBodies.push(item.span);
        const file = item.kind === 'module' ? this.names.fileSpans.get(item.def!) : undefined;
        this.within(item.attrs, item.span, () => {
          if (file !== undefined) this.within([], file, undefined, true);
          if (item.kind === 'function') mark(item.params);
          if (item.kind === 'enum')
            for (const variant of item.variants) this.within(variant.attrs, variant.span, () => mark(variant.fields));
          if ('fields' in item) mark(item.fields);
          walkItem(visitor, item);
        });
      },
      statement: (statement) =>
        this.within(statement.kind === 'let' ? statement.attrs : undefined, statement.span, () =>
          walkStatement(visitor, statement),
        ),
      expr: (expr) =>
        this.within(expr.attrs, expr.span, () => {
          if (expr.kind === 'match') mark(expr.arms);
          if (expr.kind === 'closure') mark(expr.params);
          if (expr.kind === 'struct') mark(expr.fields);
          walkExpr(visitor, expr);
        }),
      pattern: (pattern) => {
        if (pattern.kind === 'struct') mark(pattern.fields);
        walkPattern(visitor, pattern);
      },
      genericParam: (param) => this.within(param.attrs, param.span, () => walkGenericParam(visitor, param)),
    };
    return visitor;
  }

  /** A file is a region even with no attributes, since it lies outside the text of the module around it. */
  private within(attrs: readonly ast.Attribute[] | undefined, span: Span, walk?: () => void, isFile = false): void {
    const outer = this.settings;
    const own = attrs?.length ? attrs.flatMap((attribute) => this.settingsOf(attribute)) : undefined;
    if (own?.length || isFile) {
      this.settings = [...outer, ...(own ?? [])];
      this.regions.push({
        spans: [span, ...(attrs ?? []).map((attribute) => attribute.span)],
        settings: this.settings,
      });
    }
    walk?.();
    this.settings = outer;
  }

  private settingsOf(attribute: ast.Attribute): Setting[] {
    const level = LEVELS.get(attribute.name);
    if (!level) return [];
    const { diagnostics } = this.names;
    if (!attribute.tokens)
      diagnostics.error('E0452', attribute.span, `malformed lint attribute: write \`#[${attribute.name}(name)]\``);
    return attributeList(attribute).flatMap(({ name, value, list, span }) => {
      if (name === 'reason') return [];
      if (!name || value || list)
        diagnostics.error('E0452', span, 'malformed lint attribute: expected the name of a lint');
      const forbidding = this.settings.find((outer) => outer.level === 'forbid' && outer.name === name);
      if (!forbidding || level === 'forbid' || level === 'deny' || isGenerated(span)) return [{ name, level, span }];
      const secondary = forbidding.span ? [{ span: forbidding.span, text: 'it is forbidden here' }] : [];
      diagnostics.error('E0453', span, `\`${attribute.name}(${name})\` conflicts with an earlier \`forbid\``, {
        secondary,
      });
      return [];
    });
  }

  /** The setting that decides the lint's level at this place; the default level has none. */
  settingAt(lint: string, span: Span): Setting {
    const settings =
      this.regions.findLast(({ spans }) => spans.some((outer) => contains(outer, span)))?.settings ?? this.flags;
    const find = (among: readonly Setting[], name: string): Setting | undefined =>
      among.findLast((setting) => covers(setting.name, name));
    // A span inside a macro does not say which call it came through, so an `allow` anywhere may be the one around it.
    if (this.macroBodies.some((body) => contains(body, span))) {
      const allowing = this.regions
        .flatMap((region) => [find(region.settings, lint), find(region.settings, 'warnings')])
        .find((each) => each?.level === 'allow');
      if (allowing) return allowing;
    }
    const dialect = this.names.dialect(this.names.crates.length - 1);
    const own = find(settings, lint) ?? { name: lint, level: defaultLevel(lint, dialect) };
    return (own.level === 'warn' ? find(settings, 'warnings') : undefined) ?? own;
  }

  /** Drops the reports of allowed lints, and makes errors of the denied. */
  apply(): void {
    const { diagnostics } = this.names;
    if (!diagnostics.all.some(({ level }) => level === 'warning')) return;
    const explained = new Set<string>();
    for (const report of diagnostics.take()) {
      const settled = report.level === 'warning' ? this.settle(report, explained) : report;
      if (settled) diagnostics.report(settled);
    }
  }

  private settle(report: Diagnostic, explained: Set<string>): Diagnostic | undefined {
    const { code: lint, span } = report;
    const setting = this.settingAt(lint, span);
    if (!lint) return setting.level === 'allow' ? undefined : report;
    if (setting.level === 'allow' || (isGenerated(span) && !REPORTED_IN_MACROS.includes(lint))) return undefined;
    const level = setting.level === 'warn' ? 'warning' : 'error';
    const code = ERROR_CODES.get(lint) ?? lint;
    if (explained.has(lint)) return { ...report, level, code };
    explained.add(lint);
    const isFlag = this.flags.includes(setting);
    const origin = isFlag
      ? `is set by a flag for \`${setting.name}\``
      : setting.span
        ? `follows from \`#[${setting.level}(${setting.name})]\``
        : 'is on by default';
    return { ...report, level, code, notes: [...(report.notes ?? []), `\`#[${setting.level}(${lint})]\` ${origin}`] };
  }
}
