import type { Location } from '../../analysis/aliases.js';
import type { Analyses } from '../../analysis/index.js';
import { pathOf } from '../../analysis/paths.js';
import * as b from '../../ir/build.js';
import type { Allocate, Declare, Expression, Statement, Variable } from '../../ir/nodes.js';
import { bindingOf } from '../../ir/places.js';
import { flatMapList, mapBlocks } from '../../ir/traverse.js';
import { unnest } from '../../ir/unnest.js';
import { isShort } from './array-representation/layouts.js';

/**
 * Storage reuse: a new list of numbers, or of rows of them, gets the array of one that has died. An engine frees typed
 * arrays late and in bulk, so each new one would lie in memory that is cold, or that the system must map first.
 *
 *     local next = new f64[n]; …; now = next    →    local next = reuse(spare, n); …; spare = now; now = next
 *
 * A local that owns its list, and from which nothing escapes, is the last to have it. So the list is dead once that local
 * is assigned, or is declared again by a function that is not recursive.
 */
export function reuseStorage(analyses: Analyses): void {
  if (!analyses.program.passesByValue) return;
  // The lengths of a table are held in temporaries, which become locals.
  for (const func of analyses.functions) func.body = unnest(func.body);
  const [aliases, frequency, recursive] = [analyses.aliases(), analyses.frequency(), analyses.recursive()];
  const classOf = (variable: Variable) => aliases.at(variable).leader;
  const functions = analyses.functions.filter((func) => !recursive.has(func));
  const locals = functions.flatMap((func) => {
    const { declared, declarations, assigned } = analyses.usage(func);
    const repeats = (node: Declare) => frequency.repeats(func) || !declarations.includes(node);
    return declared.map((node) => ({ ...node, repeats: repeats(node), isAssigned: assigned.has(node.variable) }));
  });
  const takers = locals.filter(({ value, repeats }) => repeats && isRefillable(value));
  const taken = new Set(takers.map(({ variable }) => classOf(variable)));
  /** For each, whether it is assigned. */
  const owners = new Map<Variable, boolean>();
  const [spares, globals]: [Map<Location, Variable>, Declare[]] = [new Map(), []];
  const global = (name: string, { type }: Variable) => {
    const variable = b.variable(name, type, 'global');
    globals.push(b.declare(variable, b.undefinedValue(type), 0));
    return variable;
  };
  for (const { variable, value, repeats, isAssigned } of locals) {
    const mayBorrow = pathOf(value) !== undefined || value.kind === 'undefined';
    if (!taken.has(classOf(variable)) || !(repeats || isAssigned) || mayBorrow || aliases.escapes(variable)) continue;
    owners.set(variable, isAssigned);
    if (!spares.has(classOf(variable))) spares.set(classOf(variable), global('spare', variable));
  }

  const rewrite = (node: Statement): Statement | Statement[] => {
    const [{ variable, value } = {}, { at }] = [bindingOf(node), node];
    const spare = variable && spares.get(classOf(variable));
    if (!spare || !value) return node;
    if (node.kind !== 'declare') {
      const next = b.variable('next', variable.type);
      if (!owners.has(variable) || aliases.of(value) === aliases.at(variable)) return node;
      return [b.declare(next, value, at), b.set(spare, b.read(variable), at), b.set(variable, b.read(next), at)];
    }
    const made = isRefillable(value) ? inSpare(node, value, spare) : [node];
    const last = owners.get(variable) === false && global('last', variable);
    return last ? [b.set(spare, b.read(last), at), ...made, b.set(last, b.read(variable), at)] : made;
  };
  for (const func of functions) func.body = mapBlocks(func.body, (nodes) => flatMapList(nodes, rewrite));
  analyses.program.globals = [...analyses.program.globals, ...globals];
}

function inSpare({ variable, at }: Declare, value: Allocate, spare: Variable): Statement[] {
  const length = b.variable('length', value.length.type);
  const list: Allocate = { ...value, prefix: b.read(spare), length: b.read(length), reuses: true };
  const emptied = b.set(spare, b.undefinedValue(spare.type), at);
  return [b.declare(length, value.length, at), b.declare(variable, list, at), emptied];
}

/** A short list is quicker to make anew. */
function isRefillable(node: Expression): node is Allocate {
  if (node.kind !== 'allocate' || node.prefix || node.type.kind !== 'list' || isShort(node)) return false;
  const { fill } = node;
  if (fill.kind !== 'allocate') return fill.kind === 'constant';
  return !fill.prefix && fill.fill.kind === 'constant' && ['constant', 'read'].includes(fill.length.kind);
}
