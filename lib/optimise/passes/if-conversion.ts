import type { Analyses } from '../../analysis/index.js';
import { tripCount } from '../../analysis/loops.js';
import type { Ranges } from '../../analysis/ranges/found.js';
import * as b from '../../ir/build.js';
import { Held } from '../../ir/held.js';
import { isInert, mayWrite } from '../../ir/inert.js';
import { SAFE } from '../../ir/intervals.js';
import type { Assign, Expression, If, Intrinsic, Statement, Variable } from '../../ir/nodes.js';
import { bindingOf, lastOf, sameValue } from '../../ir/places.js';
import { contains, mapList, mapOperands, mapParts, type Rewrite } from '../../ir/traverse.js';
import { isInteger } from '../../ir/types.js';

/** The best of no more values than this changes too often to be guessed. */
const MOST_UNSETTLED_ROUNDS = 32;

/**
 * If-conversion: picks between two ints without a branch. A processor often guesses such a branch wrong, and V8 never
 * removes one.
 *
 *     if (a < b) x = a; else x = b;    →    x = least(a, b)
 *
 * Nothing is evaluated that the branch would have skipped, but constants and variables: the values that are picked are
 * those that the condition has just compared. An element's check stays in its own arm, for check elimination to remove.
 */
export function convertBranches(analyses: Analyses): void {
  const [heat, ranges] = [analyses.heat(), analyses.ranges()];
  const converter = new Converter(ranges);
  /** `recent` are the variables that have been set since the start of the innermost long loop's round. */
  const block = (nodes: readonly Statement[], isHot: boolean, recent: readonly Variable[]): readonly Statement[] => {
    const fresh = new Set(recent);
    return mapList(nodes, (node) => {
      const converted = isHot && node.kind === 'if' && converter.statement(node, fresh);
      const variable = bindingOf(node)?.variable;
      if (variable) fresh.add(variable);
      const isLong = node.kind === 'loop' && tripCount(node, ranges) > MOST_UNSETTLED_ROUNDS;
      const isHotInside = isHot || (node.kind === 'loop' && heat.isHot(node));
      const inner = (body: readonly Statement[]) => block(body, isHotInside, isLong ? [] : [...fresh]);
      return converted || mapParts(node, isHot ? converter.expression : (part) => part, inner);
    });
  };
  // A float kernel could not hold the choice.
  for (const func of heat.functions())
    if (!analyses.usage(func).hasFloat32) func.body = block(func.body, heat.isHot(func), []);
}

class Converter {
  constructor(private readonly ranges: Ranges) {}

  /**
   * A place that takes the better of itself and another is left alone, unless it is `fresh`: it soon stops changing,
   * and a branch that is guessed right is the quicker.
   */
  statement({ arms: [arm, more], otherwise, at }: If, fresh: ReadonlySet<Variable>): Statement | undefined {
    const first = arm && !more ? storeIn(arm.body) : undefined;
    if (!arm || !first) return undefined;
    const [{ target }, { condition }] = [first, arm];
    const second = otherwise.length === 0 && target.kind === 'read' ? b.assign(target, target) : storeIn(otherwise);
    if (!second || !sameValue(second.target, target)) return undefined;
    const keeps = [first, second].some(({ value }) => sameValue(value, target));
    const value = this.select(condition, first.value, second.value);
    if (!value || (keeps && value.name !== 'labs' && !(target.kind === 'read' && fresh.has(target.variable))))
      return undefined;
    if (isInert(target) && isInert(second.target)) return b.evaluate(b.assign(target, value), at);
    // A bad index must be reported in the arm that would have run.
    if (condition.kind !== 'compare' || (value.name !== 'least' && value.name !== 'greatest')) return undefined;
    const held = new Held();
    const operands = value.operands.map((operand) => held.value('side', operand));
    const test = mapOperands(condition, (side) => operands[side === condition.left ? 0 : 1] ?? side);
    const checks = b.conditional(test, b.perform(target), b.perform(second.target));
    return b.evaluate(held.before(b.assign(target, { ...value, operands }), [checks]), at);
  }

  /** The same in the code of an inlined function. */
  readonly expression: Rewrite = (original) => {
    if (original.kind === 'assign' && isInteger(original.type) && isBestSoFar(original)) return original;
    if (original.kind === 'conditional') {
      const { condition, whenTrue, whenFalse } = original;
      const [store, rest] = whenTrue.kind === 'sequence' && whenFalse === b.NOTHING ? whenTrue.operands : [];
      const value = store?.kind === 'assign' && rest === b.NOTHING && this.select(condition, store.value, store.target);
      if (value && value.name === 'labs') return b.perform(b.assign(store.target, value));
      return this.select(condition, whenTrue, whenFalse) ?? mapOperands(original, this.expression);
    }
    return mapOperands(original, this.expression);
  };

  /** `condition ? one : other` as an intrinsic. */
  private select(condition: Expression, one: Expression, other: Expression): Intrinsic | undefined {
    if (condition.kind !== 'compare' || (one.type.kind !== 'i32' && one.type.kind !== 'i64') || mayWrite(condition))
      return undefined;
    const { operator, left, right } = condition;
    const takesLeft = sameValue(one, left) && sameValue(other, right);
    const picksSide = takesLeft || (sameValue(one, right) && sameValue(other, left));
    if (picksSide && operator !== '==' && operator !== '!=' && left.type.kind === one.type.kind)
      return b.intrinsic(operator.startsWith('<') === takesLeft ? 'least' : 'greatest', [left, right], 0);
    const negates =
      one.kind === 'unary' && left.kind === 'read' && sameValue(one.operand, left) && sameValue(other, left);
    // A value that may be large is better left as it is, since it may be wide.
    if (negates && operator === '<' && sameValue(right, b.i64(0)) && this.ranges.fits(left, SAFE))
      return b.intrinsic('labs', [left], 0);
    const isFlag = one.kind === 'constant' && (other.kind === 'constant' || other.kind === 'read');
    return isFlag && contains(condition, ({ kind }) => kind === 'element')
      ? b.intrinsic('choose', [condition, one, other], 0)
      : undefined;
  }
}

function storeIn([only, more]: readonly Statement[]): Assign | undefined {
  return !more && only?.kind === 'evaluate' && only.value.kind === 'assign' ? only.value : undefined;
}

/** `x = min(x, y)`, once `min` is inlined. */
function isBestSoFar({ target, value }: Assign): boolean {
  return lastOf(value).kind === 'conditional' && contains(value, (part) => sameValue(part, target));
}
