import { type BinaryGrammar, Parser, precedence } from '../../syntax/parser.js';
import type * as ast from './ast.js';
import type { Kind } from './lexer.js';

const OPERATORS = precedence<ast.BinaryOperator>(
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
);
const EQUALITY = OPERATORS.get('==')?.level;

const COMPOUND = new Map<string, ast.ArithmeticOperator>(
  (['+', '-', '*', '/', '%'] as const).map((operator) => [`${operator}=`, operator]),
);

/** The grammar of Kazm's expressions. */
export abstract class ExpressionParser extends Parser<Kind> {
  private readonly operators: BinaryGrammar<ast.BinaryOperator, ast.Expression> = {
    table: OPERATORS,
    operand: () => this.unary(),
    combine: (operator, operatorStart, left, right) => {
      return { kind: 'Binary', operator, operatorStart, left, right, start: left.start, end: this.end };
    },
  };

  /** binary ((= | += | -= | *= | /= | %=) expression)? */
  protected expression(): ast.Expression {
    const { start } = this.token;
    const target = this.binary(this.operators);
    const operator = COMPOUND.get(this.token.kind);
    if (!operator && !this.at('=')) return target;
    const operatorStart = this.advance().start;
    return { kind: 'Assign', operator, operatorStart, target, value: this.inner(), start, end: this.end };
  }

  /** An expression inside another. */
  protected inner(): ast.Expression {
    return this.nested('expressions', () => this.expression());
  }

  /** ! equality | - unary | postfix */
  private unary(): ast.Expression {
    const { kind, start } = this.token;
    if (kind !== '!' && kind !== '-') return this.postfix();
    const signed = this.previous.kind === '-';
    this.advance();
    if (kind === '-' && !signed && this.at('-') && this.token.start === this.end) {
      this.report.warning(
        'double-negation',
        { start, end: start + 2 },
        'this `--` negates twice, and changes nothing',
        {
          hint: 'to subtract one, write `x--` or `x -= 1`',
        },
      );
    }
    const operand = this.nested('expressions', () =>
      kind === '!' ? this.binary(this.operators, EQUALITY) : this.unary(),
    );
    return { kind: 'Unary', operator: kind, operand, start, end: this.end };
  }

  /** primary ([ expression ] | . name | . name arguments)* (++ | --)? */
  private postfix(): ast.Expression {
    const { start } = this.token;
    let object = this.primary();
    for (; this.at('[') || this.at('.'); this.link()) {
      const open = this.advance();
      if (open.kind === '[') {
        const index = this.inner();
        this.expect(']', {
          closes: open,
          hint: this.at(',') ? 'give each index its own brackets: `a[i][j]`' : undefined,
        });
        object = { kind: 'Index', object, index, start, end: this.end };
      } else {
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
    const { kind, text, value, start, end } = this.token;
    switch (kind) {
      case 'int-literal':
      case 'float-literal':
        this.advance();
        return { kind: kind === 'int-literal' ? 'Int' : 'Double', text, start, end };
      case 'true':
      case 'false':
        this.advance();
        return { kind: 'Bool', value: kind === 'true', start, end };
      case 'char-literal':
      case 'string-literal':
        this.advance();
        return { kind: kind === 'char-literal' ? 'Char' : 'String', value, start, end };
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
    return this.fail('an expression', { hint: this.operandHint() });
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
    const items = this.limited('arguments', this.list('(', ')'));
    return { kind: 'Call', receiver, name, arguments: items, callee: undefined, start, end: this.end };
  }

  private list(open: Kind, close: Kind): ast.Expression[] {
    return this.nested('expressions', () => this.bracketed(open, ',', close, () => this.expression()));
  }

  protected identifier(what = 'a name'): ast.Identifier {
    const hint = /^[A-Za-z]/.test(this.token.text) ? 'a keyword cannot be a name' : undefined;
    const { text, start, end } = this.expect('identifier', { what, hint });
    return { kind: 'Identifier', name: text, start, end };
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
