import type { Expectation } from '../../syntax/cursor.js';
import { type BinaryGrammar, Parser } from '../../syntax/parser.js';
import type * as ast from './ast.js';
import { FOREIGN_WORDS } from './hints.js';
import type { Kind } from './lexer.js';
import { type BinaryOperator, PRECEDENCE } from './operators.js';

/** For tokens that cannot follow an expression. */
const HINTS: Readonly<Record<string, string>> = {
  '=': 'compare with `==`, and assign with `:=`',
  '!=': '"not equal" is written `<>`',
  ':=': 'an assignment is a statement of its own; compare with `==`',
};

/** The grammar of Bluejay's expressions. They may run over several lines, whatever their indentation. */
export abstract class ExpressionParser extends Parser<Kind> {
  private readonly operators: BinaryGrammar<BinaryOperator, ast.Expression> = {
    table: PRECEDENCE,
    operand: () => this.negation(),
    combine: (operator, operatorStart, left, right) => {
      return { kind: 'Binary', operator, operatorStart, left, right, start: left.start, end: this.end };
    },
  };

  /** negation (operator negation)* */
  protected expression(): ast.Expression {
    return this.binary(this.operators);
  }

  /** ! negation | primary */
  private negation(): ast.Expression {
    if (!this.at('!')) return this.primary();
    const { start } = this.advance();
    const operand = this.nested('expressions', () => this.negation());
    return { kind: 'Not', operand, start, end: this.end };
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
    const items = this.nested('expressions', () => this.bracketed('(', ',', ')', () => this.expression()));
    return { kind: 'Call', callee, arguments: this.limited('arguments', items), start: callee.start, end: this.end };
  }

  protected name(expectation?: Expectation): ast.Name {
    const { text, start, end } = this.expect('identifier', expectation);
    return { kind: 'Name', name: text, symbol: undefined, start, end };
  }

  protected functionName(expectation?: Expectation): ast.FunctionName {
    return { ...this.name(expectation), kind: 'FunctionName', symbol: undefined };
  }

  /** Wherever the grammar stops at a token from another language, says what Bluejay has in its place. */
  protected override fail(expected: string, expectation?: Expectation): never {
    const { text } = this.token;
    if (this.at('[')) return this.failWith('no-arrays', this.token, 'Bluejay has no way to declare or use an array');
    const hint = expectation?.hint ?? (this.at('identifier') ? FOREIGN_WORDS.get(text) : HINTS[this.token.kind]);
    return super.fail(expected, { ...expectation, hint });
  }
}
