import type { IntLiteral, Invalid } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { TypeName } from '../lexer.js';
import { ExpressionParser } from './expressions.js';

/** The grammar of the statements that hold no others. */
export abstract class SimpleStatementParser extends ExpressionParser {
  /** type variable (, variable)* */
  protected declaration(type: TypeName): ast.Declaration {
    const { start } = this.advance();
    const variables = this.separated(',', () => this.initialisedVariable(type));
    return { kind: 'Declaration', variables, start, end: this.end };
  }

  /** 3KP has no initialisers. One is reported and passed over, so that the variable is still declared. */
  private initialisedVariable(type: TypeName): ast.Variable {
    const variable = this.variable(type);
    if (!this.at('=')) return variable;
    this.syntaxError('unexpected-initialiser', this.token, 'a declaration cannot give a variable a value', {
      hint: 'declare it first and assign it in a statement: `int x; x = 1;`. Variables start at zero',
    });
    this.advance();
    if (this.at('{')) this.bracketed('{', ',', '}', () => this.expression());
    else this.expression();
    return variable;
  }

  /** name dimension* */
  protected variable(type: TypeName): ast.Variable {
    const name = this.name();
    const dimensions: (IntLiteral | Invalid)[] = [];
    while (this.at('[')) dimensions.push(this.dimension());
    this.limited('dimensions', dimensions);
    return { kind: 'Variable', type, name, dimensions, start: name.start, end: this.end };
  }

  /** [ int ] */
  protected dimension(): IntLiteral | Invalid {
    const open = this.expect('[');
    const size = this.at(']') ? undefined : this.expression();
    const hint = this.at(',') ? 'each size has its own brackets: `a[3][4]`' : undefined;
    this.expect(']', { closes: open, hint });
    if (size?.kind === 'Int') return size;
    const invalid = { kind: 'Invalid', start: open.start, end: this.end } as const;
    this.syntaxError('invalid-array-size', invalid, "an array's size must be written as one positive integer", {
      hint: 'write the number itself, such as `[100]`',
    });
    return invalid;
  }

  /** return expression */
  protected returnStatement(): ast.Return {
    const { start } = this.advance();
    if (this.at(';') || this.at('}')) this.fail('a value', { hint: 'every `return` gives a value: write `return 0`' });
    const value = this.expression();
    return { kind: 'Return', value, start, end: this.end };
  }

  /** write expression (, expression)* | write ( expression (, expression)+ ) */
  protected writeStatement(): ast.Write {
    const { start } = this.advance();
    const value = () => this.expression();
    const values = this.atList() ? this.bracketed('(', ',', ')', value) : this.separated(',', value);
    return { kind: 'Write', values: this.limited('values', values), start, end: this.end };
  }

  /** Tells `(a, b)` from `(a + b) * 2, c` by a comma directly inside the parentheses. */
  private atList(): boolean {
    for (let distance = 1, depth = this.at('(') ? 1 : 0; depth > 0; distance++) {
      const { kind } = this.peek(distance);
      if (kind === ',' && depth === 1) return true;
      if (kind === '(') depth++;
      else if (kind === ')') depth--;
      else if (kind === ';' || kind === 'end-of-file' || this.landmarks.boundaries.has(kind)) break;
    }
    return false;
  }

  /** read ( place ) */
  protected readStatement(): ast.Read {
    const { start } = this.advance();
    const hint = '`read` takes one variable or array element, in parentheses: `read(x)`';
    const open = this.expect('(', { hint });
    if (!this.at('identifier')) this.fail('a variable', { hint });
    const target = this.place();
    this.expect(')', { closes: open, hint });
    return { kind: 'Read', target, start, end: this.end };
  }

  /** expression */
  protected expressionStatement(): ast.ExpressionStatement {
    const expression = this.expression();
    return { kind: 'ExpressionStatement', expression, start: expression.start, end: this.end };
  }
}
