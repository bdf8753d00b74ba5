import type { Statement } from '../../ir/nodes.js';
import { mapStatements } from '../../ir/traverse.js';
import type { Survey } from '../analysis/survey.js';

/** Prints an int without first making a string of it. */
export function printDirectly(survey: Survey): void {
  for (const func of survey.functions) {
    if (survey.usage(func).intrinsics.includes('formatInt')) func.body = mapStatements(func.body, fuse);
  }
}

function fuse(node: Statement): Statement {
  if (node.kind !== 'evaluate' || node.value.kind !== 'intrinsic') return node;
  const { name, operands } = node.value;
  const [text] = operands;
  if ((name !== 'print' && name !== 'printLine') || text?.kind !== 'intrinsic' || text.name !== 'formatInt')
    return node;
  return {
    ...node,
    value: { ...node.value, name: name === 'print' ? 'printInt' : 'printIntLine', operands: text.operands },
  };
}
