import { $decimalToF32 } from '../../../../runtime-js/values/parse.js';
import { checkInteger } from '../../../semantics/integers.js';
import { checkArgumentCount, reportIndexCount } from '../../../semantics/rules.js';
import { declaredHere } from '../../../semantics/scope.js';
import type { Reporter } from '../../../source/problems.js';
import { quote } from '../../../source/wording.js';
import { type FloatLiteral, operatorSpan } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { ungrouped } from '../ast.js';
import type { Names } from './names.js';

const ORDERINGS = new Set(['<', '<=', '>', '>=']);

/** Every type converts to every other, so an expression is right once each of its parts is a single value. */
export class ExpressionChecker {
  constructor(
    private readonly names: Names,
    private readonly report: Reporter,
  ) {}

  value(node: ast.Expression | ast.Range): void {
    switch (node.kind) {
      case 'Int':
        checkInteger(this.report, node, 32, false);
        break;
      case 'Float':
        this.real(node);
        break;
      case 'String':
        this.report.error('misplaced-string', node, 'a string can only be printed, by `write` or `print`', {
          hint: node.value.length === 1 ? 'a char stands in single quotes' : 'keep text in an array of `char`',
        });
        break;
      case 'Name':
      case 'Index':
        this.place(node);
        break;
      case 'Call':
        this.call(node, true);
        break;
      case 'Assign':
        this.place(node.target, true);
        // Copying one array to another is one mistake.
        if (!this.isWholeArray(node.target) || !this.isWholeArray(node.value)) this.value(node.value);
        break;
      case 'Unary':
        this.unary(node);
        break;
      case 'Binary':
        this.value(node.left);
        this.value(node.right);
        this.warnOfChain(node);
        break;
      case 'In':
        this.value(node.subject);
        this.value(node.range);
        break;
      case 'Range':
        this.value(node.low);
        this.value(node.high);
        break;
      case 'Group':
        this.value(node.inner);
        break;
    }
  }

  /** What `write` and `print` are given: values, and strings too. */
  printed(nodes: readonly ast.Expression[]): void {
    for (const node of nodes) if (ungrouped(node).kind !== 'String') this.value(node);
  }

  /** A variable that is no array, or an array with all its indices. */
  place(node: ast.Place, isWritten = false): void {
    const [name, indices] = node.kind === 'Name' ? [node, []] : [node.array, node.indices];
    const symbol = this.names.resolve(name, 'variable');
    if (isWritten) this.names.context.recording?.write(name);
    for (const index of indices) this.value(index);
    if (symbol?.kind !== 'variable' || symbol.dimensions.length === indices.length) return;
    const quoted = quote(name.name);
    const notes = [declaredHere(symbol)];
    if (symbol.dimensions.length === 0) {
      this.report.error('not-an-array', node, `${quoted} is not an array, so it takes no index`, { notes });
    } else if (indices.length === 0) {
      const hint = 'use its elements one at a time, in a loop; a function can reach a global array';
      this.report.error('whole-array', node, `${quoted} is a whole array, which is not a value`, { notes, hint });
    } else reportIndexCount(this.report, node, quoted, symbol.dimensions.length, indices.length, notes);
  }

  private isWholeArray(node: ast.Expression): boolean {
    const symbol = node.kind === 'Name' ? this.names.resolve(node, 'variable') : undefined;
    return symbol?.kind === 'variable' && symbol.dimensions.length > 0;
  }

  call(node: ast.Call, needsValue: boolean): void {
    const { callee, arguments: items } = node;
    const symbol = this.names.resolve(callee, 'function');
    if (symbol?.kind === 'function') {
      checkArgumentCount(this.report, node, symbol, symbol.parameters.length, items.length);
      for (const item of items) this.value(item);
      return;
    }
    this.printed(items);
    if (symbol && needsValue) {
      this.report.error('void-value', node, '`print` gives no value', { hint: 'make it a statement of its own' });
    }
  }

  /** The most negative int can be written, although its digits alone are too large. */
  private unary({ operator, operand }: ast.Unary): void {
    if (operand.kind !== 'Int') this.value(operand);
    else checkInteger(this.report, operand, 32, operator === '-');
  }

  private real(node: FloatLiteral): void {
    if (Number.isFinite($decimalToF32(node.text))) return;
    this.report.warning('float-too-large', node, 'this number is too large for a `double`, and becomes infinity', {
      notes: [{ message: 'a `double` has 32 bits, and goes up to about 3.4e38' }],
    });
  }

  private warnOfChain(node: ast.BinaryExpression): void {
    if (!ORDERINGS.has(node.operator) || node.left.kind !== 'Binary' || !ORDERINGS.has(node.left.operator)) return;
    const message = 'this compares the 0 or 1 that the comparison before it gives';
    this.report.warning('chained-comparison', operatorSpan(node), message, {
      hint: 'write `a < x && x < b`, or `x in a..b` to include the bounds',
    });
  }
}
