// Writes a recording as one page that needs nothing else. The recording goes in as JSON, and the page's script puts
// source and values into text nodes only, so nothing in them can become markup.
import { readFileSync } from 'node:fs';
import { DIALECTS, type Edition } from '../syntax/dialect';
import { highlight } from '../syntax/highlight';
import { installed } from '../driver/installation';
import type { PageData } from './page/data';
import type { Recording } from './recording';

export function tracePage(recording: Recording, edition: Edition): string {
  const data: PageData = {
    recording,
    highlights: recording.files.map(({ text }) => highlight(text, DIALECTS[edition])),
  };
  const asset = (name: string): string => readFileSync(installed(`dist/${name}`), 'utf8');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>rsi trace</title>
<style>${asset('trace-page.css')}</style>
</head>
<body>
<noscript>This page needs JavaScript to step through the run.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${asset('trace-page.js')}</script>
</body>
</html>
`;
}
