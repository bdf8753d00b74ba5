import { quote } from '../../source/wording.js';
import { type BinaryGrammar, precedence } from '../../syntax/parser.js';
import type * as ast from './ast.js';
import { isTypeName } from './lexer.js';
import { RecoveringParser } from './recovering-parser.js';

type Operator = ast.BinaryOperator | 'in';

const OPERATORS = precedence<Operator>(
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '<=', '>', '>=', 'in'],
  ['+', '-'],
  ['*', '/', '%'],
);
const ADDITIVE = OPERATORS.get('+')?.level;

/** The grammar of 3KP's expressions. */
export abstract class ExpressionParser extends RecoveringParser {
  private readonly operators: BinaryGrammar<Operator, ast.Expression> = {
    table: OPERATORS,
    operand: () => this.signed(),
    combine: (operator, operatorStart, left, right) =>
      operator === 'in'
        ? this.membership(left, right)
        : { kind: 'Binary', operator, operatorStart, left, right, start: left.start, end: this.end },
  };

  /** place = expression | binary */
  protected expression(): ast.Expression {
    const target = this.binary(this.operators);
    if (!this.at('=')) return target;
    if (target.kind !== 'Name' && target.kind !== 'Index') {
      this.failWith('not-assignable', target, 'only a variable or an array element can be assigned', {
        hint: 'compare with `==`, or put an inner assignment in parentheses',
      });
    }
    this.advance();
    const value = this.nested('expressions', () => this.expression());
    return { kind: 'Assign', target, value, start: target.start, end: this.end };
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
    const { kind, start } = this.token;
    if (kind !== '+' && kind !== '-') return this.primary();
    this.advance();
    const operand = this.nested('expressions', () => this.signed());
    return { kind: 'Unary', operator: kind, operand, start, end: this.end };
  }

  /** call | place | ( expression ) | literal */
  private primary(): ast.Expression {
    const { start } = this.token;
    if (this.at('identifier')) return this.atCall() ? this.call() : this.place();
    if (!this.at('(')) return this.literal();
    const inner = this.enclosed(')');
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
    const items = this.nested('expressions', () => this.bracketed('(', ',', ')', () => this.expression()));
    return { kind: 'Call', callee, arguments: this.limited('arguments', items), start: callee.start, end: this.end };
  }

  /** name ([ expression ])* */
  protected place(): ast.Place {
    const array = this.name();
    if (!this.at('[')) return array;
    const indices: ast.Expression[] = [];
    while (this.at('[')) indices.push(this.enclosed(']'));
    return { kind: 'Index', array, indices: this.limited('indices', indices), start: array.start, end: this.end };
  }

  private enclosed(close: ')' | ']'): ast.Expression {
    const open = this.advance();
    const inner = this.nested('expressions', () => this.expression());
    const hint = close === ']' && this.at(',') ? 'each index has its own brackets: `a[i][j]`' : undefined;
    this.expect(close, { closes: open, hint });
    return inner;
  }

  protected name(): ast.Name {
    const isKeyword = /^[a-z]+$/.test(this.token.text) && this.token.kind === this.token.text;
    const hint = isKeyword ? `${quote(this.token.text)} is reserved, so it cannot be a name` : undefined;
    const { text, start, end } = this.accept('identifier') ?? this.fail('a name', { hint });
    return { kind: 'Name', name: text, symbol: undefined, start, end };
  }

  /** int | real | char | string | true | false */
  private literal(): ast.Literal {
    const { kind, text, value, start, end } = this.token;
    switch (kind) {
      case 'int-literal':
      case 'float-literal':
        this.advance();
        return { kind: kind === 'int-literal' ? 'Int' : 'Real', text, start, end };
      case 'char-literal':
      case 'string-literal':
        this.advance();
        return { kind: kind === 'char-literal' ? 'Char' : 'String', value, start, end };
      case 'true':
      case 'false':
        this.advance();
        return { kind: 'Bool', value: kind === 'true', start, end };
      default: {
        const isCast = isTypeName(kind) && !this.onNewLine();
        const hint = isCast ? '3KP has no casts: assigning a value converts it' : undefined;
        return this.fail('an expression', { hint });
      }
    }
  }
}
