import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { ROOT, rsi, rsiWith } from './support/rsi';

const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const check = (markdown) => rsiWith({ 'l.md': markdown }, ['lesson', '--check', 'l.md']);

describe.concurrent('rsi lesson', () => {
  test.for(readdirSync(join(ROOT, 'lessons')))('%s does what it says', async (file, { expect }) => {
    expect(await rsi(['lesson', '--check', file.replace('.md', '')])).toMatchObject({ exit: 0, stderr: '' });
  });

  test('--check names each block that does not', async ({ expect }) => {
    const blocks = [
      block('rust,compile_fail', '1'),
      block('rust,should_panic', '2'),
      block('rust,compile_fail,E0382', 'missing'),
      block('rust', '1 + 1') + block('output', '3'),
      block('rust,ignore', 'not run'),
      block('rust', 'let fine = 1;'),
    ];
    const { exit, stdout, stderr } = await check(blocks.join(''));
    expect({ exit, stdout }).toEqual({ exit: 1, stdout: 'l.md: 1 of 5 blocks do what they say\n' });
    expect(stderr.match(/l\.md:\d+: the block should \w+/g)).toEqual([
      'l.md:1: the block should be',
      'l.md:4: the block should panic',
      'l.md:7: the block should give',
      'l.md:10: the block should print',
    ]);
  });

  test('a misspelt mark is an error', async ({ expect }) => {
    const stderr = 'error: l.md:1: a rust block cannot be marked `should_panik`\n';
    expect(await check(block('rust,should_panik', '1'))).toMatchObject({ exit: 1, stderr });
  });

  test('with no terminal, it prints the whole lesson', async ({ expect }) => {
    const markdown = `# Sums\n\n- one \x1b[2J\n\n${block('rust', '1 + 1')}`;
    const { stdout } = await rsiWith({ 'l.md': markdown }, ['lesson', 'l.md']);
    expect(stdout).toBe('# Sums\n\n• one ␛[2J\n\n>> 1 + 1\n2\n');
  });
});
