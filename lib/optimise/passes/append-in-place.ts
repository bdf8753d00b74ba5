import { mayWrite } from '../../ir/inert.js';
import type { Statement } from '../../ir/nodes.js';
import { samePlace } from '../../ir/places.js';
import { mapStatements } from '../../ir/traverse.js';
import type { Survey } from '../analysis/survey.js';

/** Makes `s = concat(s, t)` grow the list that is there, so that building a text piece by piece takes linear time. */
export function appendInPlace(survey: Survey): void {
  if (!survey.program.passesByValue) return;
  for (const func of survey.functions) {
    if (survey.usage(func).intrinsics.includes('concat')) func.body = mapStatements(func.body, append);
  }
}

function append(node: Statement): Statement {
  if (node.kind !== 'evaluate' || node.value.kind !== 'assign') return node;
  const { target, value } = node.value;
  if (value.kind !== 'intrinsic' || value.name !== 'concat') return node;
  const [first, second] = value.operands;
  if (!first || !second || !samePlace(first, target) || mayWrite(second)) return node;
  return { ...node, value: { ...node.value, value: { ...value, name: 'append' } } };
}
