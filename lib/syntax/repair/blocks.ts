// Repairs of blocks. A lost or spare brace may be far before the error, and the indentation says where.
import type { Edit, Repair } from './edit.js';
import type { Site } from './site.js';
import { partner } from './slips.js';

const SUSPECTS = 10;
const FURTHEST = 300;
const LINES_OF_A_SUSPECT = 4;

/** One end of a block put in or taken out, at the error or wherever that brings the file nearer to balance. */
export function* blockEnds(site: Site): Iterable<Repair> {
  const { blocks, pairs = [] } = site.draft.syntax.recovery;
  const ends = new Set([...blocks.flat(), ...pairs.map(([open]) => open)].filter(Boolean));
  const firstWords = new Set([...ends].map((text) => site.draft.words(text)[0]?.kind));
  const edits: Edit[] = [];
  for (const index of lineStarts(site)) {
    for (const text of ends) edits.push({ from: index, to: index, text });
    for (const from of [index - 2, index - 1, index, index + 1]) {
      if (from < 0 || !firstWords.has(site.token(from).kind)) continue;
      const to = from + (site.token(from + 1).kind === '.' ? 2 : 1);
      edits.push({ from, to, text: '' }, { from, to, text: ';' });
    }
  }
  for (let from = Math.max(1, site.at - FURTHEST); from < site.at; from++) {
    const isSpare = firstWords.has(site.token(from).kind) && site.isDoubled(from);
    if (isSpare) yield { kind: 'block', edits: [{ from, to: from + 1, text: '' }], cost: 0.5 };
  }
  for (const edit of edits) {
    // Of places that are as good, the latest is the likeliest, as an earlier one would have upset more.
    const isOdd = edit.text === ';' || (edit.text === '{' && /^[{};]$/.test(site.token(edit.from - 1).kind));
    const cost = (isOdd ? 1.2 : edit.text ? 0.9 : 1) + Math.min(site.at - edit.from, 200) / 2000;
    if (Math.abs(edit.from - site.at) <= 1 ? site.upsetBy([edit]) !== 0 : site.upsetBy([edit]) < 0)
      yield { kind: 'block', edits: [edit], cost };
  }
}

/** The starts of lines at and just before each surprise in the layout, and the error. */
function lineStarts(site: Site): Set<number> {
  const found = new Set<number>();
  const error = { position: site.at, from: site.start };
  for (const { position, from } of [...site.trace.suspects.slice(-SUSPECTS), error]) {
    found.add(position).add(site.lineStart(position - 1));
    for (let index = from, n = 0; index < position && n < LINES_OF_A_SUSPECT; index = site.nextLine(index), n++)
      found.add(index);
  }
  return found;
}

const OPENERS = /^(?:[{:]|begin|then|do)$/i;
const OPENERS_OF_A_LINE = /^(?:\{|begin)$/i;
const CLOSERS = /^(?:\}|end(?:if|for|while|function|func)?|fi|done|od)$/i;
const CLOSED = /^(?:if|for|while|function)$/i;

type Range = Pick<Edit, 'from' | 'to'>;

/** The tokens, if any, at the two ends of the block under the faulty heading, however another language would mark it. */
export function* extents(site: Site): Iterable<[open: Range, close: Range]> {
  const { at } = site;
  const heading = site.lineStart(at - 1);
  const next = site.nextLine(Math.max(heading, at - 1));
  const isOpener = (index: number) =>
    (site.startsLine(index) ? OPENERS_OF_A_LINE : OPENERS).test(site.token(index).text);
  const indented = closerAt(site, site.nextLine(next - (isOpener(next) ? 0 : 1), site.widthOf(heading)));
  for (const from of new Set([at, next - 1, next].filter((index) => index > heading && isOpener(index)))) {
    const open = site.token(from).text.toLowerCase();
    const closer = open === '{' || open === 'begin' ? partner(site, from, open, open === '{' ? '}' : 'end') : undefined;
    for (const close of closer === undefined ? indented : closerAt(site, closer)) yield [{ from, to: from + 1 }, close];
  }
  if (!isOpener(next - 1) && site.widthOf(next) > site.widthOf(heading)) {
    for (const close of indented) yield [{ from: next, to: next }, close];
  }
  // Where one statement needs no braces, the error comes only after the second.
  const above = site.lineAbove(at - 1);
  if (above !== undefined && (site.trace.starts.at(-1) === above || site.startsLine(at))) {
    const [from, to] = [site.nextLine(above), site.nextLine(above, site.widthOf(above))];
    if (to >= at)
      yield [
        { from, to: from },
        { from: to, to },
      ];
  }
  // A body of one statement on the heading's line.
  const end = at + site.tokens.slice(at, Math.min(next, at + FURTHEST)).findIndex(({ kind }) => kind === ';') + 1;
  if (end > at)
    yield [
      { from: at, to: at + Number(isOpener(at)) },
      { from: end, to: end },
    ];
}

/** What may close a block at this token: `end`, `end if;`, or nothing at all. */
function closerAt(site: Site, from: number): Range[] {
  const found = [{ from, to: from }];
  if (!CLOSERS.test(site.token(from).text)) return found;
  const goesOn = (index: number, pattern: RegExp) => !site.startsLine(index) && pattern.test(site.token(index).text);
  const to = from + (site.token(from).text !== '}' && goesOn(from + 1, CLOSED) ? 2 : 1);
  return [{ from, to: to + Number(goesOn(to, /^[;.]$/)) }, { from, to }, ...found];
}

/** A whole block marked as this language marks it. Those that mark blocks otherwise often leave out parentheses too. */
export function* wholeBlocks(site: Site): Iterable<Repair> {
  const { at, failure } = site;
  for (const [open, close] of extents(site)) {
    const isForeign = open.from < open.to || close.from < close.to;
    const bare = failure.wanted === '(' && at < open.from ? [{ from: at, to: at, text: '(' }] : [];
    for (const [opener, closer] of site.draft.syntax.recovery.blocks) {
      const marks = [
        { ...open, text: bare.length > 0 ? `) ${opener}`.trim() : opener },
        { ...close, text: closer },
      ];
      const changes = marks.filter(({ from, to, text }) => (from < to ? site.textOf(from, to) !== text : text !== ''));
      const isWhole = changes.length === 2 || (changes.length === 1 && open.from < open.to && !opener && !closer);
      if (isWhole)
        yield { kind: isForeign ? 'foreign-block' : 'slip', edits: [...bare, ...changes], cost: isForeign ? 0.6 : 1 };
    }
  }
}
