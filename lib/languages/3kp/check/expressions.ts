// Every type converts to every other, so an expression is right once each of its parts is a single value.

import { $decimalToF32 } from '../../../../runtime-js/values/parse.js';
import { isArithmetic } from '../../../lowering/operators.js';
import { checkInteger } from '../../../semantics/integers.js';
import { matchParameters, reportIndexCount } from '../../../semantics/rules.js';
import { declaredHere } from '../../../semantics/scope.js';
import { fix } from '../../../source/problems.js';
import { quote } from '../../../source/wording.js';
import { type FloatLiteral, operatorSpan } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { ungrouped } from '../ast.js';
import type { NameSymbol } from '../symbols.js';
import type { Names } from './names.js';

const ORDERINGS = new Set(['<', '<=', '>', '>=']);

/** Checks an expression, and says whether it is a double. */
export function value(names: Names, node: ast.Expression | ast.Range): boolean {
  switch (node.kind) {
    case 'Int':
      checkInteger(names.report, node, 32, false);
      break;
    case 'Float':
      real(names, node);
      return true;
    case 'String':
      names.report.error('misplaced-string', node, 'a string can only be printed, by `write` or `print`', {
        hint: node.value.length === 1 ? 'a char stands in single quotes' : 'keep text in an array of `char`',
      });
      break;
    case 'Name':
    case 'Index':
      place(names, node);
      return isDouble(symbolOf(node));
    case 'Call':
      call(names, node, true);
      return isDouble(node.callee.symbol);
    case 'Assign':
      place(names, node.target, true);
      // Copying one array to another is one mistake.
      if (!isWholeArray(names, node.target) || !isWholeArray(names, node.value))
        converted(names, node.value, symbolOf(node.target));
      names.context.slips?.logic.assigns(node, node.target, node.value);
      return isDouble(symbolOf(node.target));
    case 'Unary':
      return unary(names, node);
    case 'Binary': {
      const left = value(names, node.left);
      const right = value(names, node.right);
      warnOfChain(names, node);
      if (!(left || right) || !isArithmetic(node.operator)) return false;
      if (left !== right) widens(names, left ? node.right : node.left);
      return true;
    }
    case 'In':
      value(names, node.subject);
      value(names, node.range);
      break;
    case 'Range':
      value(names, node.low);
      value(names, node.high);
      break;
    case 'Group':
      return value(names, node.inner);
  }
  return false;
}

/** Checks a value that is given the type of a variable, or of a function's result. */
export function converted(names: Names, node: ast.Expression, receiver: NameSymbol | undefined): void {
  if (!value(names, node) && isDouble(receiver)) widens(names, node);
}

function symbolOf(node: ast.Place): NameSymbol | undefined {
  return (node.kind === 'Name' ? node : node.array).symbol;
}

function isDouble(symbol: NameSymbol | undefined): boolean {
  return symbol !== undefined && symbol.kind !== 'print' && symbol.type === 'double';
}

function widens(names: Names, node: ast.Expression): void {
  names.context.slips?.logic.widens(node, ({ left, right }) => {
    const literal = ([left, right] as ast.Expression[]).find((operand) => operand.kind === 'Int');
    if (literal) return fix(`write ${quote(`${literal.text}.0`)}`, literal, `${literal.text}.0`);
    return fix('multiply by `1.0` first', { start: left.start, end: left.start }, '1.0 * ');
  });
}

/** What `write` and `print` are given: values, and strings too. */
export function printed(names: Names, nodes: readonly ast.Expression[]): void {
  for (const node of nodes) if (ungrouped(node).kind !== 'String' && !joinsStrings(names, node)) value(names, node);
}

/** Reports `"a" + b`, if that is what this is. */
function joinsStrings(names: Names, node: ast.Expression): boolean {
  const sums: ast.BinaryExpression[] = [];
  for (let left = node; left.kind === 'Binary' && left.operator === '+'; left = left.left) sums.push(left);
  const parts = [...sums.slice(-1).map(({ left }) => left), ...sums.map(({ right }) => right).reverse()];
  const text = parts.find(({ kind }) => kind === 'String');
  if (!text) return false;
  const edits = sums.map(({ left, right }) => ({ start: left.end, end: right.start, text: ', ' })).reverse();
  names.report.error('misplaced-string', text, 'strings cannot be joined with `+`', {
    hint: 'put a comma between the things to print: `write "sum: ", n`',
    fixes: [{ title: 'write `,`', edits }],
  });
  printed(names, parts);
  return true;
}

/** A variable that is no array, or an array with all its indices. */
export function place(names: Names, node: ast.Place, isWritten = false): void {
  const [name, indices] = node.kind === 'Name' ? [node, []] : [node.array, node.indices];
  const symbol = names.resolve(name, 'variable');
  if (isWritten) names.context.recording?.write(name);
  if (isWritten && symbol === names.globals.own(name.name)) names.context.slips?.acts();
  indices.forEach((index, n) => {
    value(names, index);
    if (symbol?.kind === 'variable') names.context.slips?.logic.indexes(node, name, index, symbol.dimensions[n]);
  });
  if (symbol?.kind !== 'variable' || symbol.dimensions.length === indices.length) return;
  const quoted = quote(name.name);
  const notes = [declaredHere(symbol)];
  if (symbol.dimensions.length === 0) {
    names.report.error('not-an-array', node, `${quoted} is not an array, so it takes no index`, { notes });
  } else if (indices.length === 0) {
    const hint = 'use its elements one at a time, in a loop; a function can reach a global array';
    names.report.error('whole-array', node, `${quoted} is a whole array, which is not a value`, { notes, hint });
  } else reportIndexCount(names.report, node, quoted, symbol.dimensions.length, indices.length, notes);
}

function isWholeArray(names: Names, node: ast.Expression): boolean {
  const symbol = node.kind === 'Name' ? names.resolve(node, 'variable') : undefined;
  return symbol?.kind === 'variable' && symbol.dimensions.length > 0;
}

export function call(names: Names, node: ast.Call, needsValue: boolean): void {
  const { callee, arguments: items } = node;
  const symbol = names.resolve(callee, 'function');
  if (symbol?.kind === 'function') {
    const parameters = matchParameters(names.report, node, symbol);
    names.context.slips?.calls(symbol, node);
    if (needsValue) names.valued.add(symbol);
    else names.dropped.push(node);
    for (const [n, item] of items.entries()) converted(names, item, parameters[n]);
    return;
  }
  printed(names, items);
  if (symbol) names.context.slips?.prints(node, items);
  if (symbol && needsValue) {
    names.report.error('void-value', node, '`print` gives no value', { hint: 'make it a statement of its own' });
  }
}

/** The most negative int can be written, although its digits alone are too large. */
function unary(names: Names, { operator, operand }: ast.Unary): boolean {
  if (operand.kind !== 'Int') return value(names, operand);
  checkInteger(names.report, operand, 32, operator === '-');
  return false;
}

function real(names: Names, node: FloatLiteral): void {
  if (Number.isFinite($decimalToF32(node.text))) return;
  names.report.warning('float-too-large', node, 'this number is too large for a `double`, and becomes infinity', {
    notes: [{ message: 'a `double` has 32 bits, and goes up to about 3.4e38' }],
  });
}

function warnOfChain(names: Names, node: ast.BinaryExpression): void {
  if (!ORDERINGS.has(node.operator) || node.left.kind !== 'Binary' || !ORDERINGS.has(node.left.operator)) return;
  const message = 'this compares the 0 or 1 that the comparison before it gives';
  names.report.warning('chained-comparison', operatorSpan(node), message, {
    hint: 'write `a < x && x < b`, or `x in a..b` to include the bounds',
  });
}
