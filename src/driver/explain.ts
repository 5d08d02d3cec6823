// `rsi explain`: the explanations are Markdown, a file for each hundred of codes.
import { failure, readIfPresent } from './files';
import { installed } from './installation';

/** `code` may leave out the `E` and the leading zeros. */
export function explanationOf(code: string): string {
  const digits = /^[Ee]?(\d{1,4})$/.exec(code)?.[1].padStart(4, '0');
  if (!digits) throw failure(`\`${code}\` is not an error code: one looks like E0382`);
  const file = readIfPresent(installed(`explanations/E${digits.slice(0, 2)}xx.md`));
  const sections = Buffer.from(file ?? [])
    .toString()
    .split(/^## /m);
  const section = sections.find((each) => each.startsWith(`E${digits}`));
  if (!section) throw failure(`rsi never gives the error E${digits}, and has no explanation of it`);
  const indented = (_: string, example: string): string => example.replace(/^(?=.)/gm, '    ');
  return `${section.replace(/^```.*\n([^]*?)^```\n/gm, indented).trimEnd()}\n`;
}
