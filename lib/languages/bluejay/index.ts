import { Scanner } from '../../syntax/scanner.js';
import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './check/program.js';
import { KEYWORDS, SYMBOLS, scan } from './lexer.js';
import { lower } from './lower/program.js';
import { program } from './parse/program.js';
import { recovery } from './parse/recovery.js';
import { style } from './style.js';

export const bluejay: Language<Program> = {
  title: 'Bluejay',
  extensions: ['.bluejay'],
  signs: [
    /\bfun \w+ (?:int|string|void) ?\(/,
    /\b(?:var|implicit) \w+ (?:int|string)\b/,
    /\bprint_?(?:int|string) ?\(/,
    /\w ?:= ?[\w"(-]/,
    /\botherwise$/m,
    /\brepeat ?\(/,
    /\bexit ?\(/,
  ],
  keywords: KEYWORDS.all,
  symbols: SYMBOLS.all,
  lexer: (text, report) => new Scanner(text, report, scan),
  program,
  recovery,
  style,
  check,
  lower,
};
