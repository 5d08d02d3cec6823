// Markdown drawn for the terminal.
import { Box, renderToString, Text } from 'ink';
import type { MarkedToken, Token, Tokens } from 'marked';
import type { ReactNode } from 'react';
import stringWidth from 'string-width';
import { paintCode, visible, type Paint } from '../../src/session/style';
import { DEFAULT_EDITION, DIALECTS } from '../../src/syntax/dialect';

const WIDEST = 100;

function inline(tokens: readonly Token[], paint: Paint): string {
  const parts = (tokens as MarkedToken[]).map((token): string => {
    const inner = 'tokens' in token && token.tokens ? inline(token.tokens, paint) : undefined;
    if (token.type === 'codespan') return paint('`', 'dim') + paint(visible(token.text), 'macro') + paint('`', 'dim');
    if (token.type === 'strong' || token.type === 'em') return paint(inner!, token.type === 'em' ? 'italic' : 'bold');
    if (token.type === 'link' && token.text !== token.href)
      return `${inner} ${paint(`<${visible(token.href)}>`, 'dim')}`;
    if (token.type === 'br') return '\n';
    return inner ?? visible('text' in token ? token.text : token.raw).replaceAll('\n', ' ');
  });
  return parts.join('');
}

function table({ header, rows }: Tokens.Table, paint: Paint): ReactNode {
  const cells = [header, ...rows].map((row) => row.map(({ tokens }) => inline(tokens, paint)));
  const widths = header.map((_, column) => Math.max(...cells.map((row) => stringWidth(row[column]))));
  return cells.map((row, y) => (
    <Box key={y} columnGap={2}>
      {row.map((cell, x) => (
        <Box key={x} width={widths[x]}>
          <Text>{paint(cell, y === 0 ? 'bold' : undefined)}</Text>
        </Box>
      ))}
    </Box>
  ));
}

function indented(mark: string, tokens: readonly Token[], paint: Paint, key?: number): ReactNode {
  return (
    <Box key={key} columnGap={1}>
      <Box flexShrink={0}>
        <Text>{paint(mark, 'dim')}</Text>
      </Box>
      <Box flexDirection="column">
        {tokens.map((token, index) => (
          <Box key={index} flexDirection="column">
            {block(token as MarkedToken, paint)}
          </Box>
        ))}
      </Box>
    </Box>
  );
}

function block(token: MarkedToken, paint: Paint): ReactNode {
  switch (token.type) {
    case 'heading':
      return <Text>{paint(`${'#'.repeat(token.depth)} ${inline(token.tokens, (text) => text)}`, 'prompt')}</Text>;
    case 'list':
      return token.items.map(({ tokens }, index) =>
        indented(token.ordered ? `${Number(token.start) + index}.` : '•', tokens, paint, index),
      );
    case 'blockquote':
      return indented('│', token.tokens, paint);
    case 'table':
      return table(token, paint);
    case 'code':
      return (
        <Box paddingLeft={4}>
          <Text>
            {token.lang?.startsWith('rust')
              ? paintCode(visible(token.text), DIALECTS[DEFAULT_EDITION], paint)
              : visible(token.text)}
          </Text>
        </Box>
      );
    case 'space':
    case 'def':
      return undefined;
    default:
      return <Text>{inline([token], paint)}</Text>;
  }
}

export const drawMarkdown = (token: Token, columns: number, paint: Paint): string =>
  renderToString(<Box flexDirection="column">{block(token as MarkedToken, paint)}</Box>, {
    columns: Math.min(columns, WIDEST),
  });
