// Sorts one compiler's results for the search for causes: by language and stage, and apart from what needs no search.
import type { Question, Result, TestCase } from '../test-case.js';
import { Evidence, type Suspect, suspect } from './evidence.js';

/** A difference in form is one cause if this share of the answers that have a text show it, and at least `FEW`. */
const NEARLY_ALL = 0.6;
const FEW = 3;

export interface Inquiry {
  readonly suspects: readonly Suspect[];
  readonly evidence: Evidence;
  /** Nearly every answer is wrong in form, so one that is wrong only so is as good as right. */
  readonly excusesForm: boolean;
}

const twins = new WeakMap<TestCase, Question>();

/** A refusal that does not count is a failure on the test's sound twin, so that is where its cause lies. */
function twinOf(test: TestCase): Question | undefined {
  if (test.twin !== undefined && !twins.has(test)) twins.set(test, { ...test, source: test.twin });
  return twins.get(test);
}

export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** `inForm` are the groups of answers that are right but for their form, and `unanswered` the failures that tell nothing. */
export function inquiriesInto(results: readonly Result[]) {
  const [inquiries, inForm, unanswered]: [Inquiry[], Result[][], Result[]] = [[], [], []];
  for (const own of groupedBy(results, ({ test }) => `${test.language} ${test.stage}`)) {
    const formal = own.filter(({ failure }) => failure?.symptom?.form);
    const judged = own.filter(({ status, test, failure }) =>
      failure
        ? failure.kind === 'wrong-output'
        : status === 'passed' && test.expected?.output?.trim() !== '' && test.recorded?.output !== '',
    );
    const groups = groupedBy(formal, ({ failure }) =>
      failure?.symptom?.form?.replace(/^white space.*|^spelling.*/, ''),
    );
    const common = groups.filter(({ length }) => length >= Math.max(FEW, NEARLY_ALL * judged.length));
    inForm.push(...common);
    const excused = new Set(common.flat());
    const suspects = own.flatMap((result) => {
      const { failure, test } = result;
      if (!failure || excused.has(result)) return [];
      const question = failure.kind === 'unearned' ? twinOf(test) : test;
      if (question && failure.symptom && failure.kind !== 'no-answer')
        return suspect(result, question, failure.symptom);
      unanswered.push(result);
      return [];
    });
    if (suspects.length === 0) continue;
    const passed = own.filter((result) => result.status === 'passed' || excused.has(result)).map(({ test }) => test);
    inquiries.push({ suspects, evidence: new Evidence(passed, suspects), excusesForm: excused.size > 0 });
  }
  return { inquiries, inForm, unanswered };
}

/** A place in a traceback is one cause. Failures with the same message, or with none, are told apart by their programs. */
export function likelyGroups(suspects: readonly Suspect[], evidence: Evidence): Suspect[][] {
  return groupedBy(suspects, ({ symptom }) => `${symptom.place} ${symptom.gist}`)
    .flatMap((alike) => (alike[0]?.symptom.place ? [alike] : evidence.cover(alike)))
    .map((group) => group.toSorted((a, b) => a.question.source.length - b.question.source.length))
    .sort((a, b) => b.length - a.length);
}
