// What each key does to one input. It knows nothing of the terminal.
import { createCompletenessTest } from '../../src/session/completeness';
import type { Candidate, Completion } from '../../src/session/protocol';
import type { Dialect } from '../../src/syntax/dialect';
import { openDelimiters } from '../../src/syntax/highlight';
import type { Press } from '../keyboard';
import * as edit from './draft';
import type { Draft } from './draft';

/** What a key asks of whoever runs the editor. */
export type Action = 'submit' | 'cancel' | 'quit' | 'complete' | 'clear' | 'suspend';

export interface Menu {
  readonly start: number;
  readonly candidates: readonly Candidate[];
  readonly selected?: number;
}

export interface Search {
  readonly query: string;
  /** The entry on show, or the length of the history. */
  readonly index: number;
  readonly failed: boolean;
  readonly before: Draft;
}

type Motion = (draft: Draft) => number;

const MOTIONS: Readonly<Record<string, Motion | undefined>> = {
  left: edit.previousCharacter,
  right: edit.nextCharacter,
  home: edit.lineStart,
  end: edit.lineEnd,
  'alt+b': edit.previousWord,
  'alt+f': edit.nextWord,
};

const KILLS: Readonly<Record<string, Motion | undefined>> = {
  'ctrl+k': (draft) => Math.max(edit.lineEnd(draft), edit.nextCharacter(draft)),
  'ctrl+u': edit.lineStart,
  'ctrl+w': edit.previousSpace,
  'alt+backspace': edit.previousWord,
  'alt+d': edit.nextWord,
};

const SYNONYMS: Readonly<Record<string, string | undefined>> = {
  'ctrl+a': 'home',
  'ctrl+e': 'end',
  'ctrl+b': 'left',
  'ctrl+f': 'right',
  'ctrl+p': 'up',
  'ctrl+n': 'down',
  'ctrl+left': 'alt+b',
  'alt+left': 'alt+b',
  'ctrl+right': 'alt+f',
  'alt+right': 'alt+f',
  'ctrl+g': 'escape',
};

function commonPrefix(names: readonly string[]): string {
  return names.reduce((prefix, name) => {
    let length = 0;
    while (length < prefix.length && prefix[length] === name[length]) length++;
    return prefix.slice(0, length);
  });
}

export class Editor {
  draft = edit.atEnd('');
  menu: Menu | undefined;
  search: Search | undefined;
  private readonly undone: Draft[] = [];
  private readonly needsMoreLines = createCompletenessTest();
  private killed = '';
  /** While going through the history: the entry on show, and what had been typed, which entries must begin with. */
  private recall: { readonly index: number; readonly typed: string } | undefined;

  constructor(
    private readonly history: readonly string[],
    private readonly dialect: Dialect,
  ) {}

  press(press: Press): Action | undefined {
    if (press.kind === 'closed') return 'quit';
    if (press.kind === 'redraw') return undefined;
    const key = press.kind === 'key' ? (SYNONYMS[press.name] ?? press.name) : undefined;
    const text = 'text' in press ? press.text : '';
    if (this.search && this.pressInSearch(this.search, key, text)) return undefined;
    if (this.menu && (key === 'tab' || key === 'shift+tab')) return void this.select(this.menu, key === 'tab' ? 1 : -1);
    const chosen = this.menu?.selected !== undefined;
    this.menu = undefined;
    if (key !== undefined) return chosen && key === 'return' ? undefined : this.pressKey(key);
    this.change(press.kind === 'typed' ? edit.type(this.draft, text) : edit.insert(this.draft, text));
    return undefined;
  }

  offer({ start, candidates }: Completion): void {
    if (candidates.length === 0) return;
    this.change(edit.replace(this.draft, start, commonPrefix(candidates.map(({ name }) => name))));
    if (candidates.length > 1 || candidates[0].detail) this.menu = { start, candidates };
  }

  private pressKey(key: string): Action | undefined {
    const { draft } = this;
    const [motion, kill] = [MOTIONS[key], KILLS[key]];
    if (motion) this.draft = { ...draft, cursor: motion(draft) };
    else if (kill) this.kill(kill(draft));
    else if (key === 'return' && this.isReady()) return 'submit';
    else if (key === 'return' || key === 'alt+return') this.change(edit.breakLine(draft));
    else if (key === 'tab' && edit.linePrefix(draft).trim() !== '') return 'complete';
    else if (key === 'tab') this.change(edit.insert(draft, edit.INDENT));
    else if (key === 'backspace') this.change(edit.eraseBackwards(draft));
    else if (key === 'ctrl+d' && draft.text === '') return 'quit';
    else if (key === 'ctrl+d' || key === 'delete') this.change(edit.replace(draft, edit.nextCharacter(draft), ''));
    else if (key === 'up' || key === 'down') this.moveVertically(key === 'up' ? -1 : 1);
    else if (key === 'ctrl+y') this.change(edit.insert(draft, this.killed));
    else if (key === 'ctrl+t') this.change(edit.transpose(draft));
    else if (key === 'ctrl+_') this.draft = this.undone.pop() ?? draft;
    else if (key === 'ctrl+r') this.search = { query: '', index: this.history.length, failed: false, before: draft };
    else if (key === 'ctrl+c') return 'cancel';
    else if (key === 'ctrl+l') return 'clear';
    else if (key === 'ctrl+z') return 'suspend';
    return undefined;
  }

  /** Enter in an earlier line only breaks it. On an empty line with nothing open, it gives up waiting for more. */
  private isReady(): boolean {
    const { text } = this.draft;
    if (text.slice(edit.lineEnd(this.draft)).trim() !== '') return false;
    return !this.needsMoreLines(text, this.dialect) || (/\n\s*\n\s*$/.test(text) && openDelimiters(text) === 0);
  }

  private change(draft: Draft): void {
    this.undone.push(this.draft);
    this.draft = draft;
    this.recall = undefined;
  }

  private kill(other: number): void {
    const { text, cursor } = this.draft;
    this.killed = text.substring(cursor, other) || this.killed;
    this.change(edit.replace(this.draft, other, ''));
  }

  private select(menu: Menu, step: 1 | -1): void {
    const { length } = menu.candidates;
    const selected = ((menu.selected ?? (step > 0 ? -1 : 0)) + step + length) % length;
    this.change(edit.replace(this.draft, menu.start, menu.candidates[selected].name));
    this.menu = { ...menu, selected };
  }

  private moveVertically(step: 1 | -1): void {
    const { history, draft } = this;
    const cursor = edit.onNeighbouringLine(draft, step);
    if (cursor !== undefined) return void (this.draft = { ...draft, cursor });
    const { typed, index: from } = this.recall ?? { typed: draft.text, index: history.length };
    let index = from + step;
    while (index in history && (!history[index].startsWith(typed) || history[index] === draft.text)) index += step;
    if (index < 0 || index > history.length) return;
    this.draft = edit.atEnd(history.at(index) ?? typed);
    this.recall = { index, typed };
  }

  /** Tells whether the key is used up. Any other ends the search, and then does what it usually does. */
  private pressInSearch(search: Search, key: string | undefined, text: string): boolean {
    const { query, index } = search;
    if (key === undefined) this.find({ ...search, query: query + text }, index);
    else if (key === 'ctrl+r') this.find(search, index - 1);
    else if (key === 'backspace')
      this.find({ ...search, query: [...query].slice(0, -1).join('') }, this.history.length);
    else {
      this.search = undefined;
      if (key === 'escape') this.draft = search.before;
      if (key === 'return') this.draft = edit.atEnd(this.draft.text);
      return false;
    }
    return true;
  }

  private find(search: Search, latest: number): void {
    const index = this.history.findLastIndex((entry, at) => at <= latest && entry.includes(search.query));
    this.search = { ...search, index: index < 0 ? search.index : index, failed: index < 0 };
    if (index >= 0) this.draft = { text: this.history[index], cursor: this.history[index].indexOf(search.query) };
  }
}
