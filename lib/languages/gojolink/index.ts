import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './check/program.js';
import { Lexer } from './lexer.js';
import { lower } from './lower/program.js';
import { ProgramParser } from './parse/program.js';

export const gojolink: Language<Program> = {
  title: 'GojoLink',
  extensions: ['.gojo', '.gojolink'],
  signs: [/\bfunc(?:tion)? \w+ ?\(/, /\bcout ?<</, /\bcin ?>>/, /#"/, /\}\s{0,80}elif ?\(/, /\] ?= ?\[/],
  lexer: (text, report) => new Lexer(text, report),
  parse: (context) => new ProgramParser(context).program(),
  check,
  lower,
};
