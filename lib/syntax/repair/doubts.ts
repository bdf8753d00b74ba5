// What a repair may have got wrong, so that the checker does not blame the program for it.
import type { Damage } from './damage.js';
import { NAME } from './edit.js';
import { convinces } from './search.js';
import type { Site, Trial } from './site.js';
import { standsInForHeading } from './skips.js';

export function noteDoubts(site: Site, best: Trial, damage: Damage): void {
  const { at, draft } = site;
  const { from, to, text } = best.edits[0] ?? { from: at, to: at, text: '' };
  const span = (first: number, last: number) => ({
    start: site.token(first).start,
    end: site.token(Math.max(first, last)).end,
  });
  for (const edit of best.edits)
    damage.repaired(span(edit.from - Number(edit.from === edit.to && !edit.leads), edit.to - 1));
  if (best.kind === 'block') {
    // Unless the layout bears it out, any statement may now be in the wrong block.
    if (
      best.surprises >= site.trace.suspects.length &&
      (best.surprises > 0 || !/\n[ \t]/.test(draft.setting.source.text))
    ) {
      damage.doubt(span(Math.min(from, site.trace.starts[0] ?? 0), site.last));
    }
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
  damage.namesLost ||= lacksName && (isTyped || types.length === 0 || from === site.start + 1);
  if (convinces(best)) return;
  const first = Math.min(site.lineStart(from - Number(from === to && !best.edits[0]?.leads)), site.start);
  const statement = span(
    first,
    Math.max(to, best.kind === 'skip' ? to : site.nextLine(site.startsLine(at) && from === to ? at - 1 : at)) - 1,
  );
  damage.repaired(statement);
  damage.mayDeclare(statement);
  if (isTyped) damage.guessed(statement);
  // Where types are inferred, any statement of a function may decide those of its calls.
  const outermost = site.trace.starts[0] ?? 0;
  if (declarers.length > 0) damage.guessed(span(outermost, outermost + 2));
  // A heading gives its block a meaning: a result's type, say, or a loop to leave.
  const body = site.nextLine(Math.max(first, to - 1));
  const end = site.nextLine(body - Number(site.widthOf(body) > site.widthOf(first)), site.widthOf(first));
  const isRecast = best.kind === 'skip' ? site.failure.reason === 'refused' : from === site.start;
  if (isReplaced || best.upset > 0 || (isRecast && site.widthOf(body) > site.widthOf(first)))
    damage.doubt(span(first, end - 1));
}
