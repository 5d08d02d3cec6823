import { FatalDiagnostic } from './diagnostic';
import { MAX_SOURCE_OFFSET, NO_SPAN, spanEnd, spanStart, type Span } from './span';

export interface Position {
  readonly file: SourceFile;
  /** Both count from 1; a column counts characters. */
  readonly line: number;
  readonly column: number;
}

function lastAtOrBefore(count: number, startOf: (index: number) => number, offset: number): number {
  let [low, high] = [-1, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(middle) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class SourceFile {
  private loaded?: string;
  private lineStarts?: number[];

  /** The text comes through a function so that the library's files are read only when shown. */
  constructor(
    readonly name: string,
    readonly start: number,
    readonly length: number,
    private readonly load: () => string,
    /** Gives `lines` for a file that is all ASCII, so that a position in it needs no text. */
    private readonly storedLines?: () => number[] | undefined,
  ) {}

  get text(): string {
    return (this.loaded ??= this.load());
  }

  /** The offset at which each line starts. */
  get lines(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return (this.lineStarts = starts);
  }

  lineText(line: number): string {
    return this.text.slice(this.lines[line - 1], this.lines[line]).replace(/\r?\n$/, '');
  }

  position(offset: number): Position {
    const stored = this.storedLines?.();
    const lines = stored ?? this.lines;
    const index = lastAtOrBefore(lines.length, (i) => lines[i], offset - this.start);
    if (stored) return { file: this, line: index + 1, column: offset - this.start - lines[index] + 1 };
    const before = this.text.slice(lines[index], offset - this.start);
    return { file: this, line: index + 1, column: before.replace(/[\udc00-\udfff]/g, '').length + 1 };
  }
}

export class SourceMap {
  readonly files: SourceFile[] = [];
  private next = 1;

  add(name: string, text: string): SourceFile {
    return this.addUnread(name, text.length, () => text);
  }

  addUnread(name: string, length: number, load: () => string, storedLines?: () => number[] | undefined): SourceFile {
    if (this.next + length > MAX_SOURCE_OFFSET) {
      const message = `\`${name}\` takes the program past 64 million characters of source`;
      throw new FatalDiagnostic({ level: 'error', code: '', span: NO_SPAN, message });
    }
    const file = new SourceFile(name, this.next, length, load, storedLines);
    this.next += length + 1;
    this.files.push(file);
    return file;
  }

  fileAt(offset: number): SourceFile | undefined {
    return this.files[lastAtOrBefore(this.files.length, (i) => this.files[i].start, offset)];
  }

  /** Where the span starts. */
  locate(span: Span): Position | undefined {
    return this.fileAt(spanStart(span))?.position(spanStart(span));
  }

  snippet(span: Span): string {
    const file = this.fileAt(spanStart(span));
    return file ? file.text.slice(spanStart(span) - file.start, spanEnd(span) - file.start) : '';
  }
}
