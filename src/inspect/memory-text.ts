// Variables and the memory behind them as lines of text: the REPL's `:mem`.
import { Diagram } from './diagram';
import { boxHeading, lineOf } from './shown';
import type { Located, World } from './world';

export interface NamedValue {
  readonly name: string;
  readonly value: Located;
  /** Why it has no value, such as "moved into `b`". */
  readonly gone?: string;
}

export function describeMemory(world: World, variables: readonly NamedValue[]): string[] {
  const diagram = new Diagram(world);
  for (const { name, value } of variables) diagram.place(name, name, value);
  const values = variables.map(({ value, gone }) =>
    gone ? ({ kind: 'gone', text: gone } as const) : diagram.variable(value),
  );
  const boxes = diagram.finish();
  return [
    ...variables.map(
      ({ name, value }, index) => `${name}: ${diagram.typeText(value.layout)} = ${lineOf(values[index])}`,
    ),
    ...(boxes.length > 0 ? [''] : []),
    ...boxes.map((box) => `${boxHeading(box)} = ${lineOf(box.value)}`),
  ];
}
