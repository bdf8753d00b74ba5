import { type BinaryGrammar, Parser, precedence } from '../../syntax/parser.js';
import type * as ast from './ast.js';
import type { Kind } from './lexer.js';
import { type BinaryOperator, isComparison } from './operators.js';

const BELOW_COMPARISON = precedence<BinaryOperator>(
  ['&&', '||'],
  ['+', '-', '+.', '-.'],
  ['*', '\\', '%', '*.', '\\.'],
);

const SIGN_HINT = 'a literal has no sign; assign a negative value in a statement';
const LITERAL_HINTS: Readonly<Record<string, string>> = {
  '-': SIGN_HINT,
  '-.': SIGN_HINT,
  '[': 'an array literal stands in braces: `{1, 2, 3}`',
  identifier: 'only literals can stand here; assign other values in a statement',
};

/** The grammar of BKIT's expressions and literals. */
export abstract class ExpressionParser extends Parser<Kind> {
  private readonly operators: BinaryGrammar<BinaryOperator, ast.Expression> = {
    table: BELOW_COMPARISON,
    operand: () => this.negation(),
    combine: (operator, operatorStart, left, right) => ({
      kind: 'Binary',
      operator,
      operatorStart,
      left,
      right,
      start: left.start,
      end: this.end,
    }),
  };

  /** logical (comparator logical)? */
  protected expression(): ast.Expression {
    const left = this.binary(this.operators);
    const { kind, start } = this.token;
    if (!isComparison(kind)) return left;
    this.advance();
    const comparison = this.operators.combine(kind, start, left, this.binary(this.operators));
    if (!isComparison(this.token.kind)) return comparison;
    return this.failWith('chained-comparison', this.token, 'comparisons cannot be chained', {
      hint: '`&&` and `||` bind tighter than comparisons, so put each comparison in parentheses: `(a < b) && (c < d)`',
    });
  }

  protected atOperator(): boolean {
    return BELOW_COMPARISON.has(this.token.kind);
  }

  /** ! negation | signed */
  private negation(): ast.Expression {
    return this.at('!') ? this.prefixed('!', () => this.negation()) : this.signed();
  }

  /** (- | -.) signed | indexed */
  private signed(): ast.Expression {
    const { kind } = this.token;
    return kind === '-' || kind === '-.' ? this.prefixed(kind, () => this.signed()) : this.indexed();
  }

  private prefixed(operator: ast.Unary['operator'], rule: () => ast.Expression): ast.Unary {
    const { start } = this.advance();
    const operand = this.nested('expressions', rule);
    return { kind: 'Unary', operator, operand, start, end: this.end };
  }

  /** primary ([ expression ])* */
  protected indexed(expected = 'an expression'): ast.Expression {
    const { start } = this.token;
    const array = this.primary(expected);
    if (!this.at('[')) return array;
    const indices: ast.Expression[] = [];
    while (this.at('[')) indices.push(this.enclosed(']'));
    return { kind: 'Index', array, indices: this.limited('indices', indices), start, end: this.end };
  }

  /** name | call | ( expression ) | literal */
  private primary(expected: string): ast.Expression {
    if (this.at('(')) return this.enclosed(')');
    if (!this.at('identifier')) return this.literal(expected);
    const name = this.name();
    if (!this.at('(')) return name;
    const items = this.nested('expressions', () => this.bracketed('(', ',', ')', () => this.expression()));
    return {
      kind: 'Call',
      callee: name,
      arguments: this.limited('arguments', items),
      start: name.start,
      end: this.end,
    };
  }

  private enclosed(close: ')' | ']'): ast.Expression {
    const open = this.advance();
    const inner = this.nested('expressions', () => this.expression());
    const listsIndices = close === ']' && this.at(',');
    const hint = listsIndices ? 'each index has its own brackets: `a[i][j]`' : undefined;
    this.expect(close, { closes: open, hint: this.at('=') ? 'compare with `==`' : hint });
    return inner;
  }

  protected name(): ast.Name {
    const { text, start, end } = this.expect('identifier');
    return { kind: 'Name', name: text, symbol: undefined, start, end };
  }

  /** int | float | True | False | string | { (literal (, literal)*)? } */
  protected literal(expected = 'a literal'): ast.Literal {
    if (this.at('identifier')) this.repairKeyword(['True', 'False']);
    const { kind, text, value, start, end } = this.token;
    switch (kind) {
      case 'int-literal':
      case 'float-literal':
        this.advance();
        return { kind: kind === 'int-literal' ? 'Int' : 'Float', text, start, end };
      case 'True':
      case 'False':
        this.advance();
        return { kind: 'Bool', value: kind === 'True', start, end };
      case 'string-literal':
        this.advance();
        return { kind: 'String', text, value, start, end };
      case '{': {
        const items = this.nested('expressions', () => this.bracketed('{', ',', '}', () => this.literal()));
        return { kind: 'Array', items, type: undefined, start, end: this.end };
      }
      default:
        return this.fail(expected, { hint: expected === 'a literal' ? LITERAL_HINTS[kind] : undefined });
    }
  }
}
