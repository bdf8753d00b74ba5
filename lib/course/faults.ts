// The course's wording of the checker's faults.
import type { Fault } from '../languages/bkit/policy.js';
import { dump } from './dump.js';

const HONOURS = {
  'not-in-loop': 'Statement Not In Loop',
  'invalid-literal': 'Invalid Array Literal',
  'no-return': 'Function Not Return',
  'unreachable-function': 'Unreachable Function',
  'unreachable-statement': 'Unreachable Statement',
  'out-of-range': 'Index Out Of Range',
};

const REDECLARED = { variable: 'Variable', parameter: 'Parameter', function: 'Function' };
const UNDECLARED = { variable: 'Identifier', function: 'Function' };
const OPERATIONS = new Set(['Unary', 'Binary', 'Index', 'Call']);

export function isHonours({ kind }: Fault): boolean {
  return kind in HONOURS;
}

export function faultText(fault: Fault): string {
  switch (fault.kind) {
    case 'no-entry':
      return 'No Entry Point';
    case 'redeclared':
      return `Redeclared ${REDECLARED[fault.what]}: ${fault.name}`;
    case 'undeclared':
      return `Undeclared ${UNDECLARED[fault.what]}: ${fault.name}`;
    case 'uninferable':
      return `Type Cannot Be Inferred: ${dump(fault.node)}`;
    case 'mismatch':
      return `Type Mismatch In ${OPERATIONS.has(fault.node.kind) ? 'Expression' : 'Statement'}: ${dump(fault.node)}`;
    default:
      return `${HONOURS[fault.kind]}: ${'name' in fault ? fault.name : dump(fault.node)}`;
  }
}
