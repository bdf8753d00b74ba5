import { CScanner } from '../../syntax/c-scanner.js';
import { isLetter, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { CHARACTER_HINTS } from './hints.js';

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

const NUMBER_HINT = 'a number is decimal and has no suffix, and a name cannot start with a digit';
const SPACE_OR_COMMENT = /\s+|\/\/[^\n]*|\/\*.*?(?:\*\/|$)/sy;

export class Lexer extends CScanner<Kind> {
  /** How many `?` have been reported whose `:` is still to come. */
  private conditionals = 0;

  protected scan(first: string): Token<Kind> {
    if (first === '?') this.conditionals++;
    else if (first === ';') this.conditionals = 0;
    else if (first === ':' && this.conditionals > 0) return this.endOfConditional();
    if ((isLetter(first) || first === '_') && this.match(WORD)) return this.word(KEYWORDS);
    const number = this.number(first);
    if (number) return this.match(WORD) ? this.invalidNumber(NUMBER_HINT) : number;
    return (
      this.textOrComment(first) ??
      (first === '+' || first === '-' ? this.postfix(first === '+' ? '++' : '--') : undefined) ??
      this.symbol(SYMBOLS) ??
      this.unexpected(CHARACTER_HINTS[first])
    );
  }

  /** C's `a ? b : c` is one mistake. */
  private endOfConditional(): Token<Kind> {
    this.conditionals--;
    this.offset++;
    return this.token('invalid');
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
