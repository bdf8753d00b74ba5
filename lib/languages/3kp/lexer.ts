import { CScanner } from '../../syntax/c-scanner.js';
import { isLetter, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { CHARACTER_HINTS } from './hints.js';

export const TYPES = ['int', 'double', 'bool', 'char'] as const;
export const STATEMENT_KEYWORDS = [
  ...(['if', 'for', 'while', 'repeat', 'switch'] as const),
  ...(['break', 'continue', 'return', 'write', 'read'] as const),
];

const KEYWORDS = new Spellings([
  ...TYPES,
  ...STATEMENT_KEYWORDS,
  ...(['program', 'then', 'else', 'to', 'down', 'do', 'until', 'of', 'case', 'end', 'in', 'true', 'false'] as const),
]);

const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '<', '<=', '>', '>=', '==', '!=', '&&', '||', '='] as const),
  ...(['(', ')', '[', ']', '{', '}', ',', ';', ':', '.', '..'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];
export type TypeName = (typeof TYPES)[number];

export function isTypeName(kind: string): kind is TypeName {
  return TYPES.some((type) => type === kind);
}

export class Lexer extends CScanner<Kind> {
  protected scan(first: string): Token<Kind> {
    if ((isLetter(first) || first === '_') && this.match(WORD)) return this.word(KEYWORDS);
    return (
      this.number(first) ?? this.textOrComment(first) ?? this.symbol(SYMBOLS) ?? this.unexpected(CHARACTER_HINTS[first])
    );
  }
}
