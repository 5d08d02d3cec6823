// What passes between a running input and its session: above all, the value to show.
import type { Pointer } from '../../stdlib/runtime';
import type { InputListener } from '../../stdlib/services/repl';
import type { Compilation } from '../driver/compilation';
import { valueText } from '../inspect/flat';
import type { Ty } from '../types/ty';

/** Read from memory, so none of the program's code runs. */
export function fieldsText({ program, engine }: Compilation, ty: Ty, at: Pointer): string {
  const { lowering, machine } = engine;
  return valueText({ program, lowering, machine }, { at, layout: lowering.layoutOf(program.concreteType(ty, [])) });
}

export class Listener implements InputListener {
  inputDescriptor = 0;
  /** Whether a `?` has ended the run. */
  hasFailed = false;
  /** The latest value. */
  text = '';

  constructor(private readonly compilation: () => Compilation) {}

  failed(): void {
    this.hasFailed = true;
  }

  showText(text: string): void {
    this.text = text;
  }

  showFields(value: Pointer, typeId: number): void {
    const compilation = this.compilation();
    this.text = fieldsText(compilation, compilation.engine.lowering.typeWithId(typeId)!, value);
  }
}
