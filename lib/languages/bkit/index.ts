import { Scanner } from '../../syntax/scanner.js';
import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './check/program.js';
import { KEYWORDS, SYMBOLS, scan } from './lexer.js';
import { lower } from './lower/program.js';
import { program } from './parse/program.js';
import { recovery } from './parse/recovery.js';
import { style } from './style.js';

export const bkit: Language<Program> = {
  title: 'BKIT',
  extensions: ['.bkit'],
  signs: [/\bFunction ?:/, /\bBody ?:/, /\bEnd(?:Body|If|For|While|Do)\b/, /\bVar\b/, /\bParameter ?:/],
  notation: { truths: ['False', 'True'], brackets: ['{', '}'], quote: `'"` },
  hasReports: true,
  keywords: KEYWORDS.all,
  symbols: SYMBOLS.all,
  lexer: (text, report) => new Scanner(text, report, scan),
  program,
  recovery,
  style,
  check,
  lower,
};
