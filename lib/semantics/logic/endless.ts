// A loop whose condition nothing changes.
import type { Span } from '../../source/span.js';
import { quote } from '../../source/wording.js';
import type { Node } from '../../syntax/node.js';
import type { Declared } from '../scope.js';
import { type Journal, within } from './journal.js';
import { contains, LOOPS, rootOf, shapeOf, some, variableOf, walk } from './shapes.js';

/** For a loop that has just been checked. `rounds` is the part of it that repeats. */
export function warnIfEndless(journal: Journal, loop: Node, rounds: Span, condition: Node): void {
  const holds = (site: { start: number } | undefined) => site !== undefined && contains(rounds, site);
  // Nearly every loop changes the variable that its condition starts with.
  let first = shapeOf(condition);
  while (first.kind === 'Binary') first = shapeOf(first.left);
  if (first.kind === 'Name' && first.symbol && holds(journal.changes.get(first.symbol)?.at(-1)?.site)) return;

  const runsCode = holds(journal.lastRun);
  const variables = new Set<Declared>();
  let mayChange = holds(journal.lastExit);
  walk(condition, (node) => {
    const measured = journal.lengths.get(node);
    const variable = variableOf(measured ? rootOf(measured) : node);
    if (variable) {
      variables.add(variable);
      mayChange ||= within(rounds, journal.changes.get(variable)).some(({ extent }) => !measured || extent !== 'part');
    } else if (node.kind === 'Call') mayChange = true;
    // An array may have a second name, through which it is changed.
    else if (node.kind === 'Index' || node.kind === 'Get') mayChange ||= runsCode || holds(journal.lastStore);
    return !mayChange && !(measured && variableOf(measured));
  });
  if (mayChange || variables.size === 0) return;

  const { owner } = journal;
  journal.pending.push(() => {
    const isChangedByCalls = (variable: Declared) =>
      journal.changes.get(variable)?.some((change) => change.owner !== owner || journal.recursive.has(owner));
    if (runsCode && (journal.lastExit || [...variables].some(isChangedByCalls))) return;
    if (canLeave(loop)) return;
    const names = [...variables].reverse().map(({ name }) => quote(name));
    const listed = names.length > 3 ? 'the variables of its condition' : names.join(' or ');
    const message = `nothing in this loop changes ${listed}, so once it repeats it never ends`;
    journal.report.warning('endless-loop', condition, message, {
      hint: `change ${names.length === 1 ? listed : 'one of them'} inside the loop`,
    });
  });
}

export function canLeave(loop: Node): boolean {
  let breaks = false;
  walk(loop, (node) => {
    breaks ||= node.kind === 'Break';
    return node === loop || !LOOPS.has(node.kind);
  });
  return breaks || some(loop, ({ kind }) => kind === 'Return');
}
