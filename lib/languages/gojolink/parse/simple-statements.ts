import { isArithmetic } from '../../../lowering/operators.js';
import { didYouMean } from '../../../source/suggest.js';
import { notAKeyword } from '../../../syntax/hints.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS } from '../hints.js';
import { ExpressionParser } from './expressions.js';

const ARRAY_HINT = 'an array is made like `a[3] = [1, 2, 3];`';

/** The grammar of the statements that have no block, without their `;`. */
export abstract class SimpleStatementParser extends ExpressionParser {
  protected simpleStatement(): ast.Statement {
    switch (this.token.kind) {
      case 'int':
        return this.declaration();
      case 'cin':
        return this.input();
      case 'cout':
        return this.output();
      case 'return':
        return this.returnStatement();
      default:
        return this.namedStatement();
    }
  }

  /** int name (= expression)? */
  private declaration(): ast.Assign {
    const { start } = this.advance();
    const target = this.at('[') ? undefined : this.name();
    if (!target || this.at('['))
      this.fail(target ? '`=` or `;`' : 'a name', { hint: `${ARRAY_HINT}, without \`int\`` });
    const value = this.accept('=') && this.expression();
    return { kind: 'Assign', target, value, start, end: this.end };
  }

  /** cin >> name */
  private input(): ast.Input {
    const { start } = this.advance();
    this.expect('>>', { hint: 'read like `cin >> n;`' });
    return { kind: 'Input', target: this.name(), start, end: this.end };
  }

  /** cout << (string | expression) */
  private output(): ast.Output {
    const { start } = this.advance();
    this.expect('<<', { hint: 'print like `cout << n;`' });
    const text = this.accept('string-literal');
    const value = text
      ? ({ kind: 'String', value: text.value, start: text.start, end: text.end } as const)
      : this.expression();
    return { kind: 'Output', value, start, end: this.end };
  }

  /** return expression */
  private returnStatement(): ast.Return {
    const { start } = this.advance();
    if (this.at(';')) this.fail('a value', { hint: 'every function returns an int: write `return 0;`' });
    return { kind: 'Return', value: this.expression(), start, end: this.end };
  }

  /** name = expression | name :: expression = expression | new-array | call | method */
  private namedStatement(): ast.Statement {
    const name = this.at('identifier') ? this.name() : this.fail('a statement');
    const { start } = name;
    if (this.accept('=')) {
      if (this.at('[')) this.fail('an expression', { hint: `${ARRAY_HINT}, with its size` });
      return { kind: 'Assign', target: name, value: this.expression(), start, end: this.end };
    }
    if (this.accept('::')) {
      const index = this.expression();
      this.expect('=');
      return { kind: 'Store', array: name, index, value: this.expression(), start, end: this.end };
    }
    if (this.at('[')) return this.newArray(name);
    if (this.at('.')) return this.method(name);
    if (this.at('(')) return this.callStatement(name);
    if (this.at(':')) this.fail('`::`');
    const { kind } = this.token;
    return this.notAStatement(name, '=', isArithmetic(kind) ? kind : undefined, FOREIGN_WORDS.get(name.name));
  }

  /** name [ int ] = [ (expression (, expression)*)? ] */
  private newArray(target: ast.Name): ast.NewArray {
    const open = this.advance();
    if (this.at(']')) this.fail("the array's size", { hint: ARRAY_HINT });
    const written = this.expression();
    this.expect(']', { closes: open });
    this.expect('=', { hint: ARRAY_HINT });
    if (!this.at('['))
      this.fail('a list in `[` and `]`', { hint: 'set one element with `a.assign(i, v);` or `a::i = v;`' });
    const size = written.kind === 'Unary' && written.operator === '+' ? written.operand : written;
    if (size.kind !== 'Int') {
      this.failWith('invalid-array-size', size, 'the size of an array must be a plain number, 0 or more', {
        hint: ARRAY_HINT,
      });
    }
    const items = this.bracketed('[', ',', ']', () => this.expression());
    return { kind: 'NewArray', target, size, items, start: target.start, end: this.end };
  }

  /** What looks like a call but has a block was meant to start with a keyword. */
  private callStatement(name: ast.Name): ast.Call {
    if (this.afterParentheses(0, ['{', name.name === 'for' ? '}' : ';']).kind !== '{') return this.call(name);
    while (!this.at('{')) this.advance();
    const hint = FOREIGN_WORDS.get(name.name) ?? didYouMean(name.name, ['if', 'elif', 'while']);
    return this.failWith(...notAKeyword(name, name.name, hint ?? 'a block belongs to `if`, `elif`, `else` or `while`'));
  }
}
