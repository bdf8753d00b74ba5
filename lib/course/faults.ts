// The course's wording of the checker's faults.
import type * as ast from '../languages/bkit/ast.js';
import type { Fault } from '../languages/bkit/policy.js';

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

export function isHonoursReport(report: string): boolean {
  return Object.values(HONOURS).some((words) => report.startsWith(`${words}: `));
}

export function faultText(fault: Fault, print: (node: ast.Statement | ast.Expression) => string): string {
  switch (fault.kind) {
    case 'no-entry':
      return 'No Entry Point';
    case 'redeclared':
      return `Redeclared ${REDECLARED[fault.what]}: ${fault.name}`;
    case 'undeclared':
      return `Undeclared ${UNDECLARED[fault.what]}: ${fault.name}`;
    case 'uninferable':
      return `Type Cannot Be Inferred: ${print(fault.node)}`;
    case 'mismatch':
      return `Type Mismatch In ${OPERATIONS.has(fault.node.kind) ? 'Expression' : 'Statement'}: ${print(fault.node)}`;
    default:
      return `${HONOURS[fault.kind]}: ${'name' in fault ? fault.name : print(fault.node)}`;
  }
}
