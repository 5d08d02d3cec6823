// The part of the terminal that is redrawn: the input, and below it the completions or the history search.
import { Box, Text, useCursor } from 'ink';
import type { ReactElement } from 'react';
import { visible, type Paint } from '../src/session/style';
import type { Menu, Search } from './editor/editor';
import { PROMPT, scrollTo, type Rows } from './editor/layout';

const MENU_ROWS = 8;

export interface ScreenProps {
  readonly input: Rows;
  readonly menu: Menu | undefined;
  readonly search: Search | undefined;
  readonly hint: string | undefined;
  /** The terminal's. A frame that fills it would make Ink clear the scrollback. */
  readonly height: number;
  readonly paint: Paint;
}

function menuRows({ candidates, selected }: Menu, height: number, paint: Paint): string[] {
  const first = scrollTo(selected ?? 0, candidates.length, height);
  const shown = candidates.slice(first, first + height);
  const width = Math.max(...shown.map(({ name }) => name.length));
  const rows = shown.map(({ name, detail }, index) => {
    const label = paint(name.padEnd(width), first + index === selected ? 'selected' : undefined);
    return `${label}  ${paint(detail, 'dim')}`;
  });
  const hidden = candidates.length - shown.length;
  return hidden > 0 ? [...rows, paint(`and ${hidden} more: Tab goes through them`, 'dim')] : rows;
}

function footer({ menu, search, hint, height, paint }: ScreenProps): string[] {
  if (menu) return menuRows(menu, Math.max(Math.min(MENU_ROWS, height - 4), 1), paint);
  if (!search) return hint ? [paint(hint, 'dim')] : [];
  const label = search.failed ? paint('no match in history:', 'problem') : paint('search history:', 'dim');
  return [`${label} ${visible(search.query).replaceAll('\n', ' ')}`];
}

function Lines({ rows }: { readonly rows: readonly string[] }): ReactElement[] {
  return rows.map((row, index) => (
    <Text key={index} wrap="truncate-end">
      {row}
    </Text>
  ));
}

export function Screen(props: ScreenProps): ReactElement {
  const { rows, cursor } = props.input;
  const below = footer(props);
  const room = Math.max(props.height - below.length - 1, 1);
  const first = scrollTo(cursor.y, rows.length, room);
  useCursor().setCursorPosition({ x: cursor.x, y: cursor.y - first });
  return (
    <Box flexDirection="column">
      <Lines rows={rows.slice(first, first + room)} />
      <Box flexDirection="column" paddingLeft={PROMPT.length}>
        <Lines rows={below} />
      </Box>
    </Box>
  );
}
