import { $arrayLimit } from '../../../../runtime-js/values/arrays.js';
import { checkArraySize } from '../../../semantics/rules.js';
import { between } from '../../../source/span.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import type { BkitSymbol, FunctionSymbol, VariableSymbol } from '../symbols.js';
import {
  type ArrayType,
  describe,
  dimensionsOf,
  resolve,
  sameShape,
  shapeName,
  type Type,
  unify,
  unknown,
} from '../types.js';
import { literalType } from './literals.js';
import type { State } from './state.js';

/** Adds a symbol to the innermost scope, unless that has the name already. */
export function declare(
  state: State,
  node: ast.VariableDeclaration | ast.FunctionDeclaration,
  symbol: BkitSymbol,
  what: 'variable' | 'parameter' | 'function',
): void {
  if (state.scope.own(symbol.name)) state.policy.onFault({ kind: 'redeclared', what, name: symbol.name });
  state.declare(node.name, symbol, node);
}

export function declareVariable(state: State, node: ast.VariableDeclaration): void {
  const symbol = variableSymbol(state, node, false);
  declare(state, node, symbol, 'variable');
  if (node.initialiser) state.context.slips?.logic.sets(node, symbol, node.initialiser);
}

export function functionSymbol(state: State, { name, parameters }: ast.FunctionDeclaration): FunctionSymbol {
  return {
    kind: 'function',
    name: name.name,
    declaration: name,
    parameters: parameters.map((parameter) => variableSymbol(state, parameter, true)),
    result: unknown(false),
  };
}

function variableSymbol(state: State, node: ast.VariableDeclaration, isParameter: boolean): VariableSymbol {
  const { name, initialiser } = node;
  const type = initialiser ? initialisedType(state, node, initialiser) : declaredType(node);
  const symbol: VariableSymbol = { kind: 'variable', name: name.name, declaration: name, type };
  if (!initialiser && type.kind === 'array') checkSize(state, node, symbol, type, isParameter);
  return symbol;
}

function sizesOf({ dimensions }: ast.VariableDeclaration): number[] {
  return dimensions.map(({ text }) => Number(text));
}

function declaredType(node: ast.VariableDeclaration): Type {
  const element = unknown(true);
  return node.dimensions.length === 0 ? element : { kind: 'array', dimensions: sizesOf(node), element };
}

function checkSize(
  state: State,
  node: ast.VariableDeclaration,
  symbol: VariableSymbol,
  { dimensions, element }: ArrayType,
  isParameter: boolean,
): void {
  const { report } = state;
  const zero = node.dimensions[dimensions.indexOf(0)];
  if (zero) {
    report.warning('empty-array', zero, `${quote(symbol.name)} has no elements, so every index is out of range`, {
      hint: 'a dimension gives the number of elements, not the last index',
    });
  }
  // A dimension of 0 must not hide an absurd one beside it.
  const elements = dimensions.reduce((product, size) => product * Math.max(size, 1), 1);
  if (elements <= $arrayLimit(false)) return;
  state.whenSettled(element, () => {
    // The course accepts any size, and an array that nothing uses needs no memory.
    const needed = isParameter || state.used.has(symbol);
    const fits = checkArraySize(
      needed ? report : { ...report, error: report.warning },
      node,
      elements,
      resolve(element).kind !== 'string',
    );
    symbol.leftOut = !fits;
  });
}

/** The initialiser gives the whole type, even where the declaration has other dimensions. */
function initialisedType(state: State, node: ast.VariableDeclaration, initialiser: ast.Literal): Type {
  const given = literalType(state, initialiser);
  if (given.kind === 'error') return given;
  const sizes = sizesOf(node);
  if (!sameShape(sizes, dimensionsOf(given))) {
    const name = quote(node.name.name);
    const declared = sizes.length > 0 ? `as ${shapeName(sizes)}` : 'without dimensions';
    state.report.warning(
      'initialiser-shape',
      between(node.name, node.dimensions.length > 0 ? initialiser : node.name),
      `${name} is declared ${declared}, but its initial value makes it ${describe(given)}`,
      { hint: `declare it as ${quote(node.name.name + shapeName(dimensionsOf(given)))}, or change the value` },
    );
  }
  // By way of an unknown, so that messages can point at the initialiser.
  const element = unknown(true);
  const type: Type = given.kind === 'array' ? { ...given, element } : element;
  unify(type, given, initialiser);
  return type;
}
