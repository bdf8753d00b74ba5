// Compares an answer with what is expected of it.
import { isDeepStrictEqual } from 'node:util';
import { rightReports, withoutTokenNumbers } from '../course/disputes.js';
import { isReport } from '../course/stages.js';
import { SourceFile } from '../source/source-file.js';
import { summarise } from './find/comments.js';
import type { Answer, Expectation, Failure, Question } from './test-case.js';

/** What Lectern's answer asks of another compiler. */
export function expectationFrom(question: Question, { outcome, output, exitCode }: Answer): Expectation {
  const from = 'Lectern';
  if (isReport(question)) return { from, output, byLines: true };
  return question.stage !== 'run' || outcome === 'refused' ? { from, outcome } : { from, outcome, output, exitCode };
}

/** `expected.exitCode` is 0 where it is missing. */
export function judge(question: Question, expected: Expectation, answer: Answer, exact: boolean): Failure | undefined {
  if (answer.stopped) return answer.stopped;
  if (answer.isKits && answer.exitCode !== 0) return { kind: 'crashed', message: 'ended with an exception' };
  return (
    wrongOutcome(question, expected, answer) ??
    wrongDiagnostics(expected, answer) ??
    wrongOutput(question, expected, answer, exact) ??
    wrongEnding(expected, answer)
  );
}

/** The ways to end that are worth more than the difference in output that they cause. */
function wrongOutcome(question: Question, { outcome, exitCode = 0 }: Expectation, answer: Answer): Failure | undefined {
  const foreign = answer.outcome === undefined;
  const isOwnCode = outcome === 'finished' && answer.exitCode === exitCode;
  // With these codes a shell says that it could not run the command, which refuses no program.
  if (foreign && !isOwnCode && (answer.exitCode === 126 || answer.exitCode === 127)) {
    return { kind: 'no-answer', message: `could not be run (exit code ${answer.exitCode})` };
  }
  if (answer.signal && !isOwnCode && outcome !== 'failed') {
    return { kind: 'crashed', message: `crashed with ${answer.signal}` };
  }
  if (outcome === 'refused') {
    if (foreign ? answer.exitCode !== 0 : answer.outcome === 'refused') return undefined;
    return { kind: 'accepted', message: 'accepted a program that must be refused' };
  }
  if (outcome === undefined) {
    const silent = answer.exitCode !== 0 && answer.output === '';
    return silent ? { kind: 'crashed', message: `gave no report, and exit code ${answer.exitCode}` } : undefined;
  }
  if (answer.outcome === 'refused') return { kind: 'refused', message: 'Lectern refuses the program' };
  if (outcome === 'failed') return undefined;
  if (answer.outcome === 'failed') return { kind: 'crashed', message: 'ended with a run-time error' };
  if (!foreign || answer.exitCode === 0 || isOwnCode || (question.stage === 'run' && answer.output !== ''))
    return undefined;
  const verb = question.stage === 'run' ? 'refused or failed on' : 'refused';
  return { kind: 'refused', message: `${verb} a correct program, with exit code ${answer.exitCode}` };
}

function wrongDiagnostics({ diagnostics }: Expectation, answer: Answer): Failure | undefined {
  if (!diagnostics || !answer.diagnostics) return undefined;
  const inOrder = (lines: readonly string[]) =>
    lines.toSorted((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10) || (a < b ? -1 : 1)).join('\n');
  // A later Lectern may warn of more, which must not fail a test that says nothing of warnings.
  const namesWarnings = diagnostics.some((line) => line.includes(': warning '));
  const judged = answer.diagnostics.filter(({ severity }) => namesWarnings || severity !== 'warning');
  const [expected, actual] = [inOrder(diagnostics), inOrder(judged.map(summarise))];
  return expected === actual
    ? undefined
    : { kind: 'wrong-diagnostics', message: 'wrong diagnostics', expected, actual };
}

function wrongOutput(
  question: Question,
  expectation: Expectation,
  answer: Answer,
  exact: boolean,
): Failure | undefined {
  const { output, rawOutput = output, byLines } = expectation;
  if (output === undefined || rawOutput === undefined) return undefined;
  const comparable = (text: string) =>
    !exact ? trimmed(text.replaceAll('\r\n', '\n')) : byLines ? text.replace(/\n$/, '') : text;
  // Python reads CRLF as LF. A report's own last newline is ours, and no part of what a kit expects.
  const asKit = (text: string, isOurs: boolean) =>
    text.replaceAll('\r\n', '\n').replace(/\n$/, byLines && (isOurs || !isReport(question)) ? '' : '\n');
  const due = (text: string) => (answer.isKits ? asKit(text, true) : comparable(text));
  const expected = due(output);
  let actual = answer.isKits ? asKit(answer.output, false) : comparable(answer.output);
  if (actual === expected || actual === due(rawOutput)) return undefined;
  if (isReport(question) && question.stage !== 'run' && !answer.outcome) {
    const file = new SourceFile(question.source, question.path);
    const rights = rightReports(file, question.stage, actual).map((report) => due(`${report}\n`));
    // A file that disagrees with Lectern has the last word.
    if (rights[0] === expected && rights.includes(actual)) return undefined;
    if (question.stage === 'lex') actual = withoutTokenNumbers(actual, expected);
  }
  const ending =
    question.stage === 'run' && wrongEnding(expectation, answer) ? `, and exit code ${answer.exitCode}` : '';
  const cause = expectation.from === 'Lectern' || answer.isKits ? '' : causeInSaving(expected, actual);
  return {
    kind: 'wrong-output',
    message: `wrong ${isReport(question) ? 'report' : 'output'}${ending}${cause}`,
    expected,
    // A lexer may stumble on white space itself.
    actual:
      !exact && !answer.isKits && actual.endsWith('Error Token')
        ? answer.output.replace(/(?<=Token .)\r?\n$/s, '')
        : actual,
  };
}

/** Without a byte-order mark, and plain white space at its ends. A form feed or the like may be the very mistake. */
export function trimmed(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(/^\uFEFF?[ \t\r\n]*/, '');
}

/** What an editor may have done to the file that holds the expected output. */
function causeInSaving(expected: string, actual: string): string {
  const isUtf8 = (text: string) => !/[\0\p{Cs}]/u.test(text);
  if (!isUtf8(expected) && isUtf8(actual)) return '; what is expected is not UTF-8, so save its file as UTF-8';
  const bare = (text: string) => text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  return isDeepStrictEqual(bare(expected), bare(actual)) ? '; only the ends of the lines differ' : '';
}

function wrongEnding({ outcome, exitCode = 0 }: Expectation, answer: Answer): Failure | undefined {
  if (outcome === 'failed' && (answer.outcome ? answer.outcome !== 'failed' : answer.exitCode === 0)) {
    return { kind: 'wrong-exit-code', message: 'ended normally, where a run-time error is due' };
  }
  if (outcome !== 'finished' || answer.exitCode === exitCode) return undefined;
  return { kind: 'wrong-exit-code', message: `ended with exit code ${answer.exitCode}, where ${exitCode} is due` };
}
