import type { Comparator } from '../../ir/nodes.js';

export interface Signature {
  operand: 'int' | 'float' | 'bool';
  /** What it does, for messages: "`*` multiplies ints". */
  verb: string;
}

interface BinaryInfo extends Signature {
  /** Its usual spelling. */
  means: '+' | '-' | '*' | '/' | '%' | Comparator | '&&' | '||';
  compares: boolean;
}

const computation = (operand: Signature['operand'], means: BinaryInfo['means'], verb: string): BinaryInfo => ({
  operand,
  means,
  verb,
  compares: false,
});
const comparison = (operand: 'int' | 'float', means: Comparator): BinaryInfo => ({
  operand,
  means,
  verb: 'compares',
  compares: true,
});

export const BINARY = {
  '+': computation('int', '+', 'adds'),
  '-': computation('int', '-', 'subtracts'),
  '*': computation('int', '*', 'multiplies'),
  '\\': computation('int', '/', 'divides'),
  '%': computation('int', '%', 'divides'),
  '+.': computation('float', '+', 'adds'),
  '-.': computation('float', '-', 'subtracts'),
  '*.': computation('float', '*', 'multiplies'),
  '\\.': computation('float', '/', 'divides'),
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
  '&&': computation('bool', '&&', 'joins'),
  '||': computation('bool', '||', 'joins'),
};

export const UNARY = {
  '-': { operand: 'int', verb: 'negates' },
  '-.': { operand: 'float', verb: 'negates' },
  '!': { operand: 'bool', verb: 'negates' },
} satisfies Record<string, Signature>;

export type BinaryOperator = keyof typeof BINARY;
export type UnaryOperator = keyof typeof UNARY;

export function isComparison(kind: string): kind is BinaryOperator {
  return Object.hasOwn(BINARY, kind) && BINARY[kind as BinaryOperator].compares;
}
