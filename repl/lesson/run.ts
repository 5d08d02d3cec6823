// Running a lesson's blocks in one session: before a class, or unattended.
import type { Reply, Verdict } from '../../src/session/protocol';
import { paintCode, visible, type Paint } from '../../src/session/style';
import { DIALECTS, type Edition } from '../../src/syntax/dialect';
import { CONTINUATION, PROMPT } from '../editor/layout';
import { EngineDied, type EngineProcess } from '../engine-process';
import { terminalColumns, type Prompt } from '../prompt';
import { drawMarkdown } from './markdown';
import type { Block, Part } from './parse';

const HINT = 'Enter goes on; or try something here. Ctrl-D leaves.';

const HAPPENINGS: Record<Verdict, string> = {
  ran: 'run to its end',
  refused: 'be refused',
  unsupported: 'use something that rsi does not support',
  panicked: 'panic',
  failed: 'return an error',
  stopped: 'be stopped',
  fault: 'meet a fault in rsi',
};

/** How the block failed to do what it says, if it did. */
function discrepancy({ expects, codes, output }: Block, reply: Reply): string | undefined {
  const { stdout = '', stderr = '' } = reply.output ?? {};
  if (reply.verdict !== expects)
    return `the block should ${HAPPENINGS[expects]}, and was seen to ${HAPPENINGS[reply.verdict]}\n${stderr}`;
  const missing = codes.find((code) => !reply.codes.includes(code));
  if (missing) return `the block should give ${missing}, and gave\n${stderr}`;
  if (output === undefined || stdout.trimEnd() === output.trimEnd()) return undefined;
  return `the block should print\n${output}\nand printed\n${stdout}`;
}

/** Tells whether every block does what it says. */
export async function checkLesson(path: string, parts: readonly Part[], engine: EngineProcess): Promise<boolean> {
  const blocks = parts.filter((part) => part.kind === 'block');
  let failures = 0;
  for (const block of blocks) {
    let problem: string | undefined;
    try {
      if (block.edition) await engine.enter(`:edition ${block.edition}`, { quiet: true });
      problem = discrepancy(block, await engine.enter(block.code, { record: true, quiet: true }));
    } catch (error) {
      if (!(error instanceof EngineDied)) throw error;
      problem = `the block ended the session (${error.message})`;
    }
    if (problem === undefined) continue;
    failures++;
    process.stderr.write(`error: ${path}:${block.line}: ${visible(problem).trimEnd()}\n`);
  }
  process.stdout.write(`${path}: ${blocks.length - failures} of ${blocks.length} blocks do what they say\n`);
  return failures === 0;
}

export interface Stage {
  readonly edition: Edition;
  readonly paint: Paint;
  /** Absent when nobody is at the keyboard. */
  readonly prompt: Prompt | undefined;
  run(text: string): Promise<unknown>;
}

export async function presentLesson(parts: readonly Part[], { edition, paint, prompt, run }: Stage): Promise<void> {
  const say = (text: string): void => void process.stdout.write(`${text}\n`);
  for (const [index, part] of parts.entries()) {
    if (index > 0) say('');
    if (part.kind === 'prose') {
      say(drawMarkdown(part.token, terminalColumns(), paint));
      continue;
    }
    if (part.edition) await run(`:edition ${(edition = part.edition)}`);
    const code = paintCode(visible(part.code), DIALECTS[edition], paint);
    say(paint(PROMPT, 'dim') + code.replaceAll('\n', `\n${paint(CONTINUATION, 'dim')}`));
    await run(part.code);
    if (index < parts.length - 1) await prompt?.converse(HINT);
    if (prompt?.exitCode !== undefined) return;
  }
  if (prompt) say(paint('\nThat was the lesson. The prompt stays open; Ctrl-D leaves.', 'dim'));
  await prompt?.converse();
}
