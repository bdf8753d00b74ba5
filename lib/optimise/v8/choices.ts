import * as b from '../../ir/build.js';
import { mayWrite } from '../../ir/inert.js';
import { isInt32Constant, join } from '../../ir/intervals.js';
import type { Assign, Expression, If, Statement, Variable } from '../../ir/nodes.js';
import { sameValue } from '../../ir/places.js';
import { contains, mapBodies, mapExpressions, mapOperands, type Rewrite } from '../../ir/traverse.js';
import { type Heat, roundsOf } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';
import { asChoice, isInt, picked, picks } from './choosers.js';

/** The best of no more values than this changes too often to be guessed. */
const MOST_UNSETTLED_ROUNDS = 32;

/**
 * Picks the lesser or the greater of two ints, or a constant by a test of elements, without a branch. A processor often
 * guesses such a branch wrong, and V8 never removes one. A place that takes the better of itself and another is left
 * alone, unless it starts afresh after a few rounds: it soon stops changing, and a branch that is guessed right is the quicker.
 */
export function dropChoices(survey: Survey, heat: Heat): void {
  for (const func of heat.functions) {
    // A float kernel could not hold the choice.
    if (survey.usage(func).hasFloat32) continue;
    /** `recent` are the variables that have been set since the start of the innermost long loop's round. */
    const block = (nodes: readonly Statement[], isHot: boolean, recent: readonly Variable[], isShort: boolean) => {
      const fresh = new Set(isShort ? recent : []);
      return nodes.map((node, n): Statement => {
        const chosen = isHot && node.kind === 'if' && statement(node, fresh, nodes[n - 1]);
        const set = variableSetBy(node);
        if (set) fresh.add(set);
        const inner = (body: readonly Statement[]) => {
          if (node.kind !== 'loop') return block(body, isHot, [...recent, ...fresh], false);
          const isFew = roundsOf(node) <= MOST_UNSETTLED_ROUNDS;
          return block(body, isHot || heat.isHot(node), isFew ? [...recent, ...fresh] : [], isFew);
        };
        const rest = chosen || mapBodies(node, inner);
        return isHot && 'value' in rest ? (mapExpressions([rest], calls)[0] ?? rest) : rest;
      });
    };
    func.body = block(func.body, heat.isHot(func), [], false);
  }
}

function variableSetBy(node: Statement): Variable | undefined {
  if (node.kind === 'declare') return node.variable;
  const store = storeIn([node]);
  return store?.target.kind === 'read' ? store.target.variable : undefined;
}

function storeIn([only, more]: readonly Statement[]): Assign | undefined {
  return !more && only?.kind === 'evaluate' && only.value.kind === 'assign' ? only.value : undefined;
}

function choose(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  const isSmall = (node: Expression) => node.type.kind === 'i32' || isInt32Constant(node);
  const name = isSmall(whenTrue) && isSmall(whenFalse) ? 'chooseInt32' : 'choose';
  return { ...b.intrinsic(name, [condition, whenTrue, whenFalse], 0), type: whenTrue.type };
}

/** `if (a < b) x = a; else x = b;`, or without the `else` where `x` has just been set. */
function statement(
  { arms: [arm, more], otherwise, at }: If,
  fresh: ReadonlySet<Variable>,
  previous: Statement | undefined,
): Statement | undefined {
  const first = arm && !more ? storeIn(arm.body) : undefined;
  if (!arm || !first || !isInt(first) || mayWrite(arm.condition)) return undefined;
  const { target } = first;
  const keeps = otherwise.length === 0 && target.kind === 'read' && fresh.has(target.variable);
  const second = keeps ? b.assign(target, target) : storeIn(otherwise);
  if (!second || !sameValue(second.target, target)) return undefined;
  const range = first.range && second.range && join(first.range, second.range);
  const store = (value: Expression) => ({ ...first, value, range });
  const { condition } = arm;
  if (condition.kind === 'compare' && picks(condition, first.value, second.value)) {
    if (!keeps && [first, second].some(({ value }) => sameValue(value, target))) return undefined;
    if (target.kind !== 'read' && [condition.left, condition.right].some((side) => tellsOf(side, target)))
      return undefined;
    return b.evaluate(store(picked(condition, sameValue(first.value, condition.left))), at);
  }
  const isFlag =
    target.kind === 'read' && first.value.kind === 'constant' && (keeps || second.value.kind === 'constant');
  const testsData = condition.kind === 'compare' && contains(condition, ({ kind }) => kind === 'element');
  const isDeclared = keeps && previous?.kind === 'declare' && sameValue(b.read(previous.variable), target);
  const other = isDeclared && previous.value.kind === 'constant' ? previous.value : second.value;
  return isFlag && testsData ? b.evaluate(store(choose(condition, first.value, other)), at) : undefined;
}

/** Whether comparing `side` may show something of the place's indices, which only one of the two arms could rely on. */
function tellsOf(side: Expression, place: Expression): boolean {
  if (side.kind === 'arithmetic') return tellsOf(side.left, place);
  return side.kind === 'read' && contains(place, (part) => sameValue(part, side));
}

const calls: Rewrite = (node) => {
  if (node.kind === 'assign' && node.value.kind === 'call') {
    const { target, value } = node;
    if (value.operands.some((operand) => sameValue(operand, target))) return node;
  }
  const rewritten = mapOperands(node, calls);
  return (rewritten.kind === 'call' && asChoice(rewritten)) || rewritten;
};
