// What a repair may have got wrong, so that the checker does not blame the program for it.
import type { Damage } from './damage.js';
import { type Edit, NAME } from './edit.js';
import { convinces } from './search.js';
import type { Site, Trial } from './site.js';
import { standsInForHeading } from './skips.js';

/** How far a function's name is from its first token, in a language that infers its types: `Function : name`. */
const TOKENS_BEFORE_NAME = 2;

export function noteDoubts(site: Site, best: Trial, damage: Damage): void {
  const { at, draft } = site;
  const [main = { from: at, to: at, text: '' }] = best.edits;
  const { from, to, text } = main;
  const outermost = site.trace.starts[0] ?? 0;
  const span = (first: number, last: number) => ({
    start: site.token(first).start,
    end: site.token(Math.max(first, last)).end,
  });
  for (const edit of best.edits) damage.repaired(span(firstTouched(edit), edit.to - 1));
  if (best.kind === 'block') {
    // Unless the layout bears it out, any statement may now be in the wrong block.
    const isIndented = /\n[ \t]/.test(draft.setting.source.text);
    const isBorneOut = best.surprises < site.trace.suspects.length || (best.surprises === 0 && isIndented);
    if (!isBorneOut) damage.doubt(span(Math.min(from, outermost), site.last));
    return;
  }
  const isReplaced = standsInForHeading(site, best);
  const words = draft.words(text);
  const { alike, declarers = [] } = draft.syntax.recovery;
  const types = alike['a type'] ?? [];
  const isTyped = [...words, ...site.tokens.slice(site.start, at + 1)].some(
    ({ kind }) => types.includes(kind) || declarers.includes(kind),
  );
  const lacksName =
    site.failure.wanted === 'identifier' || (!isReplaced && from > 0 && words.some((word) => word.text === NAME));
  // Where declarations have types, only a statement with a type, or a bare name that may be one, is a declaration.
  const followsFirstWord = from === site.start + 1;
  damage.namesLost ||= lacksName && (isTyped || types.length === 0 || followsFirstWord);
  if (convinces(best)) return;
  const first = Math.min(site.lineStart(firstTouched(main)), site.start);
  const statement = span(
    first,
    Math.max(to, best.kind === 'skip' ? to : site.nextLine(site.startsLine(at) && from === to ? at - 1 : at)) - 1,
  );
  damage.repaired(statement);
  damage.mayDeclare(statement);
  if (isTyped) damage.guessed(statement);
  // Where types are inferred, any statement of a function may decide those of its calls.
  if (declarers.length > 0) damage.guessed(span(outermost, outermost + TOKENS_BEFORE_NAME));
  // A heading gives its block a meaning: a result's type, say, or a loop to leave.
  const body = site.nextLine(Math.max(first, to - 1));
  const headsBlock = site.widthOf(body) > site.widthOf(first);
  const end = site.nextLine(headsBlock ? body - 1 : body, site.widthOf(first));
  const isRecast = best.kind === 'skip' ? site.failure.reason === 'refused' : from === site.start;
  if (isReplaced || best.upset > 0 || (isRecast && headsBlock)) damage.doubt(span(first, end - 1));
}

/** An insertion belongs to the token before it, unless it starts a line. */
function firstTouched({ from, to, leads }: Edit): number {
  return from === to && !leads ? from - 1 : from;
}
