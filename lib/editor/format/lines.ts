// Where lines start, and how deep. A line here has any length, and no comments around it yet.
import type { Style } from '../../syntax/style.js';
import { type Body, isBody, type Statement } from './outline.js';
import { isForced, staysOnLine, type Word } from './words.js';

export interface Line {
  readonly depth: number;
  readonly words: [Word, ...Word[]];
  /** An `inline` body was written on the line of its heading. A `closer` ends a block, as `}` does. */
  readonly role: 'inline' | 'closer' | 'plain';
  /** A body follows it, if only an empty one. */
  opens: boolean;
}

export function linesOf(program: Statement, style: Style): Line[] {
  const lines: Line[] = [];
  const start = (word: Word, depth: number, role: Line['role']) =>
    lines.push({ depth, words: [word], role, opens: false });

  function body({ statements, isBare }: Body, depth: number): void {
    const heading = lines.at(-1);
    if (heading) heading.opens = depth > heading.depth;
    for (const parts of statements) statement(parts, depth, isBare && !parts.some(isBody));
  }

  function statement(parts: Statement, base: number, mayBeInline: boolean): void {
    const [leader] = parts;
    const lastBody = parts.findLastIndex(isBody);
    let depth = base;
    for (const [n, word] of parts.entries()) {
      if (isBody(word)) {
        // The program's first list is its top level.
        body(word, parts === program && n === parts.findIndex(isBody) ? 0 : depth + 1);
        continue;
      }
      const before = parts[n - 1];
      const line = lines.at(-1);
      const offset = style.startsLine?.(word.kind, isBody(leader) ? '' : (leader?.kind ?? ''));
      if (offset !== undefined) depth = base + offset;
      if (line && joins(line, word, n === 0)) line.words.push(word);
      else if (!line || !before) start(word, depth, mayBeInline && word.breaks === 0 ? 'inline' : 'plain');
      else if (isBody(before)) start(word, depth, endsBlock(before, word, n > lastBody) ? 'closer' : 'plain');
      else if (offset !== undefined || isCutOff(before, word, parts[n + 1])) start(word, depth, 'plain');
      else line.words.push(word);
    }
  }

  statement(program, 0, false);
  return lines;
}

/** Whether the word goes on with the line even after a body, or as a statement of its own. */
function joins({ words }: Line, word: Word, isFirst: boolean): boolean {
  const last = words.at(-1)?.kind;
  const hasComments = word.comments.length > 0;
  if (word.kind === '}') return last === '{' && words.length > 1 && !hasComments;
  if (word.kind !== ';') return false;
  if (!isFirst) return true;
  return staysOnLine(word) ? last !== '{' || hasComments : last === '}' && !hasComments;
}

function endsBlock({ isBare }: Body, word: Word, isLast: boolean): boolean {
  return !isBare && (isLast || word.kind === '}');
}

/** Whether a comment keeps a block's `{` from its heading, or an `else` from its `}`. */
function isCutOff(before: Word, word: Word, after: Word | Body | undefined): boolean {
  return isForced(word) && (word.kind === '{' ? isBody(after) : before.kind === '}' && /^\w/.test(word.text));
}
