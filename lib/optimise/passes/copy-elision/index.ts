import { Effects } from '../../../analysis/effects.js';
import type { Analyses } from '../../../analysis/index.js';
import { Liveness, mapPoints } from '../../../analysis/liveness.js';
import type { Func, Statement } from '../../../ir/nodes.js';
import type { Type } from '../../../ir/types.js';
import { Borrowing } from './borrowing.js';
import { Moves } from './moves.js';

/**
 * Copy elision: removes the copies that no one could tell from the original.
 *
 *     a = push(copy(a), 1); print(sum(copy(a)))    →    a = push(a, 1); print(sum(a))
 *
 * A value is *moved* where liveness shows that the original is never read again, and *borrowed* where effect analysis
 * shows that neither side changes while both are in use. A move is a change, so the moves come first.
 */
export function elideCopies(analyses: Analyses): void {
  elide(analyses, false, (func, effects) => new Borrowing(func, effects).lendAll(func.body));
}

/** For a debugger. It only appends in place and lends arguments of the given types, so every variable keeps its value. */
export function lendArguments(analyses: Analyses, mayLend: (type: Type) => boolean): void {
  elide(analyses, true, (func, effects) => new Borrowing(func, effects, mayLend).lendOperands(func.body));
}

function elide(
  analyses: Analyses,
  isWatched: boolean,
  lend: (func: Func, effects: Effects) => readonly Statement[],
): void {
  if (!analyses.program.passesByValue) return;
  const copiers = analyses.functions.filter((func) => {
    const { hasCopy, intrinsics } = analyses.usage(func);
    return hasCopy || intrinsics.includes('concat');
  });
  const liveness = new Liveness(analyses);
  const moves = copiers.map((func) => new Moves(func, analyses, liveness, isWatched));
  const bodies = moves.map(({ func, statement }) => mapPoints(func.body, statement));
  for (const [n, func] of copiers.entries()) func.body = bodies[n] ?? func.body;
  const effects = new Effects(analyses, new Map(moves.map(({ func, moved }) => [func, moved])));
  for (const func of copiers) func.body = lend(func, effects);
}
