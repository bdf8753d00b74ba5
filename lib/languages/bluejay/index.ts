import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './check/program.js';
import { Lexer } from './lexer.js';
import { lower } from './lower/program.js';
import { ProgramParser } from './parse/program.js';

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
  lexer: (text, report) => new Lexer(text, report),
  parse: (context) => new ProgramParser(context).program(),
  check,
  lower,
};
