import type { Analyses } from '../../analysis/index.js';
import { estimate } from '../../analysis/ranges/summaries.js';
import { Usage } from '../../analysis/usage.js';
import * as b from '../../ir/build.js';
import { isPoint } from '../../ir/intervals.js';
import type { Declare, Expression, Statement } from '../../ir/nodes.js';
import { flatMapList, mapBlocks } from '../../ir/traverse.js';

/** Of all the arrays that become globals, since they are never freed. */
const MOST_ELEMENTS = 2 ** 22;
/** Of a literal whose elements are stored one by one. */
const MOST_STORES = 32;

/**
 * Static allocation: a local array of a fixed size that is made again and again becomes a global, which can be pinned.
 *
 *     local a = new i32[26]    →    clear(a)
 *
 * Escape analysis shows that nothing keeps the array once its variable ends, and its function is not recursive, so only
 * one is alive at a time.
 */
export function allocateStatically(analyses: Analyses): void {
  if (!analyses.some(({ hasArray }) => hasArray)) return;
  const [aliases, heat] = [analyses.aliases(), analyses.heat()];
  const [recursive, frequency] = [analyses.recursive(), analyses.frequency()];
  const globals: Declare[] = [];
  let room = MOST_ELEMENTS;

  const asGlobal = (node: Declare): Statement | Statement[] => {
    const { variable, value, at } = node;
    const isSpelled = value.kind === 'construct' && value.type.kind === 'array' && value.values.length <= MOST_STORES;
    const blank = isSpelled && !aliases.isImmutable(value) ? b.zero(value.type, at) : value;
    const size = blankSize(blank);
    if (size <= 0 || size > room || aliases.escapes(variable)) return node;
    room -= size;
    variable.storage = 'global';
    globals.push(b.declare(variable, blank, at));
    const stores = (isSpelled ? value.values : []).map((part, n) => b.assign(b.elementAt(b.read(variable), n), part));
    const effects = [b.intrinsic('clear', [b.read(variable)], at), ...stores.filter((store) => !isZero(store.value))];
    return effects.map((effect) => b.evaluate(effect, at));
  };

  for (const func of analyses.functions) {
    const { assigned, callees, declarations } = analyses.usage(func);
    const single = frequency.runsOnce(func) ? declarations : [];
    const placed = (node: Statement) =>
      node.kind === 'declare' && !single.includes(node) && !assigned.has(node.variable) ? asGlobal(node) : node;
    if (recursive.has(func)) func.body = declarations.reduce(sunk, func.body);
    else if ([func, ...callees].some((other) => heat.hasHotCode(other)))
      func.body = mapBlocks(func.body, (nodes) => flatMapList(nodes, placed));
  }
  analyses.program.globals = [...analyses.program.globals, ...globals];
}

/** A recursion has an array for each call. It is at least made after the base cases that do not use it. */
function sunk(body: readonly Statement[], node: Declare): readonly Statement[] {
  const from = blankSize(node.value) > 0 ? body.indexOf(node) : -1;
  let to = from;
  for (const [n, next] of from < 0 ? [] : body.slice(from + 1).entries()) {
    const { variables, hasReturn } = new Usage([next]);
    if (variables.has(node.variable) || next.kind === 'return') break;
    if (hasReturn) to = from + n + 1;
  }
  return to === from ? body : body.toSpliced(from, 1).toSpliced(to, 0, node);
}

/** The length of a new array of zeros, if that is constant and not too large. */
function blankSize(node: Expression): number {
  const size = node.kind === 'allocate' && !node.prefix && isZero(node.fill) ? estimate(node.length) : undefined;
  return size && isPoint(size) && size.low <= MOST_ELEMENTS ? Number(size.low) : 0;
}

function isZero(node: Expression): boolean {
  return node.kind === 'constant' && typeof node.value !== 'string' && Object.is(Number(node.value), 0);
}
