import type { Analyses } from '../../analysis/index.js';
import { ELEMENT } from '../../analysis/paths.js';
import { estimate } from '../../analysis/ranges/summaries.js';
import { Usage } from '../../analysis/usage.js';
import * as b from '../../ir/build.js';
import { isPoint } from '../../ir/intervals.js';
import type { Declare, Expression, Func, Statement } from '../../ir/nodes.js';
import { flatMapList, mapBlocks } from '../../ir/traverse.js';
import { unnest } from '../../ir/unnest.js';

/** Of all the arrays that become globals, since they are never freed. */
const MOST_ELEMENTS = 2 ** 22;
/** Of a literal whose elements are stored one by one. */
const MOST_STORES = 32;

/**
 * Static allocation: a local array that is made again and again uses the same storage each time. An engine frees typed
 * arrays late and in bulk, so each new one would lie in memory that is cold, or that the system must map first.
 *
 *     local a = new int[26]    →    clear(a), where a is now a global and can be pinned
 *     local t = new int[n]     →    local t = (spare = reuse(spare, n))
 *
 * Escape analysis shows that nothing keeps the array once its variable ends, and its function is not recursive, so only
 * one is alive at a time.
 */
export function allocateStatically(analyses: Analyses): void {
  const heat = analyses.heat();
  if (!analyses.some(({ hasArray }) => hasArray)) return;
  // The lengths of a table are held in temporaries, which become locals.
  for (const func of heat.functions()) func.body = unnest(func.body);
  const [aliases, effects] = [analyses.aliases(), analyses.effects()];
  const [recursive, frequency] = [analyses.recursive(), analyses.frequency()];
  const globals: Declare[] = [];
  let room = MOST_ELEMENTS;

  const asGlobal = ({ variable, value, at }: Declare): Statement[] | undefined => {
    const isSpelled = value.kind === 'construct' && value.type.kind === 'array' && value.values.length <= MOST_STORES;
    const blank = isSpelled && !aliases.isImmutable(value) ? b.zero(value.type, at) : value;
    const size = blankSize(blank);
    if (size <= 0 || size > room) return undefined;
    room -= size;
    variable.storage = 'global';
    globals.push(b.declare(variable, blank, at));
    const stores = (isSpelled ? value.values : []).map((part, n) => b.assign(b.elementAt(b.read(variable), n), part));
    const effects = [b.intrinsic('clear', [b.read(variable)], at), ...stores.filter((store) => !isZero(store.value))];
    return effects.map((effect) => b.evaluate(effect, at));
  };

  const inSpare = ({ variable, value, at }: Declare, func: Func): Statement[] | undefined => {
    if (value.kind !== 'allocate' || value.type.kind !== 'list' || value.prefix) return undefined;
    // Each row must stay the list's own.
    const keepsRows = effects
      .of(func)
      .stepsFrom(variable)
      .every((steps) => steps === ELEMENT + ELEMENT);
    const row = keepsRows && value.fill.kind === 'allocate' && !value.fill.prefix ? value.fill : undefined;
    if ((row ?? value).fill.kind !== 'constant' || (row && !isLeaf(row.length))) return undefined;
    const [spare, length] = [b.variable('spare', variable.type, 'global'), b.variable('length', value.length.type)];
    globals.push(b.declare(spare, b.construct(spare.type, []), at));
    const reused = b.set(spare, { ...value, prefix: b.read(spare), length: b.read(length), reuses: true }, at);
    return [b.declare(length, value.length, at), reused, b.declare(variable, b.read(spare), at)];
  };

  for (const func of analyses.functions) {
    const { assigned, callees, declarations } = analyses.usage(func);
    const single = frequency.runsOnce(func) ? declarations : [];
    const placed = (node: Statement) => {
      if (node.kind !== 'declare' || single.includes(node) || assigned.has(node.variable)) return node;
      return (!aliases.escapes(node.variable) && (asGlobal(node) ?? inSpare(node, func))) || node;
    };
    if (recursive.has(func)) {
      if (declarations.some(({ value }) => blankSize(value) > 0)) func.body = func.body.reduceRight(sunk, []);
    } else if ([func, ...callees].some((other) => heat.hasHotCode(other)))
      func.body = mapBlocks(func.body, (nodes) => flatMapList(nodes, placed));
  }
  analyses.program.globals = [...analyses.program.globals, ...globals];
}

/** A recursion has an array for each call. It is at least made after the base cases that do not use it. */
function sunk(rest: readonly Statement[], node: Statement): Statement[] {
  let position = 0;
  const isBlank = node.kind === 'declare' && blankSize(node.value) > 0;
  for (const [n, next] of isBlank ? rest.entries() : []) {
    const { variables, hasReturn } = new Usage([next]);
    if (node.kind !== 'declare' || variables.has(node.variable) || next.kind === 'return') break;
    if (hasReturn) position = n + 1;
  }
  return rest.toSpliced(position, 0, node);
}

/** The length of a new array of zeros, if that is constant and not too large. */
function blankSize(node: Expression): number {
  const size = node.kind === 'allocate' && !node.prefix && isZero(node.fill) ? estimate(node.length) : undefined;
  return size && isPoint(size) && size.low <= MOST_ELEMENTS ? Number(size.low) : 0;
}

function isZero(node: Expression): boolean {
  return node.kind === 'constant' && typeof node.value !== 'string' && Object.is(Number(node.value), 0);
}

function isLeaf({ kind }: Expression): boolean {
  return kind === 'constant' || kind === 'read';
}
