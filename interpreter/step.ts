// The walker turns each node of the lowered HIR into a step that is specialised by type and linked to its successors.
// A thread's whole position is then one step and one frame, so it can stop anywhere and needs no JavaScript stack.
import type { FunctionBody, Label, Scalar } from '../src/lower/lowered';
import type { WalkedFunction } from './functions';

/**
 * Where a step finds a scalar, always little-endian and naturally aligned. A negative slot lies in the frame; any other
 * is an offset in guest memory: a constant, a temporary or a static. So one handler serves every form of operand.
 */
export type Slot = number;

/** The offset of the current frame plus `FRAME_BIAS`, as a 32-bit integer. */
export type FramePointer = number;

const FRAME_BIAS = 2 ** 30;
export const FRAME_ALIGN = 16;

export const frameSlot = (offset: number): Slot => (offset - FRAME_BIAS) | 0;
export const framePointerTo = (frame: number): FramePointer => (frame + FRAME_BIAS) | 0;
export const frameAt = (fp: FramePointer): number => (fp - FRAME_BIAS) >>> 0;

export function byteIndex(slot: Slot, fp: FramePointer): number {
  return (slot + (fp & (slot >> 31))) >>> 0;
}

export function wordIndex(slot: Slot, fp: FramePointer): number {
  return (slot + (fp & (slot >> 31))) >>> 2;
}

export function doubleIndex(slot: Slot, fp: FramePointer): number {
  return (slot + (fp & (slot >> 31))) >>> 3;
}

/** Does the step's work and gives the next one, or `null` to hand control to the scheduler. */
export type Handler<Data = unknown> = (step: Step<Data>, fp: FramePointer) => Step | null;

/** A step before which no temporary is live. Marking one costs nothing: the walker looks for them only now and then. */
export class Safepoint {
  /** The step and its copies. */
  readonly steps: Step[] = [];
  heat = 0;
  /** What the native tier has made of a loop. */
  compiled = false;
  declined = false;

  constructor(
    readonly fn: WalkedFunction,
    readonly body: FunctionBody,
    readonly kind: 'entry' | 'loop',
    readonly preemptible = false,
    readonly label: Label = -1,
  ) {}
}

export class Step<Data = unknown> {
  run: Handler;
  next: Step = this;
  /** Where a failed test, an overflow or an unwinding callee leads. */
  otherwise: Step = this;
  /** Slots. A store to memory takes its value from `result`, and its pointer and index from the other two. */
  result: Slot;
  left: Slot;
  right: Slot;
  offset = 0;
  stride = 0;
  size = 0;
  data: Data;
  safepoint: Safepoint | undefined = undefined;

  constructor(run: Handler<Data>, data: Data, result: Slot = 0, left: Slot = 0, right: Slot = 0) {
    this.run = run as Handler;
    this.result = result;
    this.left = left;
    this.right = right;
    this.data = data;
  }

  /** Takes over the other's work, so that links to this step need no patching. */
  become(other: Step<Data>): void {
    this.run = other.run;
    this.next = other.next;
    this.otherwise = other.otherwise;
    this.result = other.result;
    this.left = other.left;
    this.right = other.right;
    this.offset = other.offset;
    this.stride = other.stride;
    this.size = other.size;
    this.data = other.data;
    this.safepoint = other.safepoint;
    other.safepoint?.steps.push(this);
  }
}

export function skip(step: Step): Step {
  return step.next;
}

/** A step with nothing but a handler. */
export const action = (run: Handler): Step => new Step(run, undefined);

function buildOnFirstRun(step: Step): Step {
  return built(step);
}

/** A step that is built when it is first reached, so that cold code costs nothing. */
export const lazy = (build: () => Step): Step => new Step(buildOnFirstRun, build);

function built(step: Step): Step {
  const waiting: Step[] = [];
  let actual = step;
  while (actual.run === buildOnFirstRun) {
    waiting.push(actual);
    actual = (actual.data as () => Step)();
  }
  for (const placeholder of waiting) placeholder.become(actual);
  return step;
}

/** The first step of `body`, marked as a safepoint. `body` is given that step, to loop back to. */
export function marked(safepoint: Safepoint, body: (head: Step) => Step): Step {
  const head = action(skip);
  head.safepoint = safepoint;
  safepoint.steps.push(head);
  head.next = body(head);
  // A step with data may be a call, which frames return through, so `intercept` must not touch it.
  if (!built(head.next).safepoint && head.next.data === undefined) {
    head.become(head.next);
    head.safepoint = safepoint;
  }
  return head;
}

/** Makes `run` come first at the safepoint. Its `next` does what the safepoint did before. */
export function intercept<Data>({ steps }: Safepoint, run: Handler<Data>, data: Data): void {
  const original = Object.assign(action(skip), steps[0], { safepoint: undefined });
  for (const step of steps) {
    step.run = run as Handler;
    step.data = data;
    step.next = original;
  }
}

/** A scalar other than `ptr`, which the walker treats as the unsigned integer of its width. */
export type Numeric = Exclude<Scalar, 'ptr'>;

export const BYTES: Readonly<Record<Numeric, number>> = {
  i8: 1,
  u8: 1,
  i16: 2,
  u16: 2,
  i32: 4,
  u32: 4,
  f32: 4,
  i64: 8,
  u64: 8,
  f64: 8,
  i128: 16,
  u128: 16,
};

export const isSigned = (scalar: Numeric): boolean => scalar[0] === 'i';
export const isFloat = (scalar: Scalar): scalar is 'f32' | 'f64' => scalar === 'f64' || scalar === 'f32';
