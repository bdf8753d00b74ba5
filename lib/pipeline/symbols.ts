// The front end as tools use it: the same findings, and the program's symbols however broken it is.

import type { Language } from '../languages/language.js';
import { Recording } from '../semantics/recording.js';
import { SymbolTable } from '../semantics/symbol-table.js';
import { Problems } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import { drain, type Token } from '../syntax/token.js';
import { type Analysis, analyze } from './front-end.js';

export interface AnalysisWithSymbols extends Analysis {
  /** Makes the table when first called, so that diagnostics need not wait for it. */
  symbols(): SymbolTable;
  /** The text's own tokens, comments included, likewise. There are none where parsing had to be given up. */
  tokens(): readonly Token[];
}

export function analyzeWithSymbols(source: SourceFile, language: Language, needsMain = true): AnalysisWithSymbols {
  const recording = new Recording();
  const analysis = analyze(source, language, { needsMain, recording });
  let table: SymbolTable | undefined;
  let lexed: Token[] | undefined;
  const tokens = () => (lexed ??= analysis.ast ? quietTokens(source, language) : []);
  const code = () => tokens().filter(({ kind }) => kind !== 'comment');
  const symbols = () => (table ??= new SymbolTable(recording, code(), !analysis.problems.hasErrors));
  return { ...analysis, symbols, tokens };
}

function quietTokens(source: SourceFile, language: Language) {
  const problems = new Problems(source, true);
  return problems.attempt(() => drain(language.lexer(source.text, problems.reporter('lex')))) ?? [];
}
