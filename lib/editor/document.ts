// One version of a text that is being edited. Every feature is a function of one, and counts in its offsets.
import type { Language } from '../languages/language.js';
import { type AnalysisWithSymbols, analyzeWithSymbols } from '../pipeline/symbols.js';
import type { SymbolTable } from '../semantics/symbol-table.js';
import type { Diagnostic } from '../source/diagnostic.js';
import type { SourceFile } from '../source/source-file.js';
import type { Node } from '../syntax/node.js';
import type { Token } from '../syntax/token.js';

/** Each part is made when it is first asked for. */
export class Document {
  private analysed: AnalysisWithSymbols | undefined;
  private uncommented: readonly Token[] | undefined;

  constructor(
    readonly source: SourceFile,
    readonly language: Language,
    readonly needsMain = true,
  ) {}

  get diagnostics(): Diagnostic[] {
    return this.analysis.problems.diagnostics();
  }

  /** After syntax errors, the tree of the repaired program. */
  get ast(): Node | undefined {
    return this.analysis.ast;
  }

  get symbols(): SymbolTable {
    return this.analysis.symbols();
  }

  /** Comments included. */
  get tokens(): readonly Token[] {
    return this.analysis.tokens();
  }

  /** The tokens without the comments. */
  get code(): readonly Token[] {
    this.uncommented ??= this.tokens.filter(({ kind }) => kind !== 'comment');
    return this.uncommented;
  }

  private get analysis(): AnalysisWithSymbols {
    this.analysed ??= analyzeWithSymbols(this.source, this.language, this.needsMain);
    return this.analysed;
  }
}
