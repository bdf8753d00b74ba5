// Tests and functions that give the lesser or the greater of two ints.
import * as b from '../../ir/build.js';
import type { Call, Compare, Expression, Func, Intrinsic } from '../../ir/nodes.js';
import { sameValue } from '../../ir/places.js';

export function isInt({ type }: Expression): boolean {
  return type.kind === 'i32' || type.kind === 'i64';
}

export function picks({ operator, left, right }: Compare, one: Expression, other: Expression): boolean {
  if (operator === '==' || operator === '!=') return false;
  return (sameValue(one, left) && sameValue(other, right)) || (sameValue(one, right) && sameValue(other, left));
}

/** The side of the test that it picks. */
export function picked({ operator, left, right }: Compare, takesLeft: boolean): Intrinsic {
  const name = operator.startsWith('<') === takesLeft ? 'least' : 'greatest';
  return b.intrinsic(left.type.kind === 'i32' ? `${name}Int32` : name, [left, right], 0);
}

/** A call of a function that does nothing but give one of its two ints, by comparing them. */
export function asChoice({ func, operands: [left, right] }: Call): Intrinsic | undefined {
  const choice = choiceOf(func);
  if (!choice || !left || !right) return undefined;
  return picked({ ...choice.test, left, right }, choice.takesFirst);
}

function choiceOf({
  parameters,
  body: [first, second],
  receiver,
}: Func): { test: Compare; takesFirst: boolean } | undefined {
  const [one, other, third] = parameters.map(b.read);
  const [arm, more] = first?.kind === 'if' ? first.arms : [];
  if (first?.kind !== 'if' || arm?.condition.kind !== 'compare' || more || receiver) return undefined;
  const [whenTrue, whenFalse] = [arm.body[0], first.otherwise[0] ?? second].map(
    (node) => node?.kind === 'return' && node.value,
  );
  if (!one || !other || third || !isInt(one) || !whenTrue || !whenFalse) return undefined;
  const test = arm.condition;
  if (!picks(test, one, other) || !picks(test, whenTrue, whenFalse)) return undefined;
  const operator = sameValue(test.left, one) ? test.operator : b.MIRRORED[test.operator];
  return { test: { ...test, operator }, takesFirst: sameValue(whenTrue, one) };
}
