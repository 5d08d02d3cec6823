// The entries of the bundle that holds Ink, which the command loads only when it needs a screen.
import { Exit } from '../src/driver/options';
import type { EngineCommand } from '../src/session/protocol';
import { painter, visible } from '../src/session/style';
import type { Edition } from '../src/syntax/dialect';
import { EngineDied, EngineProcess } from './engine-process';
import { LessonError, parseLesson } from './lesson/parse';
import { checkLesson, presentLesson } from './lesson/run';
import { Prompt } from './prompt';

export { openStepper } from './stepper/screen';

export interface ScreenOptions {
  readonly engine: EngineCommand;
  readonly edition: Edition;
  readonly coloured: boolean;
}

export interface Lesson {
  readonly path: string;
  readonly markdown: string;
  readonly check: boolean;
}

async function withEngine(command: EngineCommand, use: (engine: EngineProcess) => Promise<number>): Promise<number> {
  const engine = new EngineProcess(command);
  try {
    return await use(engine);
  } catch (error) {
    if (!(error instanceof EngineDied)) throw error;
    process.stderr.write(`error: the engine died (${error.message})\n`);
    return Exit.stopped;
  } finally {
    await engine.close();
  }
}

/** Both give the exit code. `first` is run before the prompt opens. */
export function openPrompt(options: ScreenOptions, banner: string, first: string | undefined): Promise<number> {
  return withEngine(options.engine, async (engine) => {
    const paint = painter(options.coloured);
    const prompt = new Prompt(engine, options.edition, paint);
    prompt.say(paint(banner, 'dim'));
    if (first !== undefined) await prompt.run(first);
    await prompt.converse();
    return prompt.exitCode!;
  });
}

export async function openLesson(options: ScreenOptions, { path, markdown, check }: Lesson): Promise<number> {
  try {
    const parts = parseLesson(markdown);
    return await withEngine(options.engine, async (engine) => {
      if (check) return (await checkLesson(path, parts, engine)) ? Exit.success : Exit.refused;
      const { edition } = options;
      const paint = painter(options.coloured);
      const prompt = process.stdin.isTTY && process.stdout.isTTY ? new Prompt(engine, edition, paint) : undefined;
      await presentLesson(parts, { edition, paint, prompt, run: (text) => prompt?.run(text) ?? engine.enter(text) });
      return prompt?.exitCode ?? Exit.success;
    });
  } catch (error) {
    if (!(error instanceof LessonError)) throw error;
    process.stderr.write(`error: ${path}:${error.line}: ${visible(error.message)}\n`);
    return Exit.refused;
  }
}
