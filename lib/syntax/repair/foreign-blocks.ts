// Blocks that are marked as another language marks them, or not at all.
import type { Edit, Repair } from './edit.js';
import type { Site } from './site.js';
import { partner } from './slips.js';

const OPENERS = /^(?:[{:]|begin|then|do)$/i;
const CLOSERS = /^(?:\}|end(?:if|for|while|function|func)?|fi|done|od)$/i;
const CLOSED = /^(?:if|for|while|function)$/i;
const LONGEST_STATEMENT = 300;

type Range = Pick<Edit, 'from' | 'to'>;
/** The tokens, if any, at the two ends of a block. */
type Extent = [open: Range, close: Range];

const between = (index: number): Range => ({ from: index, to: index });

/** A whole block marked as this language marks it. Those that mark blocks otherwise often leave out parentheses too. */
export function* wholeBlocks(site: Site): Iterable<Repair> {
  const { at, failure } = site;
  for (const [open, close] of extents(site)) {
    const bare = failure.wanted === '(' && at < open.from ? [{ ...between(at), text: '(' }] : [];
    for (const [opener, closer] of site.draft.syntax.recovery.blocks) {
      const marks = [
        { ...open, text: bare.length > 0 ? `) ${opener}`.trim() : opener },
        { ...close, text: closer },
      ];
      const changes = marks.filter(({ from, to, text }) => text !== (from < to ? site.textOf(from, to) : ''));
      const edits = [...bare, ...changes];
      if (changes.some((range) => foreignMark(site, range) !== undefined))
        yield { kind: 'foreign-block', edits, cost: 0.55 + changes.length / 50 };
      else if (changes.length === 2) yield { kind: 'slip', edits, cost: 1 };
    }
  }
}

/** The first of these tokens that marks a block, but not in this language. */
export function foreignMark(site: Site, { from, to }: Range): number | undefined {
  const own = site.draft.syntax.recovery.blocks.flat().map((text) => site.draft.words(text)[0]?.text);
  const isMark = ({ text }: { text: string }) => (OPENERS.test(text) || CLOSERS.test(text)) && !own.includes(text);
  const index = site.tokens.slice(from, to).findIndex(isMark);
  return index < 0 ? undefined : from + index;
}

/** Where the block at the error may start and end. */
export function* extents(site: Site): Iterable<Extent> {
  const { at } = site;
  yield* underHeading(site);
  for (let from = Math.max(0, at - 2); from <= at + 1; from++) {
    const end = /^begin$/i.test(site.token(from).text) ? partner(site, from, 'begin', 'end') : undefined;
    for (const close of end === undefined ? [] : closerAt(site, end)) {
      yield [{ from, to: from + 1 }, close];
      if (OPENERS.test(site.token(from - 1).text)) yield [{ from: from - 1, to: from + 1 }, close];
    }
  }
  // Where one statement needs no braces, the error comes only after the second, or at the block's end.
  for (const inside of new Set([at - 1, site.start - 1])) {
    const above = inside > 0 ? site.lineAbove(inside) : undefined;
    if (above === undefined || !(site.trace.starts.at(-1) === above || site.startsLine(inside + 1))) continue;
    const [first, end] = [site.nextLine(above), site.nextLine(above, site.widthOf(above))];
    if (end > inside) for (const close of closerAt(site, end)) yield [between(first), close];
  }
}

/** For an error at the end of a heading. */
function* underHeading(site: Site): Iterable<Extent> {
  const { at } = site;
  const heading = site.lineStart(at - 1);
  const next = site.nextLine(Math.max(heading, at - 1));
  const opens = (index: number) =>
    index > heading && (site.startsLine(index) ? site.token(index).text === '{' : OPENERS.test(site.token(index).text));
  const indented = closerAt(site, site.nextLine(next - (opens(next) ? 0 : 1), site.widthOf(heading)));
  for (const from of new Set([at, next - 1, next].filter(opens))) {
    const brace = site.token(from).text === '{' ? partner(site, from, '{', '}') : undefined;
    for (const close of brace === undefined ? indented : closerAt(site, brace)) yield [{ from, to: from + 1 }, close];
  }
  if (!opens(next - 1) && site.widthOf(next) > site.widthOf(heading)) {
    for (const close of indented) yield [between(next), close];
  }
  // A body of one statement on the heading's line.
  const length =
    site.tokens.slice(at, Math.min(next, at + LONGEST_STATEMENT)).findIndex(({ kind }) => kind === ';') + 1;
  if (length > 0) yield [{ from: at, to: at + Number(opens(at)) }, between(at + length)];
}

/** What may close a block at this token: `end if;`, `end`, or nothing at all. */
function closerAt(site: Site, from: number): Range[] {
  if (!CLOSERS.test(site.token(from).text)) return [between(from)];
  const goesOn = (index: number, pattern: RegExp) => !site.startsLine(index) && pattern.test(site.token(index).text);
  const to = from + (site.token(from).text !== '}' && goesOn(from + 1, CLOSED) ? 2 : 1);
  return [{ from, to: to + Number(goesOn(to, /^[;.]$/)) }, { from, to }, between(from)];
}
