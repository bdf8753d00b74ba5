import { CommonGrammar } from '../../../syntax/common-grammar.js';
import type { Expectation } from '../../../syntax/cursor.js';
import { binaryNode } from '../../../syntax/node.js';
import type { BinaryGrammar } from '../../../syntax/parser.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS, TOKEN_HINTS } from '../hints.js';
import type { Kind } from '../lexer.js';
import { type BinaryOperator, PRECEDENCE } from '../operators.js';

/** The grammar of Bluejay's expressions. They may run over several lines, whatever their indentation. */
export abstract class ExpressionParser extends CommonGrammar<Kind> {
  private readonly operators: BinaryGrammar<BinaryOperator, ast.Expression> = {
    table: PRECEDENCE,
    operand: () => this.negation(),
    combine: binaryNode,
  };

  /** negation (operator negation)* */
  protected expression(): ast.Expression {
    return this.binary(this.operators);
  }

  /** ! negation | primary */
  private negation(): ast.Expression {
    return this.at('!') ? this.prefixed('!', () => this.negation()) : this.primary();
  }

  /** int | string | name | call | ( expression ) */
  private primary(): ast.Expression {
    const { kind, text, value, start, end } = this.token;
    if (this.accept('int-literal')) return { kind: 'Int', text, start, end };
    if (this.accept('string-literal')) return { kind: 'String', value, start, end };
    if (kind === 'identifier') return this.peek().kind === '(' ? this.call() : this.name();
    if (kind === '(') return this.nested('expressions', () => this.parenthesised());
    return this.fail('an expression', {
      hint: kind === '-' ? 'there is no unary minus: write `0 - x` for `-x`' : undefined,
    });
  }

  /** ( expression ) */
  protected parenthesised(expectation?: Expectation): ast.Expression {
    const open = this.expect('(', expectation);
    const inner = this.expression();
    this.expect(')', { closes: open });
    return inner;
  }

  /** name ( (expression (, expression)*)? ) */
  protected call(): ast.Call {
    const callee = this.functionName();
    const items = this.argumentList(() => this.expression());
    return { kind: 'Call', callee, arguments: items, start: callee.start, end: this.end };
  }

  protected functionName(expectation?: Expectation): ast.FunctionName {
    return { ...this.name(expectation), kind: 'FunctionName', symbol: undefined };
  }

  protected override hintAtToken(): string | undefined {
    return this.at('identifier') ? FOREIGN_WORDS.get(this.token.text) : TOKEN_HINTS[this.token.kind];
  }

  protected override fail(expected: string, expectation?: Expectation): never {
    if (this.at('[')) return this.failWith('no-arrays', this.token, 'Bluejay has no way to declare or use an array');
    return super.fail(expected, expectation);
  }
}
