// For an error that no small edit mends: ways to leave text out, and to finish what is cut short.

import type { Edit, Repair } from './edit.js';
import { extents } from './foreign-blocks.js';
import type { Site } from './site.js';

const RESUMING_IN_LINE = 5;
const RESUMING_LINES = 4;

export function* skips(site: Site): Iterable<Repair> {
  const { at, start } = site;
  const { blocks, headings } = site.draft.syntax.recovery;
  const statement = site.trace.starts.at(-1) ?? 0;
  const ends = resumptions(site);
  const openers = blocks.some(([open]) => open === '{') ? ['{'] : [];
  // After a block's end, a heading starts at the next token: `} elif`.
  const heads = [...new Set([start, Math.min(at, start + 1), Math.max(start, site.lineStart(at))])];
  const line = Math.max(start, site.lineStart(at));
  for (const from of new Set([at, Math.max(start, at - 1), line, start, statement])) {
    const texts = ['', ...site.completions(from)];
    for (const to of ends) for (const text of texts) yield skip(site, { from, to, text });
  }
  for (const from of heads) {
    for (const heading of headings) {
      for (const to of ends) yield skip(site, { from, to, text: heading });
      for (const opener of openers) yield skip(site, { from, to: site.nextLine(from), text: `${heading} ${opener}` });
      for (const [{ to }, close] of extents(site)) {
        for (const [opener, closer] of blocks) {
          yield skip(site, { from, to, text: `${heading} ${opener}` }, { ...close, text: closer });
        }
      }
    }
  }
}

/** Where reading may go on: at punctuation in the faulty line, at a later line, or after the block under it. */
function resumptions(site: Site): number[] {
  const { at, start } = site;
  const next = site.nextLine(at);
  const openers = site.draft.syntax.recovery.blocks.map(([open]) => site.draft.words(open)[0]?.kind);
  const inLine: number[] = [];
  for (let index = at; index < next && inLine.length < RESUMING_IN_LINE; index++) {
    const { kind } = site.token(index);
    if (kind === ',' || kind === '}' || openers.includes(kind)) inLine.push(index);
    if (kind === ';' || kind === '}') inLine.push(index + 1);
  }
  const found = [at, at + 1, ...inLine, next - 1, next, site.nextLine(next)];
  for (let n = 0, index = at; n < RESUMING_LINES; n++) {
    index = site.nextLine(index, site.widthOf(start));
    found.push(index);
    if (site.token(index).kind === '}') found.push(index + 1, site.nextLine(index));
  }
  return [...new Set(found)].filter((index) => index >= at && index <= site.last);
}

function skip(site: Site, ...edits: [Edit, ...Edit[]]): Repair {
  const [{ from, to, text }] = edits;
  const lines = to > from ? site.lineOf(to - 1) - site.lineOf(from) : 0;
  const words = site.draft.words(text).length;
  return {
    kind: 'skip',
    edits,
    cost: Math.min(lines, 2) + Math.min(to - from, 100) / 50 + words / 20 + (edits.length - 1) / 2,
  };
}

export function standsInForHeading({ draft }: Site, { edits: [edit] }: Repair): boolean {
  return draft.syntax.recovery.headings.some((heading) => edit?.text.startsWith(heading));
}

/** For when nothing else gets on: the rest of the line, or at the end of the file the last open item. */
export function lastResort(site: Site): Repair {
  const { at, last } = site;
  const [from, to] = at < last ? [at, site.nextLine(at)] : [site.trace.starts.at(-1) ?? 0, last];
  return { kind: 'skip', edits: [{ from, to, text: '' }], cost: Number.POSITIVE_INFINITY };
}
