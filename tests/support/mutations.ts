// Damages programs in the ways that typing, pasting and a half-saved file do.
import fc from 'fast-check';

const TOKEN =
  /\/\/.*|(?:b|c|b?r#*)?"(?:\\[^]|[^"\\])*"#*|b?'(?:\\.[^']*|[^'\\])'|'\w+|\d\w*\.\d\w*|\w+|::|->|=>|\.\.[.=]?|(?:<<|>>|[-+*/%^&|<>=!])=|&&|\|\||<<|>>|\S/g;
const SPARE_TOKENS = `
  _ self Self super crate dyn impl for where mut ref const static fn async await move as pub unsafe type enum trait mod
  use 'a 'static () [] {} <T> ::<_> .. ..= & * ! ? ; , : = | # - 0 1.5 "" true u8 str Vec None`
  .trim()
  .split(/\s+/);

const isWord = (token) => /^\w/.test(token);

/** Each takes the tokens and two positions among them. Most keep the program parseable, so as to reach later stages. */
const EDITS = {
  remove: (tokens, at) => tokens.toSpliced(at, 1),
  repeat: (tokens, at) => tokens.toSpliced(at, 0, tokens[at]),
  swap: (tokens, at, other) => tokens.with(at, tokens[other]).with(other, tokens[at]),
  insert: (tokens, at, other) => tokens.toSpliced(at, 0, SPARE_TOKENS[other % SPARE_TOKENS.length]),
  replace: (tokens, at, other) => tokens.with(at, SPARE_TOKENS[other % SPARE_TOKENS.length]),
  truncate: (tokens, at) => tokens.slice(0, at),
  rename(tokens, at, other) {
    const words = [...tokens.keys()].filter((index) => isWord(tokens[index]));
    return words.length > 0 ? tokens.with(words[at % words.length], tokens[words[other % words.length]]) : tokens;
  },
};

const kind = fc.oneof({ arbitrary: fc.constant('rename'), weight: 2 }, fc.constantFrom(...Object.keys(EDITS)));
const position = fc.noBias(fc.nat());

function apply(text, edits) {
  let tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith('//'));
  for (const [name, at, other] of edits)
    if (tokens.length > 0) tokens = EDITS[name](tokens, at % tokens.length, other % tokens.length);
  return tokens.join(' ');
}

/** One of the programs, after one to three edits. */
export const damaged = (programs) =>
  fc
    .tuple(position, fc.array(fc.tuple(kind, position, position), { minLength: 1, maxLength: 3 }))
    .map(([index, edits]) => {
      const program = programs[index % programs.length];
      return { ...program, text: apply(program.text, edits) };
    });
