// Random well-typed programs: arithmetic and casts at every width, control flow, moves, drops and panics.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Scope } from './scope';
import { statement } from './statements';

const PRELUDE = readFileSync(new URL('prelude.rs', import.meta.url), 'utf8');
const MAX_DEPTH = 5;
const STATEMENTS = 9;

/** Writes one function from a stream of random numbers. */
class Writer {
  scope = new Scope();
  private depth = 0;
  private ids = 0;

  constructor(private readonly numbers) {}

  below(count) {
    return this.numbers.next().value % count;
  }

  chance(oneIn) {
    return this.below(oneIn) === 0;
  }

  pick(items) {
    return items.length === 0 ? undefined : items[this.below(items.length)];
  }

  choose(...writers) {
    return this.pick(writers)();
  }

  newId() {
    return this.ids++;
  }

  isDeep() {
    return this.depth > this.below(MAX_DEPTH);
  }

  deeper(write) {
    this.depth++;
    const text = write();
    this.depth--;
    return text;
  }

  statement() {
    return statement(this);
  }

  function(name) {
    const places = { record: 'Record', 'record.small': 'u8', 'record.wide': 'i64', 'table[1]': 'u32', seed: 'u64' };
    this.scope.values = Object.entries(places).map(([place, type]) => ({ place, type }));
    const body = Array.from({ length: STATEMENTS }, () => this.statement());
    return `fn ${name}() -> Option<u32> {
let mut seed = std::hint::black_box(${this.below(2 ** 30)}u64);
let mut record = Record { small: seed as u8, wide: -5, maybe: Some(2) };
let mut table = [1u32, 20, 300, 4001];
${body.join('\n')}
print!("{:?} ", (${this.scope.values.map(({ place }) => place).slice(-11)}));
Some(1)
}`;
  }
}

export const programs = (functionCount) =>
  fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()), { noHistory: true })).map((numbers) => {
    const names = Array.from({ length: functionCount }, (_, index) => `case${index}`);
    const functions = names.map((name) => new Writer(numbers).function(name));
    return `${PRELUDE}\n${functions.join('\n\n')}\n\nfn main() { run(&[${names}]) }\n`;
  });
