import * as b from '../../ir/build.js';
import type { Expression, Func, Loop, Statement, Variable } from '../../ir/nodes.js';
import { mapBodies, mapExpressions, mapList, mapOperands, type Rewrite, type RewriteBody } from '../../ir/traverse.js';
import { type Type, VOID } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';
import { type Globals, includes, type Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';

/** The runtime's object. Like a list, it has a `length`. */
const BUILDER: Type = { kind: 'list', element: VOID };

/**
 * Keeps a text in a builder while a hot loop only appends to it and asks for its length. A typed array cannot grow, so
 * each append would make another, which takes far longer than copying a few bytes.
 */
export function buildTexts(survey: Survey, heat: Heat): void {
  const appenders = [...heat.functions].filter((func) => survey.usage(func).intrinsics.includes('extend'));
  if (appenders.length === 0) return;
  const usedBy = survey.reach((func) => survey.usage(func).variables);
  const outerFirst = (nodes: readonly Statement[]): readonly Statement[] =>
    mapList(nodes, (node) =>
      node.kind === 'loop' && heat.isHot(node) ? building(node, usedBy, outerFirst) : mapBodies(node, outerFirst),
    );
  for (const func of appenders) func.body = outerFirst(func.body);
}

function building(original: Loop, usedBy: ReadonlyMap<Func, Globals>, inner: RewriteBody): Statement {
  const { at } = original;
  const { assigned, declared, callees, hasReturn } = new Usage([original]);
  const [before, after]: [Statement[], Statement[]] = [[], []];
  let loop: Statement = original;
  for (const text of hasReturn ? [] : assigned) {
    const isShared = text.storage === 'global' && [...callees].some((func) => includes(usedBy.get(func), text));
    if (text.type.kind !== 'list' || text.storage === 'temporary' || isShared || declared.includes(text)) continue;
    const builder = b.variable(text.name, BUILDER);
    const built = mapExpressions([loop], appendingTo(text, b.read(builder)));
    if (new Usage(built).variables.has(text)) continue;
    loop = built[0] ?? loop;
    before.push(b.declare(builder, { ...b.intrinsic('builder', [b.read(text)], at), type: BUILDER }, at));
    after.push(b.set(text, b.intrinsic('built', [b.read(builder)], at), at));
  }
  const rest = mapBodies(loop, inner);
  return before.length > 0 ? b.block([...before, rest, ...after], at) : rest;
}

/** Leaves every other use of the text as it is. */
function appendingTo(text: Variable, builder: Expression): Rewrite {
  const isText = (node: Expression) => node.kind === 'read' && node.variable === text;
  const appends = (node: Expression): Expression[] | undefined => {
    if (node.kind !== 'intrinsic' || node.name !== 'extend') return isText(node) ? [] : undefined;
    const [first, second] = node.operands;
    const earlier = first && appends(first);
    return earlier && second && [...earlier, b.intrinsic('build', [builder, rewrite(second)], node.at)];
  };
  const rewrite: Rewrite = (node) => {
    if (node.kind === 'length' && isText(node.operand)) return { ...node, operand: builder };
    const steps = (node.kind === 'assign' && isText(node.target) && appends(node.value)) || [];
    const last = steps.at(-1);
    return last ? b.sequence(steps.slice(0, -1), last) : mapOperands(node, rewrite);
  };
  return rewrite;
}
