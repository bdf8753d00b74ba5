import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './checker.js';
import { Lexer } from './lexer.js';
import { lower } from './lower.js';
import { BluejayParser } from './parser.js';

export const bluejay: Language<Program> = {
  title: 'Bluejay',
  extensions: ['.bluejay'],
  signs: [
    /\bfun \w+ (?:int|string|void) ?\(/,
    /\b(?:var|implicit) \w+ (?:int|string)\b/,
    /\bprint_?(?:int|string) ?\(/,
    /\botherwise$/m,
    /\brepeat ?\(/,
  ],
  lexer: (text, report) => new Lexer(text, report),
  parse: (context) => new BluejayParser(context).program(),
  check,
  lower,
};
