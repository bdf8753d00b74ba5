import { CommonGrammar } from '../../../syntax/common-grammar.js';
import { binaryNode } from '../../../syntax/node.js';
import { type BinaryGrammar, precedence } from '../../../syntax/parser.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS, LITERAL_HINTS } from '../hints.js';
import type { Kind } from '../lexer.js';
import { type BinaryOperator, isComparison } from '../operators.js';

const BELOW_COMPARISON = precedence<BinaryOperator>(
  ['&&', '||'],
  ['+', '-', '+.', '-.'],
  ['*', '\\', '%', '*.', '\\.'],
);

/** The grammar of BKIT's expressions and literals. */
export abstract class ExpressionParser extends CommonGrammar<Kind> {
  private readonly operators: BinaryGrammar<BinaryOperator, ast.Expression> = {
    table: BELOW_COMPARISON,
    operand: () => this.negation(),
    combine: binaryNode,
  };

  /** logical (comparator logical)? */
  protected expression(): ast.Expression {
    const left = this.binary(this.operators);
    const { kind, start } = this.token;
    if (!isComparison(kind)) return left;
    this.advance();
    const comparison = binaryNode(kind, start, left, this.binary(this.operators), this.end);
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

  /** primary ([ expression ])* */
  protected indexed(expected = 'an expression'): ast.Expression {
    const { start } = this.token;
    const array = this.primary(expected);
    if (!this.at('[')) return array;
    return { kind: 'Index', array, indices: this.indices(() => this.expression()), start, end: this.end };
  }

  /** name | call | ( expression ) | literal */
  private primary(expected: string): ast.Expression {
    if (this.at('(')) return this.enclosed(')', () => this.expression());
    if (!this.at('identifier')) return this.literal(expected);
    const name = this.name();
    if (!this.at('(')) return name;
    const items = this.argumentList(() => this.expression());
    return { kind: 'Call', callee: name, arguments: items, start: name.start, end: this.end };
  }

  protected override hintAtToken(): string | undefined {
    return FOREIGN_WORDS.get(this.token.text) ?? FOREIGN_WORDS.get(this.previous.text);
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
