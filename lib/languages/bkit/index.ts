import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './check/program.js';
import { Lexer } from './lexer.js';
import { lower } from './lower/program.js';
import { MendingLexer } from './mending-lexer.js';
import { ProgramParser } from './parse/program.js';

export const bkit: Language<Program> = {
  title: 'BKIT',
  extensions: ['.bkit'],
  signs: [/\bFunction ?:/, /\bBody ?:/, /\bEnd(?:Body|If|For|While|Do)\b/, /\bVar\b/, /\bParameter ?:/],
  lexer: (text, report) => new Lexer(text, report),
  parse: (context) => new ProgramParser(new MendingLexer(context.source.text, context.lexing), context).program(),
  check,
  lower,
};
