// What a smaller program must share with the original, so that its failure is the same one and its answer is defined.
import { reportOn } from '../../course/report.js';
import { isReport } from '../../course/stages.js';
import { LANGUAGES } from '../../languages/registry.js';
import { SourceFile } from '../../source/source-file.js';
import { sortOf } from '../causes/symptom.js';
import { diagnose } from '../reference.js';
import type { Answer, Question } from '../test-case.js';

/** Warnings of code that is useless but defined, such as a function that has just lost its last call. */
const HARMLESS = ['unreachable-function', 'discarded-result', 'unused-value'];

/** Lectern's answer without its particulars. */
export function verdictOf(question: Question, { outcome, output, diagnostics = [] }: Answer): string {
  if (isReport(question)) return sortOf(question, output);
  return `${outcome} ${diagnostics.find(({ severity }) => severity === 'error')?.code ?? ''}`;
}

/**
 * What makes a program's answer doubtful, short of running it: each error, the kinds of warning, which mark the forms
 * that only our rulings allow, and whatever a course's stricter checker says.
 */
export function doubtsOf(question: Question, reference: Answer): string[] {
  const { language, stage, source, path } = question;
  if (isReport(question) && ['lex', 'parse', 'ast'].includes(stage)) return [];
  // A compiler may not stop after parsing, so a program that parses must not gain an error of a later stage.
  const isParsedOnly = stage === 'parse' && reference.outcome !== 'refused';
  const diagnostics = isParsedOnly
    ? diagnose({ ...question, stage: 'check' })
    : (reference.diagnostics ?? diagnose(question));
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const doubts = [
    ...errors.map((_, n) => `${n + 1} errors`),
    ...diagnostics.map(({ code }) => code).filter((code) => !HARMLESS.includes(code)),
  ];
  if (!/\bmain\b/.test(source)) doubts.push('no main');
  if (stage === 'run' && /nan|inf/i.test(reference.output)) doubts.push('no number');
  if (stage === 'run' && LANGUAGES[language].hasReports) {
    const { text, failed } = reportOn(new SourceFile(source, path), 'check');
    if (failed) doubts.push(sortOf(question, text));
  }
  return doubts;
}
