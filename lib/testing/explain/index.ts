// Why the right answer is right: Lectern's diagnostic where it has one, and otherwise the rules that bear on it.
import { codesOfReport, reportRules } from '../../course/rules.js';
import { isReport } from '../../course/stages.js';
import type { Rule } from '../../dialect/rules.js';
import { render } from '../../source/render.js';
import { SILENT } from '../../source/silent.js';
import { drain } from '../../syntax/token.js';
import { commonPrefix } from '../difference.js';
import { trimmed } from '../judge.js';
import { diagnose, open } from '../reference.js';
import type { Limits, Question, Trial } from '../test-case.js';
import { printerOf } from './printer.js';

/** `.ts` where the build bundles the sources, and otherwise `.js`. */
declare const MODULE_EXTENSION: string;

const MOST_DIAGNOSTICS = 3;
const MOST_RULES = 2;
const LONGEST_LINE = 100;

export async function explain(trial: Trial, limits: Limits): Promise<string | undefined> {
  const { question, failure, answer, reference, disputed } = trial;
  if (failure.kind === 'no-answer' || reference.stopped) return undefined;
  const parts = diagnostics(trial);
  if (disputed) {
    parts.unshift(`Lectern does not do what ${disputed} says either, so the test may be wrong.`);
  } else if (answer === reference) {
    if (failure.kind === 'wrong-output') parts.push(...(await placeOfDifference(trial, limits)).shown);
  } else if (failure.kind !== 'wrong-output' || (answer.exitCode !== 0 && answer.errors?.trim())) {
    // The rules say what a program means, which has no bearing on a refusal or a crash.
    if (failure.kind === 'timeout' || failure.kind === 'limit' || failure.kind === 'wrong-exit-code') {
      parts.push(...(await runRules(question, undefined)));
    }
  } else if (isReport(question)) {
    const [right, given] = [trimmed(reference.output), failure.actual ?? ''];
    parts.push(...reportRules(question.stage, right, given, commonPrefix(right, given)).map((rule) => `rule: ${rule}`));
  } else if (question.stage === 'run' && reference.outcome !== 'refused') {
    const { shown, line } = await placeOfDifference(trial, limits);
    parts.push(...shown, ...(await runRules(question, line)));
  }
  return parts.join('\n') || undefined;
}

function diagnostics({ question, failure, answer, reference }: Trial): string[] {
  const all = reference.diagnostics ?? (reference.outcome === 'refused' ? diagnose(question) : []);
  const errors = all.filter(({ severity }) => severity === 'error');
  // A warning marks a form that Lectern takes and another compiler may refuse.
  const showsWarnings = failure.kind === 'wrong-diagnostics' || (failure.kind === 'refused' && answer !== reference);
  let shown = showsWarnings ? all : errors;
  if (isReport(question)) {
    // The course stops at one fault, which may be one that Lectern only warns of, or lets pass.
    const codes = codesOfReport(reference.output);
    shown = (codes ? all.filter(({ code }) => codes.test(code)) : errors).slice(0, 1);
  }
  const [file] = open(question);
  return shown.slice(0, MOST_DIAGNOSTICS).map((diagnostic) => render(diagnostic, file).trimEnd());
}

/** The line of the program that prints the first character on which the outputs differ. */
async function placeOfDifference(
  { question, failure, answer, reference }: Trial,
  limits: Limits,
): Promise<{ shown: string[]; line?: number }> {
  const { expected, actual } = failure;
  if (question.stage !== 'run' || expected === undefined || actual === undefined) return { shown: [] };
  const own = answer === reference ? actual : expected;
  const [start, same] = [reference.output.indexOf(own), commonPrefix(expected, actual)];
  const length = start + Math.min(same + 1, own.length);
  const offset =
    start < 0 || own === '' ? undefined : await printerOf(question, reference.output.slice(0, length), limits);
  if (offset === undefined) return { shown: [] };
  const [file] = open(question);
  const line = file.lineOf(offset);
  const text = file.lineText(line).trim();
  const isPlain = text.length <= LONGEST_LINE && !question.edited;
  return { line, shown: isPlain ? [`Line ${line} prints this part: ${text}`] : [] };
}

/** Those that the line meets, and in a shrunk program the others too, since all that is left of it bears on the failure. */
async function runRules(question: Question, line: number | undefined): Promise<string[]> {
  if (question.stage !== 'run') return [];
  const { RULES }: { RULES: Rule[] } = await import(`../../languages/${question.language}/rules${MODULE_EXTENSION}`);
  const [file, language] = open(question);
  const tokens = drain(language.lexer(file.text, SILENT)).filter(({ kind }) => kind !== 'comment');
  const onLine = tokens.filter(({ start }) => file.lineOf(start) === line);
  const met = [onLine, question.edited ? tokens : []].flatMap((chosen) => {
    const code = chosen.map(
      ({ start, text }, n) => file.text.slice(chosen[n - 1]?.end ?? start, start).replace(/\S/g, '') + text,
    );
    return RULES.filter(([sign]) => sign.test(code.join(''))).map(([, rule]) => rule);
  });
  return [...new Set(met)].slice(0, MOST_RULES).map((rule) => `rule: ${rule}`);
}
