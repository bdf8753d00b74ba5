import { constantValue } from '../../../semantics/integers.js';
import { matchParameters } from '../../../semantics/rules.js';
import { declaredHere } from '../../../semantics/scope.js';
import type * as ast from '../ast.js';
import { BINARY, UNARY } from '../operators.js';
import { BOOL, ERROR, INT, PRIMITIVES, resolve, retract, type Type, unify, unknown } from '../types.js';
import { exactDivision } from './advice.js';
import { literalType } from './literals.js';
import * as say from './messages.js';
import { lookUp } from './names.js';
import type { State } from './state.js';

/** The type of an expression. It may still be open, for the context to settle. */
export function typeOf(state: State, site: ast.Statement, node: ast.Expression): Type {
  switch (node.kind) {
    case 'Name':
      return lookUp(state, node, 'variable')?.type ?? ERROR;
    case 'Call':
      return callType(state, site, node, node);
    case 'Index':
      return elementType(state, site, node);
    case 'Unary':
      return unaryType(state, site, node);
    case 'Binary':
      return binaryType(state, site, node);
    default:
      return literalType(state, node);
  }
}

/** Checks an expression whose place asks for one type. `role` names the place: `a condition`. */
export function expect(
  state: State,
  site: ast.Statement,
  culprit: ast.Statement | ast.Expression,
  node: ast.Expression,
  wanted: Type,
  role: string,
): void {
  const type = typeOf(state, site, node);
  if (!state.agree(site, culprit, node, type, wanted)) say.wrongForRole(state, { node, type }, wanted, role);
}

function unaryType(state: State, site: ast.Statement, node: ast.Unary): Type {
  const { operator, operand } = node;
  const negatesLiteral = operator === '-' && operand.kind === 'Int';
  const type = negatesLiteral ? literalType(state, operand, true) : typeOf(state, site, operand);
  return takes(state, site, node, { node: operand, type }) ? PRIMITIVES[UNARY[operator].operand] : ERROR;
}

/** A wrong operator is one fault: it says nothing about its other operand, its result, or the rest of its chain. */
function binaryType(state: State, site: ast.Statement, node: ast.BinaryExpression): Type {
  const { operand, compares } = BINARY[node.operator];
  const left = compares ? comparedType(state, site, node.left) : typeOf(state, site, node.left);
  const chainIsFaulty = left === ERROR && node.left.kind === 'Binary';
  const leftFits = !chainIsFaulty && takes(state, site, node, { node: node.left, type: left });
  const right = compares ? comparedType(state, site, node.right) : typeOf(state, site, node.right);
  if (leftFits && takes(state, site, node, { node: node.right, type: right })) {
    return compares ? BOOL : PRIMITIVES[operand];
  }
  retract(left, node.left);
  return ERROR;
}

function comparedType(state: State, site: ast.Statement, node: ast.Expression): Type {
  state.comparisons++;
  const type = typeOf(state, site, node);
  state.comparisons--;
  return type;
}

function takes(state: State, site: ast.Statement, node: ast.Unary | ast.BinaryExpression, operand: say.Typed): boolean {
  const info = node.kind === 'Unary' ? UNARY[node.operator] : BINARY[node.operator];
  if (state.agree(site, node, operand.node, operand.type, PRIMITIVES[info.operand])) return true;
  say.wrongOperand(state, site, node, info, operand);
  return false;
}

/** Checks a call, and gives its result's type. A wrong argument is blamed on `culprit`: the call or its statement. */
export function callType(
  state: State,
  site: ast.Statement,
  node: ast.Call,
  culprit: ast.Call | ast.CallStatement,
): Type {
  const callee = lookUp(state, node.callee, 'function');
  const given = node.arguments.length;
  if (callee && callee.parameters.length !== given) state.policy.onFault({ kind: 'mismatch', node: culprit });
  const parameters = matchParameters(state.report, node, callee);
  for (const [n, argument] of node.arguments.entries()) {
    const type = typeOf(state, site, argument);
    const parameter = parameters[n];
    const takesVoid = state.policy.dissent?.unknownParameterTakesVoid && resolve(type).kind === 'void';
    if (takesVoid && parameter && resolve(parameter.type).kind === 'unknown') continue;
    if (callee && parameter && !state.agree(site, culprit, argument, type, parameter.type)) {
      say.wrongArgument(state, { node: argument, type }, callee, parameter);
    } else if (parameter && type === INT) state.givenInts.add(parameter);
  }
  const logic = state.context.slips?.logic;
  const [first] = node.arguments;
  if (callee && !callee.builtIn) logic?.runs(node, callee);
  else if (first && callee?.result === PRIMITIVES.float && parameters[0]?.type === INT)
    logic?.widens(first, (division) => (division === first ? exactDivision(logic.source, node, division) : undefined));
  return callee?.result ?? ERROR;
}

function elementType(state: State, site: ast.Statement, node: ast.Index): Type {
  const array = typeOf(state, site, node.array);
  const known = resolve(array);
  const waits = known.kind === 'unknown' && !known.scalar;
  if (waits && !state.policy.waitsForTypes) state.policy.onFault({ kind: 'uninferable', node: site });
  const element = waits ? awaitedElement(state, node, array) : elementOf(state, node, array);
  for (const [n, index] of node.indices.entries()) {
    expect(state, site, node, index, INT, 'an index');
    if (known.kind === 'array') state.context.slips?.logic.indexes(node, node.array, index, known.dimensions[n]);
    const value = constantValue(index, 32);
    if (value !== undefined) state.whenSettled(array, () => checkRange(state, node, n, Number(value), resolve(array)));
  }
  return element;
}

function elementOf(state: State, node: ast.Index, type: Type): Type {
  const array = resolve(type);
  if (array.kind === 'error') return ERROR;
  if (array.kind === 'array' && array.dimensions.length === node.indices.length) return array.element;
  state.policy.onFault({ kind: 'mismatch', node });
  say.notIndexable(state.report, node, type);
  return ERROR;
}

/** An element of a result that a later body will settle. Until then it has a type of its own. */
function awaitedElement(state: State, node: ast.Index, array: Type): Type {
  const used = unknown(true);
  state.whenSettled(array, () => {
    const type = elementOf(state, node, array);
    if (unify(type, used, node) !== 'agree') say.wrongElementUse(state.report, { node, type }, used);
  });
  return used;
}

function checkRange(state: State, node: ast.Index, n: number, value: number, array: Type): void {
  if (array.kind !== 'array' || array.dimensions.length !== node.indices.length) return;
  const size = array.dimensions[n] ?? 0;
  if (value >= 0 && value < size) return;
  state.policy.onFault({ kind: 'out-of-range', node });
  const range = size === 0 ? 'of an empty array' : `0..${size - 1}`;
  const symbol = node.array.kind === 'Name' ? node.array.symbol : undefined;
  state.report.warning('index-out-of-range', node.indices[n] ?? node, `index ${value} is out of range ${range}`, {
    notes: [declaredHere(symbol)],
    hint: value === size && size > 0 ? 'indices start at 0, so the last is one less than the size' : undefined,
  });
}
