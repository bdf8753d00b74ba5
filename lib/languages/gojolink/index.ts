import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './checker.js';
import { Lexer } from './lexer.js';
import { lower } from './lower.js';
import { GojoLinkParser } from './parser.js';

export const gojolink: Language<Program> = {
  title: 'GojoLink',
  extensions: ['.gojo', '.gojolink'],
  signs: [/\bfunc(?:tion)? \w+ ?\(/, /\bcout ?<</, /\bcin ?>>/, /#"/, /\belif ?\(/, /\] ?= ?\[/],
  lexer: (text, report) => new Lexer(text, report),
  parse: (context) => new GojoLinkParser(context).program(),
  check,
  lower,
};
