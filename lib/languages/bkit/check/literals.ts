import { checkInteger } from '../../../semantics/integers.js';
import type * as ast from '../ast.js';
import { BOOL, describe, ERROR, FLOAT, INT, STRING, type Type, unify, unknown } from '../types.js';
import type { State } from './state.js';

export function literalType(state: State, node: ast.Literal, negated = false): Type {
  switch (node.kind) {
    case 'Int':
      checkInteger(state.report, node, 32, negated);
      return INT;
    case 'Float':
      return FLOAT;
    case 'Bool':
      return BOOL;
    case 'String':
      return STRING;
    case 'Array':
      node.type = arrayType(state, node);
      return node.type;
  }
}

function arrayType(state: State, node: ast.ArrayLiteral): Type {
  const items = node.items.map((item) => ({ item, type: literalType(state, item) }));
  if (items.some(({ type }) => type.kind === 'error')) return ERROR;
  const [first] = items;
  if (!first) return { kind: 'array', dimensions: [0], element: unknown(true) };
  const odd = items.find(({ item, type }) => unify(type, first.type, item) !== 'agree');
  if (odd) {
    state.policy.onFault({ kind: 'invalid-literal', node });
    const message = `the elements of an array must be alike, but this one is ${describe(odd.type)}`;
    const numbers = [odd, first].every(({ type }) => type === INT || type === FLOAT);
    state.report.error('invalid-array-literal', odd.item, message, {
      notes: [{ message: `the first is ${describe(first.type)}`, span: first.item }],
      hint: numbers ? 'write every float with a point, as in `1.0`' : undefined,
    });
    // The course's ordinary checker lets this pass, and goes by the first element.
    if (state.policy.waitsForTypes) return ERROR;
  }
  const { dimensions, element } = first.type.kind === 'array' ? first.type : { dimensions: [], element: first.type };
  return { kind: 'array', dimensions: [items.length, ...dimensions], element };
}
