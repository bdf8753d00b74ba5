// Repairs of blocks. A lost or spare brace may be far before the error, and the indentation says where.
import type { Edit, Repair } from './edit.js';
import type { Site } from './site.js';

const SUSPECTS = 10;
/** How many tokens before the error a doubled one is looked for. */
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
