import { isArithmetic, isLogical } from '../../../lowering/operators.js';
import { didYouMean } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { BracedGrammar } from '../../../syntax/braced-grammar.js';
import { binaryNode, operatorSpan } from '../../../syntax/node.js';
import type { BinaryGrammar } from '../../../syntax/parser.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS, TOKEN_HINTS } from '../hints.js';
import type { Kind } from '../lexer.js';
import { type BinaryOperator, PRECEDENCE } from '../operators.js';

const METHODS = ['get', 'assign', 'length'];

/**
 * The grammar of GojoLink's expressions. A `(` may open arithmetic or a condition, so both are read as one kind of
 * formula, and each operand is then held to the kind that its place needs.
 */
export abstract class ExpressionParser extends BracedGrammar<Kind> {
  private readonly operators: BinaryGrammar<BinaryOperator, ast.Expression> = {
    table: PRECEDENCE,
    operand: () => this.signed(),
    combine: (operator, operatorStart, left, right, end) => {
      const node = binaryNode(operator, operatorStart, left, right, end);
      this.checkOperands(node);
      return node;
    },
  };

  /** A formula that gives an int. */
  protected expression(): ast.Expression {
    return this.asInteger(this.binary(this.operators));
  }

  /** ( a formula of comparisons ) */
  protected condition(): ast.Expression {
    const open = this.expect('(', { hint: 'a condition stands in parentheses' });
    const formula = this.binary(this.operators);
    this.expect(')', { closes: open });
    return this.asCondition(formula);
  }

  private checkOperands(node: ast.BinaryExpression): void {
    const { operator, left, right } = node;
    if (operator === '!=') {
      this.failWith('no-not-equal', operatorSpan(node), 'GojoLink has no `!=`', {
        hint: 'write `(a < b || a > b)` for `a != b`',
      });
    }
    if (!isArithmetic(operator) && !isLogical(operator) && isCondition(left)) {
      this.failWith('chained-comparison', operatorSpan(node), 'comparisons cannot be chained', {
        hint: 'write `a < b && b < c` for `a < b < c`',
      });
    }
    for (const operand of [left, right]) {
      if (isLogical(operator)) this.asCondition(operand);
      else this.asInteger(operand);
    }
  }

  private asInteger(node: ast.Expression): ast.Expression {
    if (!isCondition(node)) return node;
    return this.failWith('condition-as-value', node, 'a condition has no value', {
      hint: 'a comparison can only be the condition of `if`, `elif` or `while`',
    });
  }

  private asCondition(node: ast.Expression): ast.Expression {
    // Before anything else, the formula has been cut short, and that is the error.
    if (isCondition(node) || !(this.previous.kind === ')' || this.at(')') || isLogical(this.token.kind))) return node;
    return this.failWith('not-a-condition', node, 'an integer is not a condition', {
      hint: (node.kind === 'Name' && FOREIGN_WORDS.get(node.name)) || 'compare it with something, as in `n > 0`',
    });
  }

  /** (+ | -) signed | primary */
  private signed(): ast.Expression {
    const { kind } = this.token;
    if (kind !== '+' && kind !== '-') return this.primary();
    return this.prefixed(kind, () => this.asInteger(this.signed()));
  }

  /** int | name | name :: | call | method | parenthesised */
  private primary(): ast.Expression {
    const { text, start, end } = this.token;
    if (this.accept('int-literal')) return { kind: 'Int', text, start, end };
    if (this.at('(')) return this.nested('expressions', () => this.parenthesised());
    const name = this.at('identifier') ? this.name() : this.fail('an expression');
    if (this.at('(')) return this.call(name);
    if (this.accept('::')) return { kind: 'Length', array: name, start, end: this.end };
    if (!this.at('.')) return name;
    const method = this.method(name);
    if (method.kind !== 'Store') return method;
    return this.failWith('void-value', method, '`assign` gives no value', { hint: 'make it a statement of its own' });
  }

  /** ( formula ) | ( name : expression ) */
  private parenthesised(): ast.Expression {
    const open = this.advance();
    const inner = this.binary(this.operators);
    const index = inner.kind === 'Name' && this.previous.kind === 'identifier' && this.accept(':') && this.expression();
    this.expect(')', { closes: open, hint: this.previous.kind === '::' ? TOKEN_HINTS[':'] : undefined });
    return index ? { kind: 'Get', array: inner, index, start: open.start, end: this.end } : inner;
  }

  /** name ( (argument (, argument)*)? ) */
  protected call({ name, start, end }: ast.Name): ast.Call {
    const items = this.argumentList(() => this.argument());
    const callee = { kind: 'FunctionName', name, symbol: undefined, start, end } as const;
    return { kind: 'Call', callee, arguments: items, start, end: this.end };
  }

  /** name [ ] | expression */
  private argument(): ast.Argument {
    if (!this.at('identifier') || this.peek().kind !== '[' || this.peek(2).kind !== ']') return this.expression();
    const array = this.name();
    this.expect('[');
    this.expect(']');
    return { kind: 'WholeArray', array, start: array.start, end: this.end };
  }

  /** name . (get ( expression ) | assign ( expression , expression ) | length ( )) */
  protected method(array: ast.Name): ast.Get | ast.Store | ast.Length {
    this.expect('.');
    const method = this.name({ what: '`get`, `assign` or `length`' });
    if (!METHODS.includes(method.name)) {
      this.failWith('unknown-member', method, `an array has no method ${quote(method.name)}`, {
        hint: didYouMean(method.name, METHODS) ?? 'the methods are `get(i)`, `assign(i, v)` and `length()`',
      });
    }
    const open = this.expect('(');
    const operand = () => this.nested('expressions', () => this.expression());
    const index = method.name === 'length' ? undefined : operand();
    const value = method.name === 'assign' ? this.expect(',') && operand() : undefined;
    this.expect(')', { closes: open });
    const parts = { array, start: array.start, end: this.end };
    if (!index) return { kind: 'Length', ...parts };
    return value ? { kind: 'Store', ...parts, index, value } : { kind: 'Get', ...parts, index };
  }

  protected override hintAtToken(): string | undefined {
    return this.at('identifier') ? FOREIGN_WORDS.get(this.token.text) : TOKEN_HINTS[this.token.kind];
  }
}

function isCondition(node: ast.Expression): boolean {
  return node.kind === 'Binary' && !isArithmetic(node.operator);
}
