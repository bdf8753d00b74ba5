// Groups a compiler's failures by their cause. docs/students.md says how.
import type { Finding, Result, Shrunk } from '../test-case.js';
import { groupedBy, inquiriesInto, likelyGroups } from './inquiry.js';

export interface Cause {
  /** One line. It names no test, so that the causes of several compilers can be compared by it. */
  readonly title: string;
  /** In the order of the tests. */
  readonly results: readonly Result[];
  /** The one to show: the test that was shrunk, or else the shortest. */
  readonly example: Result;
  readonly shrunk?: Shrunk | undefined;
  /** The answers are right but for their form. */
  readonly isOfForm?: boolean;
}

/** The causes of one compiler's failures, the commonest first. Give it the passed results too, which clear what they meet. */
export function causesOf(results: readonly Result[]): Cause[] {
  const { inquiries, inForm, unanswered } = inquiriesInto(results);
  const order = new Map(results.map((result, n) => [result, n]));
  const causeOf = (group: readonly Result[], finding?: Finding): Cause[] => {
    const isIndirect = ({ failure }: Result) => Number(failure?.kind === 'unearned');
    const [shortest] = group.toSorted(
      (a, b) => isIndirect(a) - isIndirect(b) || a.test.source.length - b.test.source.length,
    );
    const example = group.find(({ test }) => test.name === finding?.from) ?? shortest;
    if (!example) return [];
    const sorted = group.toSorted((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    return [{ title: titleOf(example, finding), results: sorted, example, shrunk: finding?.shrunk }];
  };
  const findings = new Set(results.flatMap(({ findings = [] }) => findings));
  const unshrunk = inquiries.flatMap(({ suspects, evidence }) =>
    likelyGroups(
      suspects.filter(({ result }) => !result.findings?.length),
      evidence,
    ),
  );
  const ofForm = (cause: Cause) => {
    const title = `the answers differ only in form: ${cause.example.failure?.symptom?.form}`;
    return { ...cause, title, isOfForm: true };
  };
  return [
    ...inForm.flatMap((group) => causeOf(group)).map(ofForm),
    ...[...findings].flatMap((finding) =>
      causeOf(
        results.filter(({ findings }) => findings?.includes(finding)),
        finding,
      ),
    ),
    ...unshrunk.flatMap((group) => causeOf(group.map(({ result }) => result))),
    ...groupedBy(unanswered, ({ failure }) => failure?.message.replace(/^cannot read .*: /, '')).flatMap((group) =>
      causeOf(group),
    ),
  ].sort((a, b) => b.results.length - a.results.length);
}

function titleOf({ test, failure: own }: Result, finding: Finding | undefined): string {
  const { message = '', symptom, kind } = finding?.shrunk.failure ?? own ?? {};
  if (symptom?.place) return `${symptom.said}, at ${symptom.place}`;
  if (symptom?.said) return `${message}: ${symptom.said}`;
  return test.point && kind !== 'no-answer' && kind !== 'unusable'
    ? `${message}, on the point: ${test.point}`
    : message;
}
