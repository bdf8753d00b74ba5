import { checkArraySize } from '../../../semantics/rules.js';
import type { Span } from '../../../source/span.js';
import type * as ast from '../ast.js';
import type { NameSymbol } from '../symbols.js';
import type { Names } from './names.js';

export function declareFunction(names: Names, node: ast.FunctionDeclaration): void {
  const parameters = node.parameters.map((parameter) => variableSymbol(parameter, []));
  names.declare(node.name, { kind: 'function', ...declared(node.name), type: node.result, parameters }, node);
}

export function declareVariable(names: Names, node: ast.Variable): void {
  const dimensions = node.dimensions.map((size) => Number(size.text));
  const empty = node.dimensions[dimensions.indexOf(0)];
  const elements = dimensions.reduce((product, size) => product * size, 1);
  if (empty) names.report.error('invalid-array-size', empty, "an array's size must be at least 1");
  else checkArraySize(names.report, node, elements, true);
  names.declare(node.name, variableSymbol(node, dimensions), node);
}

function variableSymbol({ name, type }: ast.Variable, dimensions: readonly number[]): NameSymbol {
  return { kind: 'variable', ...declared(name), type, dimensions };
}

function declared({ name, start, end }: ast.Name): { name: string; declaration: Span } {
  return { name, declaration: { start, end } };
}
