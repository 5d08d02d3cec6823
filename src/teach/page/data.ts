// What a trace page carries for its script.
import type { Highlight } from '../../syntax/highlight';
import type { Recording } from '../recording';

export interface PageData {
  readonly recording: Recording;
  /** For each of the recording's files. */
  readonly highlights: readonly (readonly Highlight[])[];
}
