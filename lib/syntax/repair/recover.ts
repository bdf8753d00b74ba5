// Reads a faulty program: each error in turn is repaired and reported, and then the repaired tokens are parsed.
import { limits } from '../../source/limits.js';
import type { Finding, Problem } from '../../source/problems.js';
import { SyntaxFailure } from '../failure.js';
import type { Node } from '../node.js';
import type { Setting } from '../parser.js';
import type { Syntax } from '../syntax.js';
import type { Damage } from './damage.js';
import { noteDoubts } from './doubts.js';
import { Errors } from './errors.js';
import { isProseFrom } from './prose.js';
import { read } from './read.js';
import { giveUp, search } from './search.js';
import { Site } from './site.js';

/** More than the errors that are shown, as some repairs report nothing, and an editor needs the whole tree. */
const MOST_REPAIRS = 4 * limits.diagnostics;

export function recover<Ast extends Node>(
  syntax: Syntax<Ast>,
  setting: Setting,
  damage: Damage,
): { ast: Ast | undefined; found: Problem[] } {
  const { draft, faults } = read(syntax, setting);
  if (!draft) return { ast: undefined, found: faults };
  const errors = new Errors(faults);
  for (let round = 0, next = draft.nextError(); next; round++, next = draft.nextError()) {
    if (next.failure.reason === 'limit' || round > MOST_REPAIRS + 2 * limits.nesting) break;
    const site = new Site(draft, next.failure, next.trace);
    const givesUp =
      (round >= MOST_REPAIRS || draft.isExhausted || isProseFrom(draft.tokens, site.at)) && site.at < site.last;
    const choice = givesUp ? giveUp(site) : search(site);
    errors.report(site, choice);
    noteDoubts(site, choice.best, damage);
    if (choice.best.edits.every(({ from, to, text }) => from === to && text === '')) break;
    draft.apply(choice.best.edits);
  }
  const { outcome, parser } = draft.run(draft.tokens);
  const isOwn = ({ span }: Finding) => !damage.isRepaired(span);
  const found = errors.with(parser.findings.all.filter(isOwn));
  if (!(outcome instanceof SyntaxFailure)) return { ast: outcome, found };
  return { ast: undefined, found: outcome.reason === 'limit' ? [...found, outcome.asProblem()] : found };
}
