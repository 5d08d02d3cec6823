// A lesson is Markdown: prose, and `rust` blocks whose info strings say what should happen when they run.
import { lexer, type Token, type Tokens } from 'marked';
import { EDITIONS, type Edition } from '../../src/syntax/dialect';

export interface Block {
  readonly kind: 'block';
  readonly code: string;
  readonly line: number;
  readonly expects: 'ran' | 'refused' | 'panicked';
  /** The error codes that a refused block must give. */
  readonly codes: readonly string[];
  /** The session starts afresh if it is in another edition. */
  readonly edition?: Edition;
  /** From an `output` block right after it. */
  output?: string;
}

export type Part = Block | { readonly kind: 'prose'; readonly token: Token };

/** The lesson itself is wrong, at a line. */
export class LessonError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

const wordsOf = (token: Token): string[] =>
  token.type === 'code' ? ((token as Tokens.Code).lang ?? '').split(/[\s,]+/).filter(Boolean) : [];

function blockOf(code: string, words: readonly string[], line: number): Block {
  const codes = words.filter((word) => /^E\d{4}$/.test(word));
  const edition = EDITIONS.find((name) => words.includes(`edition${name}`) || words.includes(name));
  const known = ['compile_fail', 'should_panic', ...codes, ...(edition ? [edition, `edition${edition}`] : [])];
  const unknown = words.find((word) => !known.includes(word));
  if (unknown) throw new LessonError(line, `a rust block cannot be marked \`${unknown}\``);
  const expects = words.includes('compile_fail') ? 'refused' : words.includes('should_panic') ? 'panicked' : 'ran';
  if (codes.length > 0 && expects !== 'refused') throw new LessonError(line, 'an error code needs `compile_fail`');
  return { kind: 'block', code, line, expects, codes, edition };
}

export function parseLesson(markdown: string): Part[] {
  const parts: Part[] = [];
  let line = 1;
  for (const token of lexer(markdown)) {
    const [language, ...words] = wordsOf(token);
    const previous = parts.at(-1);
    const { text } = token as Tokens.Code;
    if (language === 'output') {
      if (previous?.kind !== 'block') throw new LessonError(line, 'an output block must follow a rust block');
      previous.output = text;
    } else if (language === 'rust' && !words.includes('ignore') && !words.includes('no_run'))
      parts.push(blockOf(text, words, line));
    else if (token.type !== 'space') parts.push({ kind: 'prose', token });
    line += token.raw.split('\n').length - 1;
  }
  return parts;
}
