import type { Expression, Statement, Variable } from '../../../ir/nodes.js';
import { contains, mapOperands, mapParts, type Rewrite } from '../../../ir/traverse.js';
import type { Type } from '../../../ir/types.js';
import { roundsOf } from '../../analysis/heat.js';
import { includes, type Survey } from '../../analysis/survey.js';
import { refills, variableOf } from './shapes.js';

/** A plain array that grows less often is quickly made. */
const FEWEST_GROWTHS = 100;

/** Drops the lists that are given away too often, and those that may be replaced in the midst of a use. */
export function dropShared(lists: Map<Variable, Type>, survey: Survey): void {
  const assignedBy = survey.reach((func) => survey.usage(func).assigned);
  const drop = (list: Variable | undefined) => list && lists.delete(list);
  const replaces = (node: Expression, list: Variable) =>
    node.kind === 'call'
      ? list.storage === 'global' && includes(assignedBy.get(node.func), list)
      : node.kind === 'assign' && variableOf(node.target) === list;
  /** Giving a list away copies it. That is no cliff if it happens once for each list, which took as long to make. */
  const [given, taken] = [new Set<Variable>(), new Set<Variable>()];
  /** The copy is only worth it for one that may grow long. */
  const long = new Set<Variable>();
  /** The rounds of the loops around the present code, and how many of those are around each local's declaration. */
  const [rounds, depths]: [number[], Map<Variable, number>] = [[], new Map()];
  const stored = (list: Variable, value: Expression) => {
    const isRefill = lists.has(list) && refills(list, value);
    if (!isRefill && value.kind !== 'construct' && value.kind !== 'copy') taken.add(list);
    const growth = isRefill ? rounds.slice(depths.get(list)).reduce((product, count) => product * count, 1) : 0;
    if (growth >= FEWEST_GROWTHS) long.add(list);
    if (isRefill && contains(value, (part) => replaces(part, list))) drop(list);
    visit(isRefill ? value.length : value);
  };
  const effect = (node: Expression): void => {
    if (node.kind === 'sequence') node.operands.forEach(effect);
    else if (node.kind === 'assign' && node.target.kind === 'read') stored(node.target.variable, node.value);
    else visit(node);
  };
  const visit: Rewrite = (node) => {
    const place = node.kind === 'assign' ? node.target : node;
    const whole = place.kind === 'element' ? place.array : 'operand' in place ? place.operand : undefined;
    const list = variableOf(whole);
    if (list && lists.has(list) && contains(node, (part) => replaces(part, list))) drop(list);
    if (node.kind === 'read' && depths.get(node.variable) === rounds.length) given.add(node.variable);
    else drop(variableOf(place));
    if (node.kind !== 'sequence') return mapOperands(node, (part) => (list && part === whole ? part : visit(part)));
    for (const [n, part] of node.operands.entries()) (n < node.operands.length - 1 ? effect : visit)(part);
    return node;
  };
  const body = (nodes: readonly Statement[]) => {
    for (const node of nodes) {
      if (node.kind === 'loop') rounds.push(roundsOf(node));
      if (node.kind === 'declare') depths.set(node.variable, rounds.length);
      if (node.kind === 'declare') stored(node.variable, node.value);
      else if (node.kind === 'evaluate') effect(node.value);
      else mapParts(node, visit, body);
      if (node.kind === 'loop') rounds.pop();
    }
    return nodes;
  };
  for (const func of survey.functions) body(func.body);
  for (const list of given) if (taken.has(list) || !long.has(list)) drop(list);
}
