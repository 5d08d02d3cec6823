// The ways from the walker into native code. There is one object for each, which holds what the tier knows of it.
import type { NativeEntry } from '../../interpreter/native-tier';
import type { FunctionBody, FunctionRef, Label } from '../../src/lower/lowered';
import { pathToLoop, type LoopPath } from '../analysis/tree';

export type Answer = NativeEntry | 'never' | undefined;

/** A call, or the head of a running loop. */
export interface Root {
  readonly fn: FunctionRef;
  readonly loop?: LoopPath;
  answer: Answer;
}

export class Roots {
  private readonly calls = new Map<FunctionRef, Root>();
  private readonly loops = new Map<FunctionBody, Root[]>();

  call(fn: FunctionRef): Root {
    let root = this.calls.get(fn);
    if (!root) this.calls.set(fn, (root = { fn, answer: undefined }));
    return root;
  }

  loop(body: FunctionBody, label: Label): Root {
    let loops = this.loops.get(body);
    if (!loops) this.loops.set(body, (loops = []));
    if (loops[label]) return loops[label];
    const path = pathToLoop(body.statements, label);
    return (loops[label] = { fn: body.fn, loop: path && { body, label, path }, answer: path ? undefined : 'never' });
  }
}
