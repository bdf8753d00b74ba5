import { Scanner } from '../../syntax/scanner.js';
import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './check/program.js';
import { KEYWORDS, SYMBOLS, scan } from './lexer.js';
import { lower } from './lower/program.js';
import { program } from './parse/program.js';
import { recovery } from './parse/recovery.js';
import { style } from './style.js';

export const threeKp: Language<Program> = {
  title: '3KP',
  extensions: ['.3kp'],
  signs: [
    /^[ \t]*program[ \t]+\w+[ \t]*;/m,
    /\}[ \t]*\.[ \t]*$/m,
    /\bfor \w+ ?=.{1,60}\bto\b.{1,60}\bdo\b/,
    /\b(?:if|while)\b.{1,80}\b(?:then|do)[ \t]*\{?$/m,
    /\bswitch\b.{1,60}\bof\b/,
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
