import * as b from '../../ir/build.js';
import type { Declare, Expression } from '../../ir/nodes.js';
import { mapDeep, mapOperands, type Rewrite } from '../../ir/traverse.js';
import { elementOf } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';
import { isShort } from './short-lists.js';

const JOINERS = new Set(['concat', 'extend', 'build']);
const MAKERS = new Set(['text', 'concat', 'extend']);
const LONGEST_LITERAL = 80;

/** Where hot code makes texts, holds all short ones in plain arrays, which are several times as quick to make and to grow. */
export function plainTexts(survey: Survey, heat: Heat): void {
  let makesTexts = false;
  for (const func of heat.functions) {
    heat.mapDeep(func, (node, isHot) => {
      makesTexts ||= isHot && makesText(node);
      return node;
    });
  }
  if (!makesTexts) return;
  const { program } = survey;
  const literals: Declare[] = [];
  for (const func of heat.functions)
    func.body = heat.mapDeep(func, (node, isHot) => (isHot ? sharing(node, literals) : node));
  const deep: Rewrite = (node) => adapted(mapOperands(node, deep));
  program.globals = [...literals, ...program.globals].map((node) => ({ ...node, value: deep(node.value) }));
  for (const func of survey.functions) func.body = mapDeep(func.body, adapted);
}

function makesText(node: Expression): boolean {
  if (node.kind === 'allocate')
    return (node.prefix !== undefined || isShort(node)) && elementOf(node.type).kind === 'char';
  return node.kind === 'intrinsic' && (MAKERS.has(node.name) || JOINERS.has(node.name));
}

/** A literal that is only compared or appended to another text is made once. */
function sharing(node: Expression, literals: Declare[]): Expression {
  const shared = (text: Expression): Expression => {
    if (text.kind === 'conditional')
      return { ...text, whenTrue: shared(text.whenTrue), whenFalse: shared(text.whenFalse) };
    if (text.kind === 'sequence')
      return { ...text, operands: text.operands.with(-1, shared(text.operands.at(-1) ?? b.NOTHING)) };
    if (text.kind !== 'intrinsic' || text.name !== 'text') return text;
    const variable = b.variable('literal', text.type, 'global');
    literals.push(b.declare(variable, text, text.at));
    return b.read(variable);
  };
  if (node.kind === 'compare') return mapOperands(node, shared);
  if (node.kind !== 'intrinsic' || !JOINERS.has(node.name)) return node;
  return { ...node, operands: node.operands.map((operand, n) => (n > 0 ? shared(operand) : operand)) };
}

function adapted(node: Expression): Expression {
  if (node.type.kind !== 'list' || node.type.element.kind !== 'char') return node;
  if (node.kind === 'allocate' && (node.prefix || isShort(node))) return { ...node, adapts: true };
  if (node.kind === 'construct' && node.values.length <= LONGEST_LITERAL) return { ...node, adapts: true };
  if (node.kind !== 'intrinsic' || !MAKERS.has(node.name)) return node;
  const [first] = node.operands;
  const isLiteral = first?.kind === 'constant' && String(first.value).length <= LONGEST_LITERAL;
  return node.name !== 'text' || isLiteral ? { ...node, adapts: true } : node;
}
