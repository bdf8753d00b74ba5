import { Scanner } from '../../syntax/scanner.js';
import type { Language } from '../language.js';
import type { Program } from './ast.js';
import { check } from './check/program.js';
import { KEYWORDS, SYMBOLS, scan } from './lexer.js';
import { lower } from './lower/program.js';
import { program } from './parse/program.js';
import { recovery } from './parse/recovery.js';
import { style } from './style.js';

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
  outFiles: /^test-/,
  keywords: KEYWORDS.all,
  symbols: SYMBOLS.all,
  lexer: (text, report) => new Scanner(text, report, scan),
  program,
  recovery,
  style,
  check,
  lower,
};
