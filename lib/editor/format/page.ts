// Puts the lines on the page, with the comments and the blank lines between them.
import type { Language } from '../../languages/language.js';
import type { SourceFile } from '../../source/source-file.js';
import { Indentation } from '../../syntax/indentation.js';
import type { Line } from './lines.js';
import { type Comment, partComments, type Word } from './words.js';
import { WIDTH, wrap } from './wrap.js';

export interface Row {
  /** With its indentation. It may take several lines. */
  text: string;
  readonly depth: number;
  /** The comments after it, on its line. */
  remark: string;
}

export class Page {
  readonly rows: Row[] = [];
  /** At least this many characters are on it. */
  size = 0;
  private readonly indentation: Indentation;
  /** For each open level, how far its latest line is indented in the source. */
  private readonly margins: number[] = [];
  /** The deepest level that a comment here could belong to. */
  private deepest = 0;

  constructor(
    source: SourceFile,
    private readonly language: Language,
  ) {
    this.indentation = new Indentation(source);
  }

  add(line: Line): void {
    const { depth, role, words, opens } = line;
    const [first] = words;
    const above = this.rows.at(-1);
    if (above && first.isHeld) {
      above.text += ` ${wrap(line, first.comments, this.language).trimStart()}`;
      this.deepest = opens ? depth + 1 : depth;
      return;
    }
    const isLabelled = role !== 'closer' && first.comments.some(({ breaks }) => breaks > 0);
    const [apart, labels] = isLabelled ? partComments(first) : [first.comments, []];
    this.comments(apart, role === 'closer' ? depth + 1 : depth);
    const text = wrap(line, labels, this.language);
    if (role === 'inline' && first.comments.length === 0 && this.join(text)) {
      this.deepest = depth - 1;
      return;
    }
    this.push(labels[0] ?? first, text, depth);
    const margin = this.indentation.of(first);
    this.margins[depth] = margin;
    this.margins[depth + 1] = margin + 1;
    this.deepest = opens ? depth + 1 : depth;
  }

  end({ comments }: Word): void {
    this.comments(comments, 0);
  }

  /** Puts a body after its heading, if all fits on one line. */
  private join(text: string): boolean {
    const heading = this.rows.at(-1);
    const joined = `${heading?.text} ${text.trimStart()}`;
    if (!heading || joined.length > WIDTH || joined.includes('\n')) return false;
    heading.text = joined;
    return true;
  }

  /** A comment on a line of its own is at least `least` deep, and stays in a deeper block if it was indented so. */
  private comments(comments: readonly Comment[], least: number): void {
    for (const comment of comments) {
      const row = this.rows.at(-1);
      if (row && comment.breaks === 0) {
        row.remark += row.remark === '' ? comment.text : ` ${comment.text}`;
        continue;
      }
      const margin = this.indentation.of(comment);
      const isInside = (depth: number) =>
        margin >= (this.margins[depth] ?? 0) && margin > (this.margins[depth - 1] ?? 0);
      while (this.deepest > least && !isInside(this.deepest)) this.deepest--;
      const depth = Math.max(least, this.deepest);
      this.push(comment, ' '.repeat(depth * this.language.style.indent) + comment.text, depth);
    }
  }

  private push({ breaks }: Comment | Word, text: string, depth: number): void {
    if (breaks > 1 && this.rows.length > 0) this.rows.push({ text: '', depth, remark: '' });
    this.size += text.length;
    this.rows.push({ text, depth, remark: '' });
  }
}

/** The rows as lines of text. Remarks on neighbouring lines of one depth start in one column, if that fits. */
export function* printRows(rows: readonly Row[]): Iterable<string> {
  const canAlign = ({ text, remark }: Row) => remark !== '' && !`${text}${remark}`.includes('\n');
  const runs: Row[][] = [];
  let above: Row | undefined;
  for (const row of rows) {
    if (above?.depth === row.depth && canAlign(above) && canAlign(row)) runs.at(-1)?.push(row);
    else runs.push([row]);
    above = row;
  }
  for (const run of runs) {
    const column = run.reduce((most, { text }) => Math.max(most, text.length), 0);
    const fits = run.every(({ remark }) => column + remark.length < WIDTH);
    for (const { text, remark } of run) yield remark === '' ? text : `${fits ? text.padEnd(column) : text} ${remark}`;
  }
}
