// The program tree that is generated, evaluated, printed and shrunk. Nodes never change. A variable is
// `{ name, type }` and a signature `{ name, parameters, result, owner?, role? }`; both are known by identity.

const scalar = (kind) => ({ kind, key: kind });
export const [INT, FLOAT, BOOL, CHAR, STRING, VOID] = ['int', 'float', 'bool', 'char', 'string', 'void'].map(scalar);

/** Of a fixed length. With several dimensions it is an array of arrays, whose rows are not values. */
export const arrayOf = (element, length) => ({ kind: 'array', key: `${element.key}[${length}]`, element, length });
export const listOf = (element) => ({ kind: 'list', key: `${element.key}[]`, element });
export const tupleOf = (members) => ({ kind: 'tuple', key: `(${members.map(({ key }) => key)})`, members });
/** A field is `{ name, type, value? }`. */
export const classOf = (name, fields) => ({ kind: 'class', key: name, fields, members: fields.map((f) => f.type) });

export const same = (a, b) => a.key === b.key;
export const isScalar = (type) => !type.element && !type.members;
export const innermost = (type) => (type.kind === 'array' ? innermost(type.element) : type);
export const elementOf = (type) => (type === STRING ? CHAR : type.element);

export const COMPARATORS = ['<', '<=', '>', '>=', '==', '!='];

/** Ints, chars and bools are bigints. */
export const literal = (type, value) => ({ kind: 'literal', type, value });
export const int = (value) => literal(INT, BigInt(value));
export const text = (value) => literal(STRING, value);
export const use = (variable) => ({ kind: 'use', type: variable.type, variable });
export const index = (array, at) => ({ kind: 'index', type: elementOf(array.type), array, at });
export const member = (object, position) => ({ kind: 'member', type: object.type.members[position], object, position });
export const length = (operand) => ({ kind: 'length', type: INT, operand });
export const negate = (operand) => ({ kind: 'negate', type: operand.type === FLOAT ? FLOAT : INT, operand });
export const not = (operand) => ({ kind: 'not', type: BOOL, operand });
export const convert = (type, operand) => ({ kind: 'convert', type, operand });
export const logical = (left, operator, right) => ({ kind: 'logical', type: BOOL, operator, left, right });
/** With an operator, it is a compound assignment. */
export const assign = (target, value, operator) => ({ kind: 'assign', type: target.type, target, value, operator });
export const call = (signature, operands, receiver) => ({
  kind: 'call',
  type: signature.result,
  signature,
  receiver,
  operands,
});
/** An array, list or tuple from its parts, or an object from the arguments of its constructor. */
export const build = (type, operands, signature) => ({ kind: 'build', type, operands, signature });
export const input = (type) => ({ kind: 'input', type });

export function binary(left, operator, right) {
  const arithmetic = left.type === FLOAT || right.type === FLOAT ? FLOAT : INT;
  const type = COMPARATORS.includes(operator) ? BOOL : operator === '%' ? INT : arithmetic;
  return { kind: 'binary', type, operator, left, right };
}

/** A list may be given a `size`, which its value may fall short of. */
export const declare = (variable, value, size) => ({ kind: 'declare', variable, value, size });
export const perform = (value) => ({ kind: 'perform', value });
export const set = (target, value) => perform(assign(target, value));
export const increase = (target, amount) => set(target, binary(target, '+', amount));
export const print = (...operands) => ({ kind: 'print', operands });
export const when = (condition, body, otherwise) => ({ kind: 'if', arms: [{ condition, body }], otherwise });
export const repeatWhile = (condition, body, otherwise) => ({ kind: 'while', condition, body, otherwise });
export const leave = (value) => ({ kind: 'return', value });
