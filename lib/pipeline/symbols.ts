// The front end as tools use it: the same findings, and the program's symbols however broken it is.

import type { Language } from '../languages/language.js';
import { Recording } from '../semantics/recording.js';
import { SymbolTable } from '../semantics/symbol-table.js';
import { Problems } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import { drain } from '../syntax/token.js';
import { type Analysis, analyze } from './front-end.js';

export interface AnalysisWithSymbols extends Analysis {
  /** Makes the table when first called, so that diagnostics need not wait for it. */
  symbols(): SymbolTable;
}

export function analyzeWithSymbols(source: SourceFile, language: Language, needsMain = true): AnalysisWithSymbols {
  const recording = new Recording();
  const analysis = analyze(source, language, { needsMain, recording });
  let table: SymbolTable | undefined;
  const tokens = () => (analysis.ast ? quietTokens(source, language) : []);
  return { ...analysis, symbols: () => (table ??= new SymbolTable(recording, tokens())) };
}

function quietTokens(source: SourceFile, language: Language) {
  const problems = new Problems(source, true);
  const tokens = problems.attempt(() => drain(language.lexer(source.text, problems.reporter('lex'))));
  return tokens?.filter(({ kind }) => kind !== 'comment') ?? [];
}
