// A change to a parameter's copy that no one reads.
import { quote } from '../../source/wording.js';
import type { Node } from '../../syntax/node.js';
import { type Declared, declaredHere } from '../scope.js';
import type { Change, Journal } from './journal.js';
import { contains, LOOPS, rootOf, some, variableOf, walk } from './shapes.js';

/**
 * For a function that has just been checked, and those of its parameters that are passed by value. `isIdle` says, once
 * the whole program is known, whether the function has neither a result nor an effect.
 */
export function warnOfLostChange(
  journal: Journal,
  func: Node,
  copies: readonly Declared[],
  isIdle: () => boolean,
): void {
  const changed = copies.filter((parameter) => journal.changes.has(parameter));
  if (changed.length === 0) return;
  journal.pending.push(() => {
    const outline = outlineOf(journal, func, new Set(changed));
    for (const parameter of changed) {
      const changes = journal.changes.get(parameter)?.filter(({ method }) => !method || journal.onlyMutates(method));
      const last = changes?.at(-1);
      if (!changes || !last || !outline.statements.has(last.site)) continue;
      if (isRead(outline, parameter, changes, last) && !isIdle()) continue;
      const name = quote(parameter.name);
      const message = `this changes only the function's own copy of ${name}, so the caller will not see it`;
      journal.report.warning('lost-change', last.site, message, {
        notes: [{ ...declaredHere(parameter), message: `${name} is passed by value` }],
        hint: 'return the new value, and let the caller assign it',
      });
      return;
    }
  });
}

interface Outline {
  readonly loops: Node[];
  /** The statements, and the expressions that are statements. */
  readonly statements: Set<Node>;
  readonly uses: Map<Declared, Node[]>;
  /** The uses that only ask for a length. */
  readonly measured: Set<Node>;
}

function outlineOf(journal: Journal, func: Node, parameters: ReadonlySet<Declared>): Outline {
  const outline: Outline = { loops: [], statements: new Set(), uses: new Map(), measured: new Set() };
  for (const parameter of parameters) outline.uses.set(parameter, []);
  walk(func, (node) => {
    const { statements, body, otherwise, expression } = node as Node &
      Partial<Record<'statements' | 'body' | 'otherwise' | 'expression', unknown>>;
    for (const list of [statements, body, otherwise])
      if (Array.isArray(list)) for (const statement of list) outline.statements.add(statement);
    if (node.kind === 'ExpressionStatement') outline.statements.add(expression as Node);
    if (LOOPS.has(node.kind)) outline.loops.push(node);
    const array = journal.lengths.get(node);
    if (array) outline.measured.add(rootOf(array));
    const variable = node.kind === 'Name' && variableOf(node);
    if (variable) outline.uses.get(variable)?.push(node);
  });
  return outline;
}

/** Whether anything but the last change itself can use the parameter after it. */
function isRead({ loops, uses, measured }: Outline, parameter: Declared, changes: Change[], last: Change): boolean {
  const { site } = last;
  const from = loops.reduce((start, loop) => (contains(loop, site) ? Math.min(start, loop.start) : start), site.start);
  const passesOn = !last.method && some(site, (node) => node !== site && node.kind === 'Call');
  const keepsLengths = changes.every(({ extent }) => extent === 'part');
  const isUse = (use: Node) =>
    contains(site, use)
      ? passesOn && from < site.start && use.start > site.start
      : !(keepsLengths && measured.has(use));
  return uses.get(parameter)?.some((use) => use.start >= from && isUse(use)) ?? false;
}
