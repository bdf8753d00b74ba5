// The front half of the pipeline, the same for every language: text → AST → checked AST.
import type { Language } from './languages/language.js';
import type { CheckContext } from './semantics/context.js';
import { limits } from './source/limits.js';
import { Problems } from './source/problems.js';
import type { SourceFile } from './source/source-file.js';
import { grouped } from './source/wording.js';
import { Damage } from './syntax/damage.js';
import type { Node } from './syntax/node.js';
import { drain, type Token } from './syntax/token.js';

export interface Analysis {
  /** Missing only where parsing had to be given up. */
  ast: Node | undefined;
  problems: Problems;
}

export function tokenize(source: SourceFile, language: Language): { tokens: Token[]; problems: Problems } {
  const problems = new Problems(source);
  const tokens = problems.attempt(() => drain(language.lexer(source.text, problems.reporter('lex'))));
  return { tokens: tokens ?? [], problems };
}

export function parseSource(source: SourceFile, language: Language): Analysis & { damage: Damage } {
  const problems = new Problems(source);
  const damage = new Damage(source);
  const lexing = problems.reporter('lex');
  const ast = problems.attempt(() => {
    if (source.text.length > limits.sourceSize) {
      const message = `the source is longer than the limit of ${grouped(limits.sourceSize)} characters`;
      lexing.fatal('source-too-large', { start: 0, end: 0 }, message);
    }
    return language.parse({ source, lexing, report: problems.reporter('parse'), damage });
  });
  return { ast, problems, damage };
}

/** Parses and checks. After syntax errors it still checks what it could read, and keeps the findings that are sure. */
export function analyze(source: SourceFile, language: Language, options: Omit<CheckContext, 'report'>): Analysis {
  const { ast, problems, damage } = parseSource(source, language);
  if (ast && !damage.structureLost) {
    const syntaxErrors = problems.all.filter(({ severity }) => severity === 'error');
    const report = problems.reporter('check', problems.hasErrors ? damage.independentOf(syntaxErrors) : undefined);
    problems.attempt(() => language.check(ast, { ...options, report }));
  }
  return { ast, problems };
}
