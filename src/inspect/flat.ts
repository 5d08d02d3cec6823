// A value on one line with its pointers followed, much as `{:?}` would show it, for types with no `Debug` too.
import { Reader, type PointerKind, type Target } from './reader';
import { lineOf, text, type Shown } from './shown';
import type { Located, World } from './world';

export class FlatReader extends Reader {
  /** The pointers being followed, so that a cycle ends. */
  private readonly open = new Set<string>();

  constructor(
    world: World,
    protected readonly absent: (value: Located) => Shown | undefined = () => undefined,
  ) {
    super(world);
  }

  flat(): Reader {
    return this;
  }

  pointer(name: string, kind: PointerKind, target: Target): Shown {
    const key = `${target.at} ${target.title}`;
    if (kind === 'weak')
      return text(name === 'Weak' ? '(Weak)' : `0x${(BigInt(target.at) + this.world.machine.base).toString(16)}`);
    if (this.open.has(key)) return text('(cycle)');
    this.open.add(key);
    const contents = this.guarded(() => target.read(this));
    this.open.delete(key);
    return contents;
  }
}

export function valueText(world: World, value: Located): string {
  const reader = new FlatReader(world);
  return lineOf(reader.root(() => reader.read(value)));
}
