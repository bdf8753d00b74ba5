import { type BinaryOperator, C_OPERATORS } from '../../../syntax/c-operators.js';
import { binaryNode } from '../../../syntax/node.js';
import { type BinaryGrammar, precedence } from '../../../syntax/parser.js';
import type * as ast from '../ast.js';
import { isTypeName } from '../lexer.js';
import { BlockParser } from './blocks.js';

type Operator = BinaryOperator | 'in';

const OPERATORS = precedence<Operator>(...C_OPERATORS.map((row) => (row[0] === '<' ? [...row, 'in' as const] : row)));
const ADDITIVE = OPERATORS.get('+')?.level;

/** The grammar of 3KP's expressions. */
export abstract class ExpressionParser extends BlockParser {
  private readonly operators: BinaryGrammar<Operator, ast.Expression> = {
    table: OPERATORS,
    operand: () => this.signed(),
    combine: (operator, operatorStart, left, right, end) =>
      operator === 'in' ? this.membership(left, right) : binaryNode(operator, operatorStart, left, right, end),
  };

  /** (place =)* binary */
  protected expression(): ast.Expression {
    const first = this.binary(this.operators);
    if (!this.at('=')) return first;
    return this.assignmentChain(
      first,
      () => this.binary(this.operators),
      (last) => (this.at('=') ? this.assignment(last) : last),
      (target, _, value) => this.assignNode(this.assignable(target), value),
    );
  }

  /** place = expression, from after the place */
  private assignment(target: ast.Expression): ast.Assign {
    const place = this.assignable(target);
    this.advance();
    return this.assignNode(
      place,
      this.nested('expressions', () => this.expression()),
    );
  }

  private assignNode(target: ast.Place, value: ast.Expression): ast.Assign {
    return { kind: 'Assign', target, value, start: target.start, end: this.end };
  }

  private assignable(target: ast.Expression): ast.Place {
    if (target.kind === 'Name' || target.kind === 'Index') return target;
    return this.failWith('not-assignable', target, 'only a variable or an array element can be assigned', {
      hint: 'compare with `==`, or put an inner assignment in parentheses',
    });
  }

  /** subject in additive .. additive */
  private membership(subject: ast.Expression, low: ast.Expression): ast.In {
    const range = this.range(low, () => this.binary(this.operators, ADDITIVE));
    return { kind: 'In', subject, range, start: subject.start, end: this.end };
  }

  /** low .. bound */
  protected range(low: ast.Expression, bound: () => ast.Expression): ast.Range {
    this.expect('..', { hint: 'a range is written `1..9`' });
    const high = bound();
    return { kind: 'Range', low, high, start: low.start, end: this.end };
  }

  /** (+ | -) signed | primary */
  private signed(): ast.Expression {
    const { kind } = this.token;
    return kind === '+' || kind === '-' ? this.prefixed(kind, () => this.signed()) : this.primary();
  }

  /** call | place | ( expression ) | literal */
  private primary(): ast.Expression {
    const { start } = this.token;
    if (this.at('identifier')) return this.atCall() ? this.call() : this.place();
    if (!this.at('(')) return this.scalarLiteral() ?? this.notAnExpression();
    const inner = this.enclosed(')', () => this.expression());
    return { kind: 'Group', inner, start, end: this.end };
  }

  /** The `n (to)` of a `for` loop is no call. */
  private atCall(): boolean {
    if (this.peek().kind !== '(') return false;
    const { kind } = this.peek(2);
    return kind !== 'to' && kind !== 'down';
  }

  /** name ( (expression (, expression)*)? ) */
  private call(): ast.Call {
    const callee = this.name();
    const items = this.argumentList(() => this.expression());
    return { kind: 'Call', callee, arguments: items, start: callee.start, end: this.end };
  }

  /** name ([ expression ])* */
  protected place(): ast.Place {
    const array = this.name();
    if (!this.at('[')) return array;
    const indices = this.indices(() => this.expression());
    return { kind: 'Index', array, indices, start: array.start, end: this.end };
  }

  private notAnExpression(): never {
    const isCast = isTypeName(this.token.kind) && !this.onNewLine();
    return this.fail('an expression', { hint: isCast ? '3KP has no casts: assigning a value converts it' : undefined });
  }
}
