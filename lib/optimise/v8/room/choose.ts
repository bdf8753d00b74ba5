// Which lists are given room to spare.
import { INT32, point, within } from '../../../ir/intervals.js';
import type { Allocate, Expression, Statement, Variable } from '../../../ir/nodes.js';
import { contains, mapOperands, mapParts, type Rewrite } from '../../../ir/traverse.js';
import { isAggregate, isWide, type Type } from '../../../ir/types.js';
import type { Heat } from '../../analysis/heat.js';
import { includes, type Survey } from '../../analysis/survey.js';

export function variableOf(node: Expression | undefined): Variable | undefined {
  return node?.kind === 'read' ? node.variable : undefined;
}

/** Whether the value is the list with another length, or a new one, and any new elements are a number that all forms hold. */
export function refills(list: Variable, value: Expression): value is Allocate {
  if (value.kind !== 'allocate' || value.fill.kind !== 'constant') return false;
  const { type, value: fill } = value.fill;
  const fits = type.kind !== 'i64' || isWide(type) || within(point(Number(fill)), INT32);
  return fits && (!value.prefix || variableOf(value.prefix) === list);
}

/**
 * The variables of which one exists at a time, whose lists of numbers hot code resizes and nothing else gets whole. Each
 * comes with the type of those lists, which may have been made wide.
 */
export function chooseLists(survey: Survey, heat: Heat): Map<Variable, Type> {
  const lists = new Map<Variable, Type>();
  const recursive = survey.recursive();
  for (const func of heat.functions) {
    if (survey.usage(func).makers.length === 0) continue;
    heat.mapDeep(func, (node, isHot) => {
      const list = isHot && node.kind === 'assign' ? variableOf(node.target) : undefined;
      if (node.kind !== 'assign' || list?.type.kind !== 'list' || isAggregate(list.type.element)) return node;
      const isSingle = list.storage === 'global' || (list.storage === 'local' && !recursive.has(func));
      if (isSingle && refills(list, node.value) && node.value.prefix) lists.set(list, node.value.type);
      return node;
    });
  }
  if (lists.size > 0) dropShared(lists, survey);
  return lists;
}

function dropShared(lists: Map<Variable, Type>, survey: Survey): void {
  const assignedBy = survey.reach((func) => survey.usage(func).assigned);
  const drop = (list: Variable | undefined) => list && lists.delete(list);
  const replaces = (node: Expression, list: Variable) =>
    node.kind === 'call'
      ? list.storage === 'global' && includes(assignedBy.get(node.func), list)
      : node.kind === 'assign' && variableOf(node.target) === list;
  /** Returning such a list copies it, which is no cliff only if it took as long to make. */
  const [returned, taken] = [new Set<Variable>(), new Set<Variable>()];
  const stored = (list: Variable, value: Expression) => {
    const isRefill = lists.has(list) && refills(list, value);
    if (!isRefill && value.kind !== 'construct' && value.kind !== 'copy') taken.add(list);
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
    drop(variableOf(place));
    if (node.kind !== 'sequence') return mapOperands(node, (part) => (list && part === whole ? part : visit(part)));
    for (const [n, part] of node.operands.entries()) (n < node.operands.length - 1 ? effect : visit)(part);
    return node;
  };
  const body = (nodes: readonly Statement[]) => {
    for (const node of nodes) {
      const result = node.kind === 'return' ? variableOf(node.value) : undefined;
      if (result?.storage === 'local') returned.add(result);
      else if (node.kind === 'declare') stored(node.variable, node.value);
      else if (node.kind === 'evaluate') effect(node.value);
      else mapParts(node, visit, body);
    }
    return nodes;
  };
  for (const func of survey.functions) body(func.body);
  for (const list of returned) if (taken.has(list)) drop(list);
}
