import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Editor } from '../../repl/editor/editor';
import { History } from '../../repl/history';
import { DIALECTS } from '../../src/syntax/dialect';
import { inFolder } from '../support/rsi';

/** Keys are written in angle brackets, and `|` in the result is the cursor. */
function edited(keys, history = []) {
  const editor = new Editor(history, DIALECTS[2021]);
  let action;
  for (const [text, name] of keys.matchAll(/<([a-z+_]+)>|[^]/gu))
    action = editor.press(name ? { kind: 'key', name } : { kind: 'typed', text });
  const { text, cursor } = editor.draft;
  return `${text.slice(0, cursor)}|${text.slice(cursor)}${action ? ` ${action}` : ''}`;
}

test.for([
  ['1 + 1<return>', '1 + 1| submit'],
  ['let a = 1<return>', 'let a = 1\n|'],
  ['let a = 1<return><return><return>', 'let a = 1\n\n| submit'],
  ['if a {<return>b<return>}', 'if a {\n    b\n}|'],
  ['{<return><backspace>', '{\n|'],
  ['{<return>}<up><return>', '{\n    |\n}'],
  ['one two<ctrl+w><ctrl+a><ctrl+y>', 'two|one '],
  ['a.bc<alt+b><ctrl+k><ctrl+_>', 'a.|bc'],
  ['ab<ctrl+t>', 'ba|'],
  ['a👩‍🔬<backspace>', 'a|'],
  ['le<up><up>', 'let a;|'],
  ['le<up><down>', 'le|'],
  ['x<ctrl+r>let<ctrl+r><end>', 'let a;|'],
  ['x<ctrl+r>let<escape>', 'x|'],
])('%s', ([keys, expected]) => expect(edited(keys, ['let a;', 'other', 'let b;'])).toBe(expected));

test('history survives a torn line, and leaves a newer format alone', () => {
  const files = {
    torn: '{"format":"rsi-history","version":1}\n{"input":"a"}\n{"inp',
    newer: '{"format":"rsi-history","version":2}\n',
  };
  return inFolder(files, (folder) => {
    const warnings = [];
    const open = (name) => new History(join(folder, name), (message) => warnings.push(message));
    open('torn').add('b\nc');
    expect(open('torn').entries).toEqual(['a', 'b\nc']);
    open('newer').add('x');
    expect(readFileSync(join(folder, 'newer'), 'utf8')).toBe(files.newer);
    expect(warnings).toEqual([expect.stringContaining('a newer rsi wrote it')]);
  });
});

test('two prompts share a new history file, and one that cannot be written stops neither', () =>
  inFolder({ plain: '' }, (folder) => {
    const warnings = [];
    const open = (name) => new History(join(folder, name), (message) => warnings.push(message));
    const prompts = [open('shared'), open('shared')];
    for (const [turn, input] of ['a', 'b', 'c', 'd'].entries()) prompts[turn % 2].add(input);
    expect(open('shared').entries).toEqual(['a', 'b', 'c', 'd']);

    const unsaved = open('plain/history');
    for (const input of ['a', 'b']) unsaved.add(input);
    expect(unsaved.entries).toEqual(['a', 'b']);
    expect(warnings).toEqual([expect.stringContaining('history is not being saved')]);
  }));
