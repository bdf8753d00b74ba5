// The small edits near an error that may undo a slip, each with how unlikely it is.
import { closest } from '../../source/suggest.js';
import { isKeyword } from '../token.js';
import { CONVINCING, type Edit, NAME, type Repair, textOfKind, VALUE } from './edit.js';
import type { Site } from './site.js';

const BRACKETS = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
] as const;
/** How many tokens before the error the slip may be. */
const WINDOW = 9;
const COST_OF_DISTANCE = 0.06;
/** Each first symbol is easily written for the others. */
const CONFUSED = ['= == :=', '== = :=', ': ; := ::', ', ;', '; ,', '. ; ,', ':: :', '<< >>', '>> <<', ':= =='].map(
  (row) => row.split(' '),
);
/** A shorter name is too often near a keyword by chance, as `foo` is to `for`, to be sure of. */
const SHORTEST_MISSPELLING = 4;

export function* slips(site: Site): Iterable<Repair> {
  const texts = vocabulary(site);
  for (const index of places(site)) {
    const distance = Math.min(Math.abs(site.at - index), index === site.start ? 1 : WINDOW / 2) * COST_OF_DISTANCE;
    for (const repair of slipsAt(site, index, texts)) {
      // The statement before has been read without fault.
      const undoes = index < site.start && repair.cost > CONVINCING ? 0.3 : 0;
      yield { ...repair, cost: repair.cost + distance + undoes };
    }
  }
  yield* pairs(site);
}

function places(site: Site): Set<number> {
  const { at, start } = site;
  const first = Math.max(0, at - WINDOW, start - 2);
  const near = Array.from({ length: at - first + 1 }, (_, n) => at - n);
  // A rule that looks ahead may fail at a token before the slip.
  const doubled = site.tokens
    .slice(Math.max(start, at - 10 * WINDOW), first)
    .map((_, n) => first - 1 - n)
    .filter((index) => site.isDoubled(index));
  return new Set([
    ...near,
    ...doubled,
    start,
    site.lineStart(at),
    Math.min(at + 1, site.last),
    Math.min(at + 2, site.last),
  ]);
}

/** One text for each way in which a token can matter to the grammar. */
function vocabulary({ draft }: Site): string[] {
  const { keywords, symbols, recovery } = draft.syntax;
  const spared = new Set(Object.values(recovery.alike).flatMap((kinds) => kinds.slice(1)));
  const kinds = [...symbols, ...keywords].filter((kind) => !spared.has(kind) && !/^(?:true|false)$/i.test(kind));
  return [...new Set([VALUE, NAME, '()', ...kinds, ...(recovery.phrases ?? []), ...recovery.blocks.flat()])].filter(
    Boolean,
  );
}

const slip = (cost: number, ...edits: Edit[]): Repair => ({ kind: 'slip', edits, cost });

function* slipsAt(site: Site, index: number, texts: readonly string[]): Iterable<Repair> {
  const [token, next] = [site.token(index), site.token(index + 1)];
  const startsLine = site.startsLine(index);
  const wanted = index === site.at && site.failure.wanted ? textOfKind(site.failure.wanted) : undefined;
  const insert = (text: string, leads = false): Edit => ({ from: index, to: index, text, leads });
  const replace = (text: string, count = 1): Edit => ({ from: index, to: index + count, text });
  for (const text of texts) {
    const cost =
      text === ';' && !startsLine && token.kind !== '}' && !isKeyword(token)
        ? 1.35
        : text === wanted
          ? 0.9
          : costOf(text);
    const endsLine = startsLine && index !== site.start && (text === ';' ? token.kind !== '{' : text === wanted);
    if (index > 0) yield slip(endsLine ? 0.5 : cost, insert(text));
    if (startsLine && index < site.last && /^[\w(]/.test(text)) yield slip(cost - 0.1, insert(text, true));
  }
  if ((startsLine || index === site.at) && index > 0) {
    // A line that is not indented under the statement's first is no part of it, so the statement is unfinished.
    const isCutShort = startsLine && index > site.start && site.widthOf(index) <= site.widthOf(site.start);
    for (const text of site.completions(index)) {
      if (text.includes(' ')) yield slip(0.7 + (isCutShort ? 0.05 : 0.3) * text.split(' ').length, insert(text));
    }
  }
  // What an earlier repair put in stays.
  if (token.start === token.end) return;
  // Two opening brackets that touch are usually both meant.
  const isNested = /^[([]$/.test(token.kind) && site.token(index - 1).end === token.start;
  yield slip(site.isDoubled(index) && !isNested ? 0.3 : 1.05, replace(''));
  if (token.kind === ',' && site.failure.wanted === ']') yield slip(0.6, replace(']['));
  const confused = CONFUSED.find(([written]) => written === token.text) ?? [];
  for (const text of confused.slice(1))
    if (
      site.draft.syntax.symbols.includes(text) &&
      (text !== ';' || token.kind === ',' || site.startsLine(index + 1) || next.kind === '}')
    )
      yield slip(0.6, replace(text));
  for (const text of texts)
    if (text !== token.text) yield slip(costOf(text) + (text === wanted ? 0.08 : 0.3), replace(text));
  if (!site.startsLine(index + 1)) {
    const swapsWords =
      (isKeyword(token) && next.kind === 'identifier') || (isKeyword(next) && token.kind === 'identifier');
    if (swapsWords) yield slip(0.8, replace(`${next.text} ${token.text}`, 2));
  }
  const keyword = token.kind === 'identifier' && misspelt(site, token.text);
  const isPlain = keyword && (token.text.length >= SHORTEST_MISSPELLING || next.kind !== '=');
  if (keyword) yield { kind: 'spelling', edits: [replace(keyword)], cost: isPlain ? 0.3 : 0.9 };
}

/** Punctuation is lost more often than a word is. */
function costOf(text: string): number {
  return /^[()[\]{},;:=.]$/.test(text) ? 1 : text === NAME || text === '==' ? 1.15 : 1.1;
}

/** The keyword that a word is close to. */
export function misspelt({ draft }: Site, word: string): string | undefined {
  const { keywords } = draft.syntax;
  // These are too short for `closest`.
  const isSlipOf = (keyword: string) => [keyword + keyword[1], `${keyword[1]}${keyword[0]}`].includes(word);
  return closest(word, keywords) ?? keywords.find((keyword) => keyword.length === 2 && isSlipOf(keyword));
}

/** Brackets that are missing, needless, or of the wrong shape. */
function* pairs(site: Site): Iterable<Repair> {
  const { at } = site;
  const end = Math.min(site.nextLine(at), at + 6 * WINDOW);
  const shapes = BRACKETS.filter(([open]) => site.draft.syntax.symbols.includes(open));
  const wanted = shapes.find(([open]) => open === site.failure.wanted);
  for (let to = end; wanted && to >= at && to > end - WINDOW; to--) {
    yield slip(1.3, { from: at, to: at, text: wanted[0] }, { from: to, to, text: wanted[1] });
  }
  // A call without parentheses: `print x;`.
  const isBareCall = at === site.start + 1 && site.token(site.start).kind === 'identifier' && end - 1 > at;
  if (isBareCall && site.token(end - 1).kind === ';')
    yield slip(1.15, { from: at, to: at, text: '(' }, { from: end - 1, to: end - 1, text: ')' });
  for (let from = Math.max(site.start, at - WINDOW); from <= at; from++) {
    const [open, close] = BRACKETS.find(([text]) => text === site.token(from).text) ?? [];
    const to = open && close ? partner(site, from, open, close) : undefined;
    if (to === undefined || to > end) continue;
    for (const [left, right] of [...shapes, ['', '']]) {
      if (left !== open)
        yield slip(
          !left ? 1.4 : left === '[' ? 1.15 : 1.2,
          { from, to: from + 1, text: left },
          { from: to, to: to + 1, text: right },
        );
    }
  }
}

/** The token that closes the one at `index`. */
export function partner(site: Site, index: number, open: string, close: string): number | undefined {
  for (let n = index, depth = 0; n < site.last; n++, site.draft.budget -= 0.1) {
    const text = site.token(n).text.toLowerCase();
    if (text === open) depth++;
    else if (text === close && --depth === 0) return n;
  }
  return undefined;
}
