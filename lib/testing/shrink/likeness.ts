// What a smaller program must share with the original, so that its failure is the same one and its answer is defined.
import { reportOn } from '../../course/report.js';
import { isReport } from '../../course/stages.js';
import { LANGUAGES } from '../../languages/registry.js';
import { SourceFile } from '../../source/source-file.js';
import { diagnose } from '../reference.js';
import type { Answer, Failure, Question } from '../test-case.js';

/** Warnings of code that is useless but defined, such as a function that has just lost its last call. */
const HARMLESS = ['unreachable-function', 'discarded-result', 'unused-value'];

/** A report without its particulars: `Type Mismatch In Statement`, `Unclosed String`, `Program`, `<EOF>`. */
function sortOf({ stage }: Question, report: string): string {
  const text = report.trim();
  if (stage === 'lex')
    return /(?<=^|,)(?:Error Token|Unclosed String|Illegal Escape|Unterminated Comment|<EOF>$)/.exec(text)?.[0] ?? '';
  return /^(?:[A-Z][a-z]+ ?)*/.exec(text)?.[0].trim() ?? '';
}

/** Lectern's answer without its particulars. */
export function verdictOf(question: Question, { outcome, output, diagnostics = [] }: Answer): string {
  if (isReport(question)) return sortOf(question, output);
  return `${outcome} ${diagnostics.find(({ severity }) => severity === 'error')?.code ?? ''}`;
}

/** The way in which a command fails. Words of the original program are left out, as they may come and go with its parts. */
export function symptomOf(
  original: Question,
  { kind }: Failure,
  { output, errors = '', exitCode, signal }: Answer,
): string {
  if (kind === 'timeout' || kind === 'limit' || kind === 'accepted') return kind;
  if (kind === 'wrong-output' && isReport(original)) return `${kind} ${sortOf(original, output)}`;
  if (exitCode === 0 || kind === 'wrong-exit-code') return kind;
  const lines = (errors || (kind === 'refused' ? output : '')).split('\n').filter((line) => line.trim() !== '');
  const cause =
    lines.findLast((line) => /^[\w.]*(?:Error|Exception)\b/.test(line)) ??
    lines.find((line) => /error|exception/i.test(line)) ??
    '';
  const own = new Set(wordsOf(`${original.source} ${original.path}`));
  const words = wordsOf(cause.replace(/`.*?`|'.*?'|".*?"|\S*[/\\]\S*/g, '')).filter((word) => !own.has(word));
  return `${kind} ${signal ?? ''} ${words.slice(0, 4).join(' ')}`;
}

const wordsOf = (text: string): string[] => text.match(/[A-Za-z]\w*/g) ?? [];

/**
 * What makes a program's answer doubtful, short of running it: each error, the kinds of warning, which mark the forms
 * that only our rulings allow, and whatever a course's stricter checker says.
 */
export function doubtsOf(question: Question, reference: Answer): string[] {
  const { language, stage, source, path } = question;
  if (isReport(question) && ['lex', 'parse', 'ast'].includes(stage)) return [];
  const diagnostics = reference.diagnostics ?? diagnose(question);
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
