import type { Func, Statement } from '../../../ir/nodes.js';
import type { Type } from '../../../ir/types.js';
import { Effects, Uses } from '../../analysis/effects.js';
import type { Path } from '../../analysis/paths.js';
import type { Survey } from '../../analysis/survey.js';
import { Loans } from './loans.js';
import { Moves } from './moves.js';

/**
 * Removes the copies that no one could tell from the original. A value is *moved* where the original is never looked at
 * again, and *lent* where neither side changes while both are in use. A move is a change, so the moves come first.
 */
export function elideCopies(survey: Survey): void {
  elide(survey, false, (func, stores) => new Loans(func, stores).lendAll(func.body));
}

/** Only appends in place and lends arguments of the given types, so that every variable keeps the value that it should. */
export function lendArguments(survey: Survey, mayLend: (type: Type) => boolean): void {
  elide(survey, true, (func, stores) => new Loans(func, stores, mayLend).lendOperands(func.body));
}

function elide(survey: Survey, isWatched: boolean, lend: (func: Func, stores: Effects) => readonly Statement[]): void {
  if (!survey.program.passesByValue) return;
  const copiers = survey.functions.filter((func) => {
    const { hasCopy, intrinsics } = survey.usage(func);
    return hasCopy || intrinsics.includes('concat');
  });
  if (copiers.length === 0) return;
  let uses: Uses | undefined;
  const findUses = () => {
    uses ??= new Uses(survey);
    return uses;
  };
  const known = { stores: new Effects(survey), uses: findUses, isOpen: survey.isOpen, isWatched };
  const consumed = new Map<Func, Path[]>();
  for (const func of copiers) {
    const moves = new Moves(func, survey.usage(func).assigned, known);
    const body = moves.block(func.body);
    if (body !== func.body) consumed.set(func, moves.consumed);
    func.body = body;
  }
  const stores = consumed.size > 0 ? new Effects(survey, consumed) : known.stores;
  for (const func of copiers) func.body = lend(func, stores);
}
