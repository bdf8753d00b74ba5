// Chooses the repair for one error: of the cheapest edits nearby, the one that lets the parse go furthest.

import { blockEnds } from './blocks.js';
import { CONVINCING, type Repair } from './edit.js';
import { type Foreign, foreignPhrases, translations } from './foreign.js';
import { wholeBlocks } from './foreign-blocks.js';
import { isGuess } from './guesses.js';
import { oddness } from './oddness.js';
import type { Site, Trial } from './site.js';
import { lastResort, skips } from './skips.js';
import { slips } from './slips.js';

// Costs are in the unit of `Repair.cost`: 1 is a token left out or put in for no reason that we can see. They are weights
// chosen by trial, and the tests in test/syntax count how many slips they still explain with one error.

/** For each token by which a repair takes the file's blocks further from balance. */
const COST_OF_UPSET = 0.5;
/** For each line whose indentation disagrees with the repaired parse. Layout is weaker evidence than balance. */
const COST_OF_SURPRISE = 0.3;
/** For each error that the checker finds after a repair but not after another, up to `MOST_OBJECTIONS`. */
const COST_OF_OBJECTION = 0.5;
const MOST_OBJECTIONS = 1.5;
/** A slip up to this cost is plain to see: a doubled token, or a `;` missing at the end of a line. */
const PLAIN_SLIP = 0.5;

// A skip costs about 1 for each line that it cuts out, up to 2, and more for its length. These add to that, so that
// cutting out more text is better than any of them. They are in the order of the false errors that they lead to.

/** For each block token that a skip leaves without its partner, which misplaces the rest of the file. */
const COST_OF_BROKEN_BLOCK = 5;
/** For a skip after which the parse fails again in what is left of the same statement. */
const COST_OF_LEAVING_REST = 3;
/** For a skip after which no whole statement is read. */
const COST_OF_NOT_SETTLING = 2.5;
/** The most that a skip can win back by restoring balance, which is that of a pair of tokens. */
const MOST_WON_BY_BALANCE = 2 * COST_OF_UPSET;

/** An unfinished heading takes in up to this many tokens of its block before the parse fails, as `x =` after `while`. */
const TAKEN_FROM_BODY = 2;
/** A repair that costs this much more than the best is not worth offering. */
const MARGIN = 0.15;
/** The most fixes that one error gets. */
const MOST_OFFERED = 3;
/** After so many tokens without an error, the next one is another matter. */
const FAR = 30;
/** How many repairs of each sort are tried for an error once the file's budget is spent. */
const WHEN_SPENT = 25;

export interface Choice {
  best: Trial;
  /** Other repairs that do as well. */
  rivals: Trial[];
  /** What is foreign at the error, if that is its cause. */
  foreign: Foreign | undefined;
}

export function search(site: Site): Choice {
  const phrases = foreignPhrases(site);
  const [best, ...rivals] = smallRepairs(site, phrases);
  // That two symbols look alike does not outweigh a rule that knows the construct.
  const isConvincing =
    best !== undefined &&
    convinces(best) &&
    !(site.failure.reason === 'refused' && best.kind === 'slip' && best.cost > PLAIN_SLIP);
  const touches = ({ from, to }: Foreign) => best?.edits.some((edit) => edit.from < to && from < edit.to);
  const explains = ({ from, to }: Foreign) => from <= site.at && to >= site.at;
  const leading = phrases.find(({ from }) => from === site.start && site.token(from).kind === 'identifier');
  const foreign = isConvincing ? phrases.find(touches) : (leading ?? phrases.find(explains));
  // Where the cause is known, an edit that merely parses would only hide it.
  if (best && (isConvincing || !(foreign || site.failure.reason === 'refused' || isHalfDone(site, best))))
    return { ...orStandIn(site, best, rivals), foreign };
  return { best: skip(site), rivals: [], foreign };
}

/** A line above an indented block may be a heading that is far from finished, although a small edit makes a statement of it. */
function orStandIn(site: Site, best: Trial, rivals: Trial[]): Pick<Choice, 'best' | 'rivals'> {
  const body = site.nextLine(site.start);
  const heads =
    site.at <= body + TAKEN_FROM_BODY && site.widthOf(body) > site.widthOf(site.start) && best.kind === 'slip';
  const closer = heads ? site.token(site.nextLine(site.start, site.widthOf(site.start))) : undefined;
  const standIn =
    closer && best.reach >= closer.start && best.surprises > site.trace.suspects.length ? skip(site) : undefined;
  return standIn && standIn.reach >= best.reach && standIn.upset < 0 ? { best: standIn, rivals: [] } : { best, rivals };
}

/** Leaves the rest of the file out. */
export function giveUp(site: Site): Choice {
  const best = site.try({ kind: 'skip', edits: [{ from: site.at, to: site.last, text: '' }], cost: 0 });
  return { best, rivals: [], foreign: undefined };
}

/** Whether a guess leaves another error on the same line, although it only splits the statement, or the rule that failed knows what is wrong. */
function isHalfDone(site: Site, { reach, edits }: Trial): boolean {
  return (
    reach < site.token(site.nextLine(site.at)).start &&
    (edits[0]?.text === ';' || site.failure.describe().hint !== undefined)
  );
}

export function convinces({ kind, cost, upset }: Trial): boolean {
  return kind === 'block' ? upset <= 0 : kind !== 'skip' && cost <= CONVINCING;
}

const score = ({ cost, upset, surprises }: Trial) => cost + COST_OF_UPSET * upset + COST_OF_SURPRISE * surprises;

/** Those that work, best first. */
function smallRepairs(site: Site, phrases: readonly Foreign[]): Trial[] {
  // In a file with very many errors, the first edit that works has to do.
  const far = site.draft.isStrained
    ? 0
    : site.at + FAR < site.last
      ? site.token(site.at + FAR).start
      : Number.POSITIVE_INFINITY;
  const likely = [...translations(site, phrases), ...blockEnds(site), ...wholeBlocks(site)];
  // A known word may be mended even if another error follows in its statement.
  const isKnown = ({ kind, reach }: Trial) =>
    (kind === 'spelling' || kind === 'habit') && reach > site.token(site.at).start;
  const works = (trial: Trial) =>
    trial.settles ? trial.upset <= 0 || convinces(trial) : isKnown(trial) && convinces(trial);
  const trials = affordable(site, likely)
    .map((repair) => site.try(repair))
    .filter(works);
  const objections = new Map<Trial, number>();
  const objectionsTo = (trial: Trial) => {
    const isWhole = trial.reach === Number.POSITIVE_INFINITY;
    const count = objections.get(trial) ?? (isWhole ? site.draft.objectionsTo(trial.edits) : Number.POSITIVE_INFINITY);
    objections.set(trial, count);
    return count;
  };
  const limitOf = (trial: Trial) => {
    if (trial.reach < far || trial.upset > 0) return Number.POSITIVE_INFINITY;
    if (convinces(trial) || site.draft.isStrained) return trial.cost + MARGIN;
    // A dearer repair may still win, if the program checks after it.
    const count = objectionsTo(trial);
    const doubt = Number.isFinite(count) ? COST_OF_OBJECTION * Math.min(count, 1) : 0;
    return trial.cost + MARGIN + doubt + oddness(site, trial);
  };
  let limit = Number.POSITIVE_INFINITY;
  for (const repair of affordable(site, slips(site))) {
    if (repair.cost > limit) break;
    const trial = site.try(repair);
    if (!works(trial)) continue;
    trials.push(trial);
    limit = Math.min(limit, limitOf(trial));
  }
  const furthest = Math.max(...trials.map(({ reach }) => reach));
  const finalists = trials.filter(({ reach }) => reach === furthest).sort((a, b) => score(a) - score(b));
  const fewest = finalists.length > 1 ? Math.min(...finalists.map(objectionsTo)) : Number.POSITIVE_INFINITY;
  const weigh = (trial: Trial) => {
    const excess = Number.isFinite(fewest) ? Math.min(objectionsTo(trial) - fewest, MOST_OBJECTIONS) : 0;
    // What is plain to see stays so, whatever else is wrong with the program.
    return score(trial) + oddness(site, trial) + (trial.cost <= PLAIN_SLIP ? 0.2 : 1) * COST_OF_OBJECTION * excess;
  };
  const weighed = finalists.map((trial) => ({ trial, weight: weigh(trial) })).sort((a, b) => a.weight - b.weight);
  const [best, ...rivals] = weighed
    .filter(({ weight }) => weight <= (weighed[0]?.weight ?? 0) + MARGIN)
    .map(({ trial }) => trial);
  if (!best) return [];
  return [best, ...(convinces(best) ? [] : rivals.filter((rival) => !isGuess(site, rival)).slice(0, MOST_OFFERED - 1))];
}

function skip(site: Site): Trial {
  const afterLine = site.token(site.nextLine(site.at)).start;
  const closing = site.nextLine(site.at, site.widthOf(site.start));
  const hasBlock = site.token(closing).kind === '}' && site.widthOf(closing) === site.widthOf(site.start);
  const afterBlock = site.token(hasBlock ? site.nextLine(closing) : closing).start;
  // The next error may be another one, unless it is in what is left of the faulty statement.
  const leavesRest = (trial: Trial) => trial.reach < (trial.edits[0]?.text === '' ? afterBlock : afterLine);
  const weigh = (trial: Trial) =>
    score(trial) +
    COST_OF_BROKEN_BLOCK * Math.max(0, trial.upset) +
    (trial.settles ? 0 : COST_OF_NOT_SETTLING) +
    (leavesRest(trial) ? COST_OF_LEAVING_REST : 0);
  let best = site.try(lastResort(site));
  for (const repair of affordable(site, skips(site))) {
    // They come cheapest first, so from here on none can beat the best, unless by its layout alone.
    if (repair.cost > weigh(best) + MOST_WON_BY_BALANCE - COST_OF_SURPRISE * best.surprises) break;
    const trial = site.try(repair);
    if (trial.resumes && !repeatsNext(site, trial) && weigh(trial) < weigh(best)) best = trial;
  }
  return best;
}

/** Whether it puts in a token that is there already. */
function repeatsNext(site: Site, { edits: [edit] }: Trial): boolean {
  return edit !== undefined && site.draft.words(edit.text).at(-1)?.kind === site.token(edit.to).kind;
}

/** Cheapest first, and only a few once the budget is spent. */
function affordable({ draft }: Site, repairs: Iterable<Repair>): Repair[] {
  return [...repairs].sort((a, b) => a.cost - b.cost).slice(0, draft.budget > 0 ? undefined : WHEN_SPENT);
}
