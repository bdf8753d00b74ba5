// Why the right answer is right: Lectern's diagnostic where it has one, and otherwise the rules that bear on it.
import { render } from '../../source/render.js';
import { diagnose, open } from '../reference.js';
import { type Answer, type Failure, isReport, type Question } from '../test-case.js';
import { codesOfReport, reportRules } from './report-rules.js';
import { runRules } from './run-rules.js';

const MOST_DIAGNOSTICS = 3;

export function explain(
  question: Question,
  failure: Failure,
  answer: Answer,
  reference: Answer,
  disputed: string | undefined,
): string | undefined {
  if (failure.kind === 'no-answer' || reference.stopped) return undefined;
  const parts = diagnostics(question, failure, reference);
  if (disputed) parts.unshift(`Lectern does not do what is expected by ${disputed} either, so the test may be wrong.`);
  else if (answer !== reference) parts.push(...rules(question, failure, reference).map((rule) => `rule: ${rule}`));
  else if (failure.kind === 'wrong-output') parts.push('hint: if this output is right, --update writes it down');
  return parts.join('\n') || undefined;
}

function diagnostics(question: Question, failure: Failure, reference: Answer): string[] {
  const all = reference.diagnostics ?? (reference.outcome === 'refused' ? diagnose(question) : []);
  const errors = all.filter(({ severity }) => severity === 'error');
  const [file] = open(question);
  let shown = failure.kind === 'wrong-diagnostics' ? all : errors;
  if (isReport(question)) {
    // The course stops at one fault, which may be one that Lectern only warns of, or lets pass.
    const codes = codesOfReport(reference.output);
    shown = (codes ? all.filter(({ code }) => codes.test(code)) : errors).slice(0, 1);
  }
  return shown.slice(0, MOST_DIAGNOSTICS).map((diagnostic) => render(diagnostic, file).trimEnd());
}

function rules(question: Question, failure: Failure, reference: Answer): string[] {
  if (isReport(question)) return reportRules(question, reference.output.trim(), failure.actual);
  if (reference.outcome === 'refused') return [];
  return runRules(question, failure);
}
