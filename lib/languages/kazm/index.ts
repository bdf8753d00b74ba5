import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './check/program.js';
import { Lexer } from './lexer.js';
import { lower } from './lower/program.js';
import { ProgramParser } from './parse/program.js';

export const kazm: Language<Program> = {
  title: 'Kazm',
  extensions: ['.kazm'],
  signs: [
    /\bclass \w+\s*\{/,
    /\b(?:int|void) main ?\(/,
    /\bme\.\w/,
    /\b(?:int|double|char)_print(?:ln)?\(/,
    /\bprintln ?\(/,
    /\b(?:int|double|bool|char|String) ?\[\] ?\w/,
    /\barray \w+\[\d/,
    /\btuple ?\(/,
    /\b(?:next_int|read_int|read_double|read_line)\(/,
  ],
  lexer: (text, report) => new Lexer(text, report),
  parse: (context) => new ProgramParser(context).program(),
  check,
  lower,
};
