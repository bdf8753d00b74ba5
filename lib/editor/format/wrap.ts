// Breaks a long line: at commas first, then at the loosest operators, then inside lists.
import { builders, printer } from 'prettier/doc';
import type { Language } from '../../languages/language.js';
import { type Doc, GUARD, joint, labelled, lineBreak, trailing } from './joints.js';
import type { Line } from './lines.js';
import { isInfix, touches } from './spacing.js';
import { CLOSERS, type Comment, isForced, OPENERS, SEPARATORS, staysOnLine, type Word } from './words.js';

const { align, breakParent, group, hardlineWithoutBreakParent, ifBreak, indent, line, softline } = builders;

export const WIDTH = 100;
const ASSIGNMENT = /^[-+*/%:]?=$/;

/** A word, or a pair of brackets with all that is between them. */
interface Piece {
  readonly first: Word;
  readonly last: Word;
  /** The word before `first`, unless that starts the line. */
  readonly before: Word | undefined;
  readonly inner?: readonly Piece[];
  /** A comment ends a line between its brackets. */
  readonly isCut?: boolean;
}

type Run = readonly Piece[];

/** The text of a line, with its indentation. */
export function wrap({ words, depth, opens }: Line, labels: readonly Comment[], language: Language): string {
  const tabWidth = language.style.indent;
  const margin = depth * tabWidth;
  // The rest of a heading must not look like the first line of its body.
  const content = new Wrapper(language).run(piecesOf(words), opens ? 2 * tabWidth : tabWidth);
  const doc = [' '.repeat(margin), align(margin, [labelled(labels), content])];
  return printer.printDocToString(doc, { printWidth: WIDTH, tabWidth }).formatted.replaceAll(GUARD, '');
}

/** A brace whose partner is on another line is a word like any other. */
function piecesOf(words: readonly Word[]): Piece[] {
  const pieces: Piece[] = [];
  const open: number[] = [];
  for (const [n, word] of words.entries()) {
    const [opener, ...inner] = CLOSERS.has(word.kind) ? pieces.splice(open.pop() ?? pieces.length) : [];
    if (OPENERS.has(word.kind)) open.push(pieces.length);
    const isCut = opener && (isForced(word) || inner.some(hasLineEnd));
    pieces.push(opener ? { ...opener, last: word, inner, isCut } : { first: word, last: word, before: words[n - 1] });
  }
  return pieces;
}

/** Cuts after each piece that `isCut` names, or before it where a comment has already ended the line there. */
function cut(run: Run, isCut: (piece: Piece, next: Piece) => boolean): Run[] {
  const runs: Piece[][] = [[]];
  for (const [n, piece] of run.entries()) {
    const next = run[n + 1];
    const cuts = next !== undefined && isCut(piece, next);
    const leads = cuts && !piece.inner && isForced(piece.first) && runs.at(-1)?.length !== 0;
    if (leads) runs.push([]);
    runs.at(-1)?.push(piece);
    if (cuts && !leads) runs.push([]);
  }
  return runs;
}

const hasLineEnd = ({ first, isCut }: Piece) => isCut === true || isForced(first);
/** Whether a comment ends a line after the run's first word. */
const isCutByComment = (run: Run = []) => run.some((piece, n) => (n === 0 ? piece.isCut : hasLineEnd(piece)));
const isSeparator = ({ first }: Piece) => SEPARATORS.has(first.kind);
const hasContents = ({ inner }: Piece) => inner !== undefined && inner.length > 0;
const isLiteral = ({ first }: Piece) => first.kind !== '(' && first.role !== 'suffix';

/** Whether these are brackets that can open onto lines of their own, unlike an index or a part of a formula. */
function isList(piece: Piece): boolean {
  const { first, inner = [] } = piece;
  const [only] = inner;
  // A comment ends its own line, and opens no list that its author did not.
  if (!only || (piece.isCut && staysOnLine(only.first) && !isForced(only.first))) return false;
  if (isLiteral(piece) || inner.some(isSeparator)) return true;
  // A lone literal can open by itself, and a lone word gains from a line of its own only if it about fills one.
  const { length } = only.first.text;
  const isLone = inner.length === 1 && (only.inner ? isLiteral(only) : length < WIDTH / 2 || length > WIDTH);
  return !isLone && first.kind === '(' && first.role === 'suffix';
}

class Wrapper {
  constructor(private readonly language: Language) {}

  /** Pieces side by side. Lines after the first are indented by `hang`. */
  run(run: Run, hang: number): Doc {
    const [parts, gap] = this.split(run);
    if (parts.length === 1) {
      return run.map((piece, n) => [n === 0 ? '' : align(hang, this.joint(piece)), this.piece(piece, hang)]);
    }
    const { indent: step } = this.language.style;
    // The first of several items is indented like the others where it takes more lines, but a first operand is not.
    const isItem = parts[0]?.at(-1)?.first.kind === ',';
    const ids = parts.map(() => Symbol());
    return parts.map((part, n) => {
      const content = group(this.run(part, n === 0 && !isItem ? hang : step), { id: ids[n] });
      if (n === 0) return isItem ? align(hang, content) : content;
      // After a part that took several lines, the next must not seem to belong to the last of them.
      const before = isCutByComment(parts[n - 1])
        ? gap
        : ifBreak(hardlineWithoutBreakParent, gap, { groupId: ids[n - 1] });
      const joint = this.joint(part[0], before);
      // Only as much of a part as stands before its comment has to fit.
      return align(hang, isCutByComment(part) ? [group(joint), content] : group([joint, content]));
    });
  }

  /** The parts between the run's best places to break, and what stands there while it is not broken. */
  private split(run: Run): [Run[], Doc] {
    const items = cut(run, (piece, next) => isSeparator(piece) && !isSeparator(next));
    if (items.length > 1) return [items, line];
    const loosest = run.slice(1, -1).reduce((least, piece) => Math.min(least, this.level(piece)), Infinity);
    if (loosest < Infinity) return [cut(run, (piece) => piece !== run[0] && this.level(piece) === loosest), line];
    const calls = cut(run, ({ last }, next) => last.kind === ')' && next.first.kind === '.');
    if (calls.length > 1 || run.some(isList)) return [calls, softline];
    const sides = cut(run, (piece) => piece !== run[0] && ASSIGNMENT.test(piece.first.kind));
    if (sides.length > 1) return [sides, line];
    return [
      cut(run, (piece, next) => piece.last.kind === ']' && next.first.kind === '[' && hasContents(next)),
      softline,
    ];
  }

  private level({ first }: Piece): number {
    const operator = isInfix(first, this.language) ? this.language.style.operators.get(first.kind) : undefined;
    return operator?.level ?? Infinity;
  }

  /** What stands before the piece. */
  private joint(piece: Piece | undefined, gap?: Doc): Doc {
    if (!piece?.before) return '';
    const { before, first } = piece;
    const plain = first.isHeld ? undefined : gap;
    return joint(before, first, plain ?? (touches(before, first, this.language) ? '' : ' '));
  }

  private piece(piece: Piece, hang: number): Doc {
    const { first, last, inner } = piece;
    if (!inner) return first.text;
    if (isList(piece)) return this.list(piece, inner);
    const contents = inner.length > 0 ? [align(hang, this.joint(inner[0])), this.run(inner, hang)] : '';
    return [first.text, contents, this.end(piece, ''), last.text];
  }

  /** The comments at the end of the brackets, and what stands before the closing one. */
  private end({ first, last, inner }: Piece, gap: Doc): Doc {
    if (isForced(last)) return [indent(trailing(last.comments)), lineBreak({ breaks: 1 })];
    return [joint(inner?.at(-1)?.last ?? first, last, ''), last.isHeld ? '' : gap];
  }

  /** Simple items fill their lines, and others get one each. A literal that was written open keeps its rows. */
  private list(piece: Piece, inner: Run): Doc {
    const { indent: step } = this.language.style;
    const isOpen = isLiteral(piece) && (inner[0]?.first.breaks ?? 0) > 0;
    const fills = !inner.some((item) => hasContents(item) && (item.first.kind === '(' || isLiteral(item)));
    const isHead = inner.some(({ first }) => first.kind === ';');
    const items = cut(inner, isSeparator).map((item, n) => {
      const [start] = item;
      const gap = n === 0 ? softline : isOpen && start?.first.breaks ? lineBreak(start.first) : line;
      const doc = [this.joint(start, gap), this.run(item, step)];
      return n > 0 && fills && !isHead ? group(doc) : doc;
    });
    return group([
      piece.first.text,
      indent(items),
      this.end(piece, softline),
      piece.last.text,
      isOpen ? breakParent : '',
    ]);
  }
}
