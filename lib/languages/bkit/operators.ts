import type { ArithmeticOperator, Comparator } from '../../ir/nodes.js';

export interface Signature {
  operand: 'int' | 'float' | 'bool';
  /** What it does, for messages: "`*` multiplies ints". */
  verb: string;
}

export type BinaryInfo = Signature &
  (
    | { group: 'arithmetic'; means: ArithmeticOperator }
    | { group: 'comparison'; means: Comparator }
    | { group: 'logic'; means: '&&' | '||' }
  );

const arithmetic = (operand: 'int' | 'float', means: ArithmeticOperator, verb: string): BinaryInfo => ({
  group: 'arithmetic',
  operand,
  means,
  verb,
});
const comparison = (operand: 'int' | 'float', means: Comparator): BinaryInfo => ({
  group: 'comparison',
  operand,
  means,
  verb: 'compares',
});
const logic = (means: '&&' | '||'): BinaryInfo => ({ group: 'logic', operand: 'bool', means, verb: 'joins' });

export const BINARY = {
  '+': arithmetic('int', 'add', 'adds'),
  '-': arithmetic('int', 'subtract', 'subtracts'),
  '*': arithmetic('int', 'multiply', 'multiplies'),
  '\\': arithmetic('int', 'divide', 'divides'),
  '%': arithmetic('int', 'remainder', 'divides'),
  '+.': arithmetic('float', 'add', 'adds'),
  '-.': arithmetic('float', 'subtract', 'subtracts'),
  '*.': arithmetic('float', 'multiply', 'multiplies'),
  '\\.': arithmetic('float', 'divide', 'divides'),
  '==': comparison('int', '=='),
  '!=': comparison('int', '!='),
  '<': comparison('int', '<'),
  '<=': comparison('int', '<='),
  '>': comparison('int', '>'),
  '>=': comparison('int', '>='),
  '=/=': comparison('float', '!='),
  '<.': comparison('float', '<'),
  '<=.': comparison('float', '<='),
  '>.': comparison('float', '>'),
  '>=.': comparison('float', '>='),
  '&&': logic('&&'),
  '||': logic('||'),
};

export const UNARY = {
  '-': { operand: 'int', verb: 'negates' },
  '-.': { operand: 'float', verb: 'negates' },
  '!': { operand: 'bool', verb: 'negates' },
} satisfies Record<string, Signature>;

export type BinaryOperator = keyof typeof BINARY;
export type UnaryOperator = keyof typeof UNARY;

export function isComparison(kind: string): kind is BinaryOperator {
  return Object.hasOwn(BINARY, kind) && BINARY[kind as BinaryOperator].group === 'comparison';
}
