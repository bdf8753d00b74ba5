import type { Variable } from '../../../ir/nodes.js';
import { isAggregate, type Type } from '../../../ir/types.js';
import type { Heat } from '../../analysis/heat.js';
import type { Survey } from '../../analysis/survey.js';
import { refills, variableOf } from './shapes.js';
import { dropShared } from './sharing.js';

/**
 * The variables of which one exists at a time, whose lists of numbers hot code resizes and nothing else gets often. Each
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
