import * as b from '../../ir/build.js';
import type { Expression } from '../../ir/nodes.js';
import { mapDeep, mapOperands, type Rewrite } from '../../ir/traverse.js';
import type { Heat } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';

const MAKERS = new Set(['text', 'concat', 'extend']);
const LONGEST_LITERAL = 80;

/** Where hot code makes texts, holds all short ones in plain arrays, which are several times as quick to make and to grow. */
export function plainTexts(survey: Survey, heat: Heat): void {
  let makesTexts = false;
  for (const func of heat.functions) {
    heat.mapDeep(func, (node, isHot) => {
      makesTexts ||= isHot && node.kind === 'intrinsic' && (MAKERS.has(node.name) || node.name === 'build');
      return node;
    });
  }
  if (!makesTexts) return;
  const { program } = survey;
  const deep: Rewrite = (node) => adapted(mapOperands(node, deep));
  program.globals = program.globals.map((node) => ({ ...node, value: deep(node.value) }));
  for (const func of survey.functions) func.body = mapDeep(func.body, adapted);
}

function adapted(node: Expression): Expression {
  if (node.type.kind !== 'list' || node.type.element.kind !== 'char') return node;
  if (node.kind === 'allocate' && node.prefix) return { ...node, adapts: true };
  if (node.kind === 'construct' && node.values.length === 0) return adapted(b.intrinsic('text', [b.string('')], 0));
  if (node.kind !== 'intrinsic' || !MAKERS.has(node.name)) return node;
  const [first] = node.operands;
  const isShort = first?.kind === 'constant' && String(first.value).length <= LONGEST_LITERAL;
  return node.name !== 'text' || isShort ? { ...node, adapts: true } : node;
}
