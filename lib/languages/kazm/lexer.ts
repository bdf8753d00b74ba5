import { quote } from '../../source/wording.js';
import { byteOf, C_CHAR, C_STRING } from '../../syntax/escapes.js';
import { isDigit, Scanner, Spellings } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';

const KEYWORDS = new Spellings([
  ...(['int', 'double', 'void', 'bool', 'char', 'String', 'tuple', 'class', 'me', 'true', 'false'] as const),
  ...(['if', 'else', 'for', 'while', 'break', 'return'] as const),
]);

const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '=', '+=', '-=', '*=', '/=', '%='] as const),
  ...(['==', '!=', '<', '>', '<=', '>=', '&&', '||', '!'] as const),
  ...(['(', ')', '[', ']', '{', '}', '.', ',', ';', '~'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number] | '++' | '--';

const WORD = /[A-Za-z_]\w*/y;
const DOUBLE = /(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/y;
const INTEGER = /\d+/y;
const SPACE_OR_COMMENT = /\s+|\/\/[^\n]*|\/\*.*?(?:\*\/|$)/sy;

const HINTS: Readonly<Record<string, string>> = {
  '&': 'write `&&` for "and"; there are no references or bitwise operators',
  '|': 'write `||` for "or"; there are no bitwise operators',
  '^': 'there is no operator for powers or bits',
  '?': 'there is no `?:`; use `if` and `else`',
  ':': 'a block stands between `{` and `}`',
};

export class Lexer extends Scanner<Kind> {
  protected scan(first: string): Token<Kind> {
    if (this.match(WORD)) return this.word(KEYWORDS);
    if ((isDigit(first) || first === '.') && this.match(DOUBLE)) return this.number('float-literal');
    if (isDigit(first) && this.match(INTEGER)) return this.number('int-literal');
    if (first === '"') return this.quoted('string-literal', C_STRING);
    if (first === "'") return this.char();
    if (first === '#') return this.foreignLine();
    if (this.lookingAt('//')) return this.lineComment();
    if (this.lookingAt('/*')) return this.blockComment('/*', '*/');
    return this.postfix('++') ?? this.postfix('--') ?? this.symbol(SYMBOLS) ?? this.unexpected(HINTS[first]);
  }

  private number(kind: 'int-literal' | 'float-literal'): Token<Kind> {
    if (!this.match(WORD)) return this.token(kind);
    const token = this.token('invalid');
    this.report.error('invalid-number', token, `${quote(token.text)} is neither a number nor a name`, {
      hint: 'a number is decimal and has no suffix, and a name cannot start with a digit',
    });
    return token;
  }

  private char(): Token<Kind> {
    const token = this.quoted('char-literal', C_CHAR);
    if (token.kind === 'invalid' || byteOf(token.value) !== undefined) return token;
    this.report.error('invalid-char-literal', token, 'a char holds exactly one byte', {
      hint: 'text stands in double quotes, and so does a character outside ASCII',
    });
    return token;
  }

  /** A comment of Python or a directive of C, whose words deserve no errors of their own. */
  private foreignLine(): Token<Kind> {
    this.unexpected('a comment starts with `//`, and there is nothing to include');
    return this.lineComment();
  }

  /** `++` and `--` are operators only before `)`, `;` or `,`, so that `x--1` is a subtraction. */
  private postfix(operator: '++' | '--'): Token<Kind> | undefined {
    if (!this.lookingAt(operator)) return undefined;
    this.offset += 2;
    while (this.match(SPACE_OR_COMMENT));
    const ends = this.lookingAt(')') || this.lookingAt(';') || this.lookingAt(',');
    this.offset = this.start + (ends ? 2 : 0);
    return ends ? this.token(operator) : undefined;
  }
}
