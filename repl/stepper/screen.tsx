// The screen of `rsi step` and `:step`.
import { Box, render, Text, useApp, useInput, useStdout, type Key } from 'ink';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { visible, type Paint } from '../../src/session/style';
import { DIALECTS, type Edition } from '../../src/syntax/dialect';
import { position, viewedFrame } from '../../src/teach/browsing';
import { heapLines, stackLines, threadLines } from '../../src/teach/moment-text';
import { threadAt } from '../../src/teach/navigation';
import type { Recording } from '../../src/teach/recording';
import { HELP, pressed, startingState, type StepperState } from './keys';
import { listingRows, outputTail, paintedSource, scrolled, wrapped } from './panes';

const ENTER_ALTERNATE_SCREEN = '\x1b[?1049h\x1b[H';
const LEAVE_ALTERNATE_SCREEN = '\x1b[?1049l';
const SOURCE_SHARE = 0.62;
const STACK_SHARE = 0.58;
/** The status line, the key line, and the row that Ink keeps free. */
const FIXED_ROWS = 3;

interface StepperProps {
  readonly recording: Recording;
  readonly edition: Edition;
  readonly paint: Paint;
}

interface PaneProps {
  readonly title: string;
  readonly width: number;
  readonly rows: readonly string[];
  readonly paint: Paint;
}

function Pane({ title, width, rows, paint }: PaneProps): ReactElement {
  const lines = [`${paint('─', 'dim')} ${paint(visible(title), 'bold')} ${paint('─'.repeat(width), 'dim')}`, ...rows];
  return (
    <Box flexDirection="column" width={width} flexShrink={0} paddingRight={1} overflow="hidden">
      {lines.map((line, index) => (
        <Box key={index} flexShrink={0} width={index === 0 ? 3 * width : undefined}>
          <Text wrap="truncate-end">{line || ' '}</Text>
        </Box>
      ))}
    </Box>
  );
}

function useSize(): { readonly columns: number; readonly rows: number } {
  const { stdout } = useStdout();
  const [, redraw] = useState({});
  useEffect(() => {
    const onResize = (): void => redraw({});
    stdout.on('resize', onResize);
    return () => void stdout.off('resize', onResize);
  }, [stdout]);
  return { columns: Math.max(stdout.columns || 80, 40), rows: Math.max(stdout.rows || 24, 12) };
}

function Stepper({ recording, edition, paint }: StepperProps): ReactElement {
  const { exit } = useApp();
  const { columns, rows } = useSize();
  const [state, setState] = useState<StepperState>(() => startingState(recording));
  const listings = useMemo(
    () => recording.files.map(({ text }) => paintedSource(text, DIALECTS[edition], paint)),
    [recording, edition, paint],
  );
  useInput((input: string, key: Key) => {
    setState((before) => pressed(recording, before, input, key));
    if (input.includes('q') || key.escape) exit();
  });

  const { view, cursor, scroll } = state;
  const moment = recording.moments[view.index];
  const upper = Math.ceil((rows - FIXED_ROWS) / 2);
  const lower = rows - FIXED_ROWS - upper;
  const [sourceWidth, stackWidth] = [SOURCE_SHARE, STACK_SHARE].map((share) => Math.round(columns * share));
  const sideWidth = columns - sourceWidth;
  const current = viewedFrame(recording, view)?.place.line;
  const listing = {
    file: cursor.file,
    lines: listings.at(cursor.file) ?? [],
    current,
    cursor: cursor.line,
    breakpoints: view.breakpoints,
  };
  const events = wrapped(moment.events, sideWidth - 1, paint);
  const eventRows = Math.max(2, Math.min(events.length, upper - 4));
  const threads = threadLines(moment).map((text) => ({ text, role: 'gone' as const }));
  const stack = wrapped([...stackLines(recording, view.index, view.thread), ...threads], stackWidth - 1, paint);
  const heap = wrapped(heapLines(recording, view.index), columns - stackWidth - 1, paint);
  const output = outputTail(recording.output.slice(0, moment.written), sideWidth - 1, upper - eventRows - 2);
  const status = paint(position(recording, view.index), moment.kind === 'panic' ? 'problem' : 'bold');

  return (
    <Box flexDirection="column" width={columns}>
      <Text wrap="truncate-end">{`${status}  ${recording.seed === undefined ? '' : paint(`seed ${recording.seed}`, 'dim')}`}</Text>
      <Box height={upper}>
        <Pane
          title={recording.files.at(cursor.file)?.name ?? 'source'}
          width={sourceWidth}
          rows={listingRows(listing, upper - 1, paint)}
          paint={paint}
        />
        <Box flexDirection="column">
          <Box height={eventRows + 1}>
            <Pane title="just now" width={sideWidth} rows={scrolled(events, eventRows, scroll, paint)} paint={paint} />
          </Box>
          <Pane title="output" width={sideWidth} rows={output} paint={paint} />
        </Box>
      </Box>
      <Box height={lower}>
        <Pane
          title={`stack of ${threadAt(moment, view.thread)?.title ?? 'no thread'}`}
          width={stackWidth}
          rows={scrolled(stack, lower - 1, scroll, paint)}
          paint={paint}
        />
        <Pane title="heap" width={columns - stackWidth} rows={scrolled(heap, lower - 1, scroll, paint)} paint={paint} />
      </Box>
      <Text wrap="truncate-end">
        {HELP.map(([key, action]) => `${paint(key, 'bold')} ${paint(action, 'dim')}`).join('  ')}
      </Text>
    </Box>
  );
}

/** Ends when the user quits, and leaves the terminal as it was. */
export async function openStepper(recording: Recording, edition: Edition, paint: Paint): Promise<void> {
  process.stdout.write(ENTER_ALTERNATE_SCREEN);
  try {
    await render(<Stepper recording={recording} edition={edition} paint={paint} />).waitUntilExit();
  } finally {
    process.stdout.write(LEAVE_ALTERNATE_SCREEN);
  }
}
