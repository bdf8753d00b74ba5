// Builders of the types, expressions and statements of generated programs.
import type {
  Block,
  Declaration,
  Expression,
  Field,
  Scalar,
  Signature,
  Statement,
  Type,
  Use,
  Variable,
} from './nodes.js';
import { certain, type Some } from './notation.js';

const scalar = (kind: Type['kind']): Type => ({ kind, key: kind });
export const INT = scalar('int');
export const FLOAT = scalar('float');
export const BOOL = scalar('bool');
export const CHAR = scalar('char');
export const STRING = scalar('string');
export const VOID = scalar('void');

/** Of a fixed length. With several dimensions it is an array of arrays, whose rows are not values. */
export const arrayOf = (element: Type, length: number): Type => ({
  kind: 'array',
  key: `${element.key}[${length}]`,
  element,
  length,
});
export const listOf = (element: Type): Type => ({ kind: 'list', key: `${element.key}[]`, element });
export const tupleOf = (members: readonly Type[]): Type => ({
  kind: 'tuple',
  key: `(${members.map(({ key }) => key)})`,
  members,
});
export const classOf = (name: string, fields: readonly Field[]): Type => ({
  kind: 'class',
  key: name,
  fields,
  members: fields.map(({ type }) => type),
});

export const same = (a: Type, b: Type) => a.key === b.key;
export const isScalar = (type: Type) => !type.element && !type.members;
export const elementOf = (type: Type) => (type === STRING ? CHAR : certain(type.element));
export const innermost = (type: Type): Type => (type.kind === 'array' ? innermost(elementOf(type)) : type);
export const partsOf = (type: Type) => type.members ?? (type.element ? [type.element] : []);

export const COMPARATORS: Some<string> = ['<', '<=', '>', '>=', '==', '!='];

function node<K extends Expression['kind']>(kind: K, type: Type, parts: Omit<Expression<K>, 'kind' | 'type'>) {
  return { kind, type, ...parts } as Expression<K>;
}

export const literal = (type: Type, value: Scalar): Expression<'literal'> => ({ kind: 'literal', type, value });
export const int = (value: number | bigint) => literal(INT, BigInt(value));
export const text = (value: string) => literal(STRING, value);
export const use = (variable: Variable): Use => ({ kind: 'use', type: variable.type, variable });
export const index = (array: Expression, at: Expression) => node('index', elementOf(array.type), { array, at });
export const member = (object: Expression, position: number) =>
  node('member', certain(object.type.members?.[position]), { object, position });
export const length = (operand: Expression) => node('length', INT, { operand });
export const negate = (operand: Expression) => node('negate', operand.type === FLOAT ? FLOAT : INT, { operand });
export const not = (operand: Expression) => node('not', BOOL, { operand });
export const convert = (type: Type, operand: Expression) => node('convert', type, { operand });
export const concat = (left: Expression, right: Expression) => node('concat', STRING, { left, right });
export const within = (operand: Expression, low: Expression, high: Expression) =>
  node('within', BOOL, { operand, low, high });
export const logical = (left: Expression, operator: string, right: Expression) =>
  node('logical', BOOL, { operator, left, right });
export const assign = (target: Expression, value: Expression, operator?: string) =>
  node('assign', target.type, { target, value, operator });
export const call = (signature: Signature, operands: readonly Expression[], receiver?: Expression) =>
  node('call', signature.result, { signature, receiver, operands });
export const build = (type: Type, operands: readonly Expression[], signature?: Signature) =>
  node('build', type, { operands, signature });
export const input = (type: Type): Expression => ({ kind: 'input', type });

export function binary(left: Expression, operator: string, right: Expression): Expression<'binary'> {
  const arithmetic = left.type === FLOAT || right.type === FLOAT ? FLOAT : INT;
  const type = COMPARATORS.includes(operator) ? BOOL : operator === '%' ? INT : arithmetic;
  return { kind: 'binary', type, operator, left, right };
}

/** The variable that an expression is, if it is one. */
export const variableOf = (node?: Expression) => (node?.kind === 'use' ? node.variable : undefined);

export const declare = (variable: Variable, value?: Expression, size?: Expression): Declaration => ({
  kind: 'declare',
  variable,
  value,
  size,
});
export const perform = (value: Expression): Statement => ({ kind: 'perform', value });
export const set = (target: Expression, value: Expression) => perform(assign(target, value));
export const increase = (target: Expression, amount: Expression) => set(target, binary(target, '+', amount));
export const print = (...operands: Expression[]): Statement => ({ kind: 'print', operands });
export const when = (condition: Expression, body: Block, otherwise?: Block): Statement => ({
  kind: 'if',
  arms: [{ condition, body }],
  otherwise,
});
export const repeatWhile = (condition: Expression, body: Block, otherwise?: Block): Statement => ({
  kind: 'while',
  condition,
  body,
  otherwise,
});
export const leave = (value?: Expression): Statement => ({ kind: 'return', value });
