// A counter that runs past an end of an array.
import type { Fix } from '../../source/diagnostic.js';
import { fix } from '../../source/problems.js';
import { withParentheses } from '../../source/span.js';
import { quote } from '../../source/wording.js';
import { type Node, operatorSpan } from '../../syntax/node.js';
import type { Declared } from '../scope.js';
import { type Amount, type Amounts, difference, plus } from './amounts.js';
import { canLeave } from './endless.js';
import { type Access, type Journal, within } from './journal.js';
import { contains, numberOf, type Operation, rootOf, shapeOf, some, sumOf, variableOf, walk } from './shapes.js';

/** A loop that moves a counter by one in each round. */
export interface Count {
  readonly loop: Node;
  readonly counter: Declared;
  readonly step: number;
  readonly first: Node | undefined;
  readonly bound: Node;
  /** Whether there is a round in which the counter equals the bound. */
  readonly isInclusive: boolean;
  /** The comparison with the bound, unless the loop has none written. */
  readonly test: Operation | undefined;
  /** Where the body takes the step, unless that follows it. */
  readonly stepping: Node | undefined;
}

/** Which way the left side must move for a comparison to stop holding. */
const DIRECTIONS: Readonly<Record<string, number>> = { '<': 1, '<=': 1, '>': -1, '>=': -1 };
const COMPARISON = /^(?:[<>]=?|[=!]=|<>)$/;
const ZERO: Amount = { base: '', offset: 0 };

/** How a loop that has just been checked counts, if it does. `body` is what runs between two tests. */
export function countOf(journal: Journal, loop: Node, condition: Node, body: Node): Count | undefined {
  let test = shapeOf(condition);
  while (test.kind === 'Binary' && test.operator === '&&') test = shapeOf(test.left);
  const direction = test.kind === 'Binary' ? DIRECTIONS[test.operator] : undefined;
  if (test.kind !== 'Binary' || !direction) return undefined;
  for (const isLeft of [true, false]) {
    const counter = variableOf(isLeft ? test.left : test.right);
    if (!counter || !journal.accesses.has(counter)) continue;
    const all = journal.changes.get(counter) ?? [];
    const changes = within({ start: condition.start, end: loop.end }, all);
    const [change] = changes;
    if (!change?.value || changes.length > 1) continue;
    const sum = typeof change.value === 'number' ? undefined : sumOf(change.value);
    const step = sum ? variableOf(sum.term) === counter && sum.offset : change.value;
    if (step !== (isLeft ? direction : -direction)) continue;
    const before = all.at(-2);
    const first = before?.owner === journal.owner && typeof before.value === 'object' ? before.value : undefined;
    const stepping = contains(body, change.site) ? change.site : undefined;
    const bound = isLeft ? test.right : test.left;
    return { loop, counter, step, first, bound, isInclusive: test.operator.length === 2, test, stepping };
  }
  return undefined;
}

/** For a loop that has just been checked. */
export function warnOfOverrun(journal: Journal, amounts: Amounts, count: Count): void {
  const { loop, counter, step, stepping } = count;
  const keepsLength = ({ array, size }: Access) => {
    const root = size === undefined && variableOf(rootOf(array));
    return !root || within(loop, journal.changes.get(root)).every(({ extent }) => extent === 'part');
  };
  const accesses = within(loop, journal.accesses.get(counter));
  const stable = new Map<Declared | undefined, boolean>();
  const candidates = accesses.filter((access) => {
    const root = variableOf(rootOf(access.array));
    if (!stable.has(root)) stable.set(root, keepsLength(access));
    return stable.get(root);
  });
  if (candidates.length === 0) return;
  const { owner, lastRun } = journal;
  const runsCode = lastRun !== undefined && contains(loop, lastRun);
  journal.pending.push(() => {
    const first = count.first && amounts.of(count.first);
    const last = plus(amounts.of(count.bound), count.isInclusive ? 0 : -step);
    if ((difference(last, first) ?? 0) * step < 0) return;
    const [lowest, highest] = step > 0 ? [first, last] : [last, first];
    let guards: Guards | undefined;
    for (const access of candidates) {
      const shift = sumOf(access.index).offset + (stepping && stepping.end <= access.site.start ? step : 0);
      const length = access.size === undefined ? amounts.lengthOf(access.array) : amounts.of(access.size);
      const over = (difference(plus(highest, shift), length) ?? -1) + 1;
      const under = -(difference(plus(lowest, shift), ZERO) ?? 0);
      if (over <= 0 && under <= 0) continue;
      if (runsCode && access.size === undefined && amounts.isReshapedOutside(access.array, owner)) continue;
      guards ??= guardsOf(count);
      const isAtBound = over > 0 === step > 0;
      // A bound that is far off is only a safety net, if something else can end the loop.
      if (guards.covers(access.site) || (isAtBound && Math.max(over, under) > 1 && guards.hasOtherEnd)) continue;
      const usesZero =
        journal.countedFromZero.has(variableOf(rootOf(access.array))) ||
        accesses.some(({ index }) => sumOf(index).offset < 0);
      // Someone who counts from 1 needs both ends moved, and perhaps every other use of the counter.
      const countsFromOne = shift === 0 && difference(lowest, ZERO) === 1 && !usesZero;
      const by = over > 0 ? -over : under;
      const fixes = countsFromOne || Math.abs(by) > 1 ? [] : fixesFor(journal, count, isAtBound, by, shift);
      report(journal, count, access, { isAtBound, by, countsFromOne, length }, fixes);
      return;
    }
  });
}

interface Guards {
  readonly hasOtherEnd: boolean;
  /** Whether something may keep the node from running in the loop's first or last round. */
  covers(node: Node): boolean;
}

function guardsOf({ loop, counter, test, stepping }: Count): Guards {
  const branches: { start: number; end: number }[] = [];
  let firstTest = Number.POSITIVE_INFINITY;
  let hasOtherEnd = canLeave(loop);
  const mentions = (root: Node) => {
    let found = false;
    walk(root, (node) => {
      found ||= variableOf(node) === counter;
      return !found && node.kind !== 'Index' && node.kind !== 'Get';
    });
    return found;
  };
  const tested = new Set<Node>();
  walk(loop, (node) => {
    const shape = shapeOf(node);
    const { condition, arms } = node as { condition?: Node; arms?: readonly { condition: Node }[] };
    if (arms?.[0]) branches.push({ start: arms[0].condition.end, end: node.end });
    else if (node.kind === 'Case') branches.push(node);
    else if (node.kind === 'Continue') branches.push({ start: node.start, end: loop.end });
    if (node.kind === 'Arm' && condition) tested.add(condition);
    if (shape.kind === 'Binary' && shape.operator === '&&' && test && contains(shape, test)) hasOtherEnd = true;
    const decides = tested.has(node) || (shape.kind === 'Binary' && COMPARISON.test(shape.operator));
    if (decides && shape !== test && node.start < firstTest && mentions(node)) firstTest = node.start;
  });
  const isConditional = (node: Node) => branches.some((branch) => contains(branch, node));
  const isIrregular = (stepping && isConditional(stepping)) || (hasOtherEnd && Number.isFinite(firstTest));
  return { hasOtherEnd, covers: (node) => isIrregular || firstTest < node.start || isConditional(node) };
}

/** Moves one end of the count `by` 1 or -1. */
function fixesFor({ source }: Journal, count: Count, isAtBound: boolean, by: number, shift: number): Fix<number>[] {
  const { test, stepping } = count;
  // Where the step comes first, it may be the step that is misplaced.
  if (stepping && shift !== 0 && some(count.loop, (node) => node.start >= stepping.end)) return [];
  if (isAtBound && test && count.isInclusive && sumOf(count.bound).offset !== -by) {
    const strict = test.operator.charAt(0);
    return [fix(`write ${quote(strict)}`, operatorSpan(test), strict)];
  }
  const node = isAtBound ? count.bound : count.first;
  if (!node) return [];
  const { term, offset } = sumOf(node);
  const [constant, sum] = [numberOf(node), offset + by];
  const rest = source.slice(withParentheses(source.text, term));
  const text =
    constant !== undefined ? `${constant + by}` : sum === 0 ? rest : `${rest} ${sum < 0 ? '-' : '+'} ${Math.abs(sum)}`;
  return [fix(`write ${quote(text)}`, withParentheses(source.text, node), text)];
}

function report(
  { report, source }: Journal,
  { counter, test, bound, first }: Count,
  { site, array }: Access,
  found: { isAtBound: boolean; by: number; countsFromOne: boolean; length: Amount | undefined },
  fixes: Fix<number>[],
): void {
  const { isAtBound, by, countsFromOne, length } = found;
  const name = quote(source.slice(withParentheses(source.text, array)));
  const where = `${Math.abs(by) === 1 ? 'one ' : ''}${by < 0 ? 'past the end' : 'before the start'}`;
  const message = `in the loop's ${isAtBound ? 'last' : 'first'} round, ${quote(counter.name)} takes an index ${where} of ${name}`;
  const range = length?.base === '' ? `${length.offset - 1}` : 'one less than its length';
  report.warning('counter-out-of-range', (isAtBound ? (test ?? bound) : first) ?? site, message, {
    notes: [{ message: 'the index is then out of range here, which stops the program', span: site }],
    hint: `the indices of ${name} go from 0 to ${range}${countsFromOne ? ', so start at 0 and stop one earlier' : ''}`,
    fixes,
  });
}
