// What a checker makes of a repaired program, by which the repairs of a syntax error are ranked.
import type { Language } from '../languages/language.js';
import { Slips } from '../semantics/slips.js';
import { Problems } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Node } from '../syntax/node.js';

/** Counts the errors, and each warning as half of one. */
export function objections(source: SourceFile, language: Language, needsMain: boolean, ast: Node): number {
  const problems = new Problems(source);
  const report = problems.reporter('check');
  const slips = new Slips(report, source);
  problems.attempt(() => {
    language.check(ast, { needsMain, source, report, slips });
    if (!problems.hasErrors) slips.finish();
  });
  return problems.all.reduce((sum, { severity }) => sum + (severity === 'error' ? 1 : 0.5), 0);
}
