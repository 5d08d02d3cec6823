// The lowered HIR as text, for `--emit=hir`.
import type { Lowering } from '.';
import type { Argument, FunctionBody, FunctionRef, Local, Place, Shape, Statement, Value } from './lowered';
import type { Body } from './tree';

const SYMBOLS: Readonly<Record<string, string>> = {
  add: '+',
  sub: '-',
  mul: '*',
  div: '/',
  rem: '%',
  and: '&',
  or: '|',
  xor: '^',
  shl: '<<',
  shr: '>>',
  eq: '==',
  ne: '!=',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
};

const localName = ({ variable, index }: Local): string => `${variable?.name ?? ''}_${index}`;

function shapeText({ parts, size }: Shape): string {
  if (!parts) return `[${size} bytes]`;
  return parts.length === 1 ? parts[0].scalar : `(${parts.map(({ scalar }) => scalar).join(', ')})`;
}

class Printer {
  readonly lines: string[] = [];

  private indent = '';

  private place(place: Place): string {
    if (place.kind === 'local') return localName(place.local) + (place.offset === 0 ? '' : `.${place.offset}`);
    return `[${this.value(place.pointer)}${place.offset === 0 ? '' : ` + ${place.offset}`}]`;
  }

  private operand(value: Value): string {
    const isCompound = ['arithmetic', 'compare', 'select', 'offset', 'convert'].includes(value.kind);
    return isCompound ? `(${this.value(value)})` : this.value(value);
  }

  private applied(name: string, values: readonly Value[]): string {
    return `${name}(${values.map((value) => this.value(value)).join(', ')})`;
  }

  private value(value: Value): string {
    switch (value.kind) {
      case 'integer':
      case 'float':
        return `${value.value}${value.scalar}`;
      case 'global':
        return `static@${value.offset.toString(16)}`;
      case 'function':
        return value.fn.name;
      case 'load':
        return `${value.volatile ? 'volatile ' : ''}${this.place(value.place)}${value.place.kind === 'deref' ? `:${value.scalar}` : ''}`;
      case 'address':
        return `&${this.place(value.place)}`;
      case 'offset':
        return `${this.operand(value.pointer)} + ${this.operand(value.index)} * ${value.stride}`;
      case 'unary':
        return this.applied(value.op, [value.operand]);
      case 'arithmetic':
      case 'compare':
        if (!SYMBOLS[value.op]) return this.applied(value.op, [value.left, value.right]);
        return `${this.operand(value.left)} ${SYMBOLS[value.op]} ${this.operand(value.right)}`;
      case 'overflows':
        return this.applied(`${value.op}_overflows`, [value.left, value.right]);
      case 'convert':
        return `${this.operand(value.operand)} as ${value.scalar}`;
      case 'bitcast':
        return this.applied(`bits_as_${value.scalar}`, [value.operand]);
      case 'select':
        return `${this.operand(value.condition)} ? ${this.operand(value.then)} : ${this.operand(value.otherwise)}`;
      case 'math':
        return this.applied(value.name, value.operands);
      case 'compareBytes':
        return this.applied('compare_bytes', [value.left, value.right, value.count]);
    }
  }

  private argument(arg: Argument): string {
    if (arg.kind === 'bytes') return this.place(arg.place);
    return arg.values.length === 1 ? this.value(arg.values[0]) : this.applied('', arg.values);
  }

  private assigned(place: Place | undefined): string {
    return place ? `${this.place(place)} = ` : '';
  }

  private line(text: string): void {
    this.lines.push(this.indent + text);
  }

  private indented(print: () => void): void {
    this.indent += '    ';
    print();
    this.indent = this.indent.slice(4);
  }

  /** Each body after its heading, as in `if … { } else { }`. */
  private sections(...sections: (readonly [string, Body])[]): void {
    sections.forEach(([heading, body], index) => {
      if (index > 0 && body.length === 0) return;
      this.line(`${index > 0 ? '} ' : ''}${heading} {`);
      this.indented(() => body.forEach((statement) => this.statement(statement)));
    });
    this.line('}');
  }

  private statement(s: Statement): void {
    switch (s.kind) {
      case 'store':
        return this.line(`${s.volatile ? 'volatile ' : ''}${this.assigned(s.place)}${this.value(s.value)}`);
      case 'copy':
        return this.line(`${this.assigned(s.place)}${this.place(s.source)}:${shapeText(s.shape)}`);
      case 'copyBytes':
        return this.line(this.applied(s.overlapping ? 'move_bytes' : 'copy_bytes', [s.target, s.source, s.count]));
      case 'fillBytes':
        return this.line(this.applied('fill_bytes', [s.target, s.byte, s.count]));
      case 'checked':
        return this.sections([
          `${this.assigned(s.place)}${this.operand(s.left)} ${SYMBOLS[s.op]} ${this.operand(s.right)} on overflow`,
          s.overflow,
        ]);
      case 'call':
        return this.line(
          `${this.assigned(s.result)}call ${this.operand(s.callee)}(${s.args.map((arg) => this.argument(arg)).join(', ')})`,
        );
      case 'service':
        return this.line(
          `${this.assigned(s.result?.place)}${s.foreign ? 'extern' : 'service'} ${this.applied(s.name, s.args)}`,
        );
      case 'if':
        return this.sections([`if ${this.value(s.condition)}`, s.then], ['else', s.otherwise]);
      case 'switch':
        this.line(`switch ${this.value(s.value)} {`);
        this.indented(() => {
          for (const { values, body } of s.cases) this.sections([`${values.join(' | ')} =>`, body]);
          this.sections(['_ =>', s.otherwise]);
        });
        return this.line('}');
      case 'block':
      case 'loop':
        return this.sections([`'${s.label}: ${s.kind}`, s.body]);
      case 'break':
      case 'continue':
        return this.line(`${s.kind} '${s.label}`);
      case 'guard':
        return this.sections(['guard', s.body], [s.catches ? 'catch' : 'on unwind', s.cleanup]);
      case 'assume':
        return this.line(`assume ${this.value(s.condition)}`);
      case 'opaque':
        return this.line(`opaque ${this.place(s.place)}`);
      default:
        return this.line(s.kind);
    }
  }

  body({ fn, params, result, statements }: FunctionBody): void {
    const typed = (local: Local): string => `${localName(local)}: ${shapeText(local.shape)}`;
    this.sections([`fn ${fn.name}(${params.map(typed).join(', ')}) -> ${typed(result)}`, statements]);
    this.lines.push('');
  }
}

export function printFunction(body: FunctionBody): string {
  const printer = new Printer();
  printer.body(body);
  return printer.lines.join('\n');
}

/** The user's functions that the program can reach, as the JIT would get them. */
export function printProgram(lowering: Lowering, root: FunctionRef): string {
  const texts = [printFunction(lowering.optimizedBody(root))];
  // Lowering a library function finds the closures and trait methods that it calls back.
  for (const fn of lowering.functions()) {
    if (fn.user && fn !== root) texts.push(printFunction(lowering.optimizedBody(fn)));
    else if (!fn.cold) lowering.body(fn);
  }
  return texts.join('\n');
}
