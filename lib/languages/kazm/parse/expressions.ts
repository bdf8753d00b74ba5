import { BracedGrammar } from '../../../syntax/braced-grammar.js';
import { type BinaryOperator, C_OPERATORS } from '../../../syntax/c-operators.js';
import { binaryNode } from '../../../syntax/node.js';
import { type BinaryGrammar, precedence } from '../../../syntax/parser.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import type { Kind } from '../lexer.js';

const OPERATORS = precedence<BinaryOperator>(...C_OPERATORS);
const EQUALITY = OPERATORS.get('==')?.level;

const COMPOUND = new Map<string, ast.ArithmeticOperator>(
  (['+', '-', '*', '/', '%'] as const).map((operator) => [`${operator}=`, operator]),
);

/** The grammar of Kazm's expressions. */
export abstract class ExpressionParser extends BracedGrammar<Kind> {
  private readonly operators: BinaryGrammar<BinaryOperator, ast.Expression> = {
    table: OPERATORS,
    operand: () => this.unary(),
    combine: binaryNode,
  };

  /** binary ((= | += | -= | *= | /= | %=) expression)? */
  protected expression(): ast.Expression {
    const first = this.binary(this.operators);
    if (!this.at('=')) return this.assignment(first);
    return this.assignmentChain(
      first,
      () => this.binary(this.operators),
      (last) => this.assignment(last),
      (target, equals, value) => this.assignNode(target, equals, value),
    );
  }

  /** (operator expression)?, from after the target */
  private assignment(target: ast.Expression): ast.Expression {
    if (!COMPOUND.has(this.token.kind) && !this.at('=')) return target;
    return this.assignNode(target, this.advance(), this.inner());
  }

  private assignNode(target: ast.Expression, operator: Token, value: ast.Expression): ast.Assign {
    return {
      kind: 'Assign',
      operator: COMPOUND.get(operator.kind),
      operatorStart: operator.start,
      target,
      value,
      start: target.start,
      end: this.end,
    };
  }

  /** An expression inside another. */
  protected inner(): ast.Expression {
    return this.nested('expressions', () => this.expression());
  }

  /** ! equality | - unary | postfix */
  private unary(): ast.Expression {
    const { kind, start } = this.token;
    if (kind !== '!' && kind !== '-') return this.postfix();
    if (this.previous.kind !== '-' && this.source.text.startsWith('--', start)) {
      const message = 'this `--` negates twice, and changes nothing';
      this.report.warning('double-negation', { start, end: start + 2 }, message, {
        hint: 'to subtract one, write `x--` or `x -= 1`',
      });
    }
    return this.prefixed(kind, () => (kind === '!' ? this.binary(this.operators, EQUALITY) : this.unary()));
  }

  /** primary ([ expression ] | . name | . name arguments)* (++ | --)? */
  private postfix(): ast.Expression {
    const { start } = this.token;
    let object = this.primary();
    for (; this.at('[') || this.at('.'); this.link()) {
      if (this.at('[')) {
        const index = this.enclosed(']', () => this.expression());
        object = { kind: 'Index', object, index, start, end: this.end };
      } else {
        this.advance();
        const member = this.identifier("a member's name");
        object = this.at('(')
          ? this.call(object, member, start)
          : { kind: 'Member', object, member, meaning: undefined, start, end: this.end };
      }
    }
    const { kind } = this.token;
    if (kind !== '++' && kind !== '--') return object;
    return { kind: 'Postfix', operator: kind, target: object, start, end: this.advance().end };
  }

  /** literal | me | name | (name | String) arguments | [ (expression (, expression)*)? ] | parenthesised */
  private primary(): ast.Expression {
    const { kind, text, start, end } = this.token;
    switch (kind) {
      case 'identifier':
      case 'me':
      case 'String':
        if (kind === 'String' && this.peek().kind !== '(') break;
        this.advance();
        if (kind === 'me' || !this.at('(')) return { kind: 'Name', name: text, symbol: undefined, start, end };
        return this.call(undefined, { kind: 'Identifier', name: text, start, end }, start);
      case '[':
        return { kind: 'Array', items: this.list('[', ']'), type: undefined, start, end: this.end };
      case '(':
        return this.parenthesised();
    }
    return this.scalarLiteral() ?? this.fail('an expression', { hint: this.operandHint() });
  }

  /** ( expression (, expression)* ), which is a tuple if it has a comma */
  private parenthesised(): ast.Expression {
    const { start } = this.token;
    const items = this.limited('members', this.list('(', ')'));
    const [only] = items;
    const span = { start, end: this.end };
    if (!only) return this.failWith('unexpected-token', span, 'expected an expression between `(` and `)`');
    if (items.length > 1) return { kind: 'Tuple', items, ...span };
    return only.kind === 'Name' ? only : { ...only, ...span };
  }

  private call(receiver: ast.Expression | undefined, name: ast.Identifier, start: number): ast.Call {
    const items = this.argumentList(() => this.expression());
    return { kind: 'Call', receiver, name, arguments: items, callee: undefined, start, end: this.end };
  }

  private list(open: Kind, close: Kind): ast.Expression[] {
    return this.nested('expressions', () => this.bracketed(open, ',', close, () => this.expression()));
  }

  protected identifier(what = 'a name'): ast.Identifier {
    const { name, start, end } = this.name({ what });
    return { kind: 'Identifier', name, start, end };
  }

  /** What someone used to another language may have meant by the token that stands where an operand should. */
  private operandHint(): string | undefined {
    const pair = this.previous.text + this.token.text;
    if (pair === '++' || pair === '--' || this.source.text.startsWith('++', this.token.start)) {
      return '`++` and `--` follow a variable, and only before `;`, `)` or `,`; elsewhere write `+= 1` or `-= 1`';
    }
    if (pair === '->') return 'reach a member with `.`';
    if (pair === '**') return 'there is no operator for powers';
    if (pair === '<<' || pair === '>>') return 'there are no shifts or streams; print with `println(a, b)`';
    if (this.at('{')) return 'an array literal stands in square brackets: `[1, 2, 3]`';
    const casts = (this.at('int') || this.at('double') || this.at('char')) && ['(', ')'].includes(this.peek().kind);
    return casts ? 'there are no casts or conversions between types' : undefined;
  }
}
