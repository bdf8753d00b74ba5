// From a class's export to its marks. docs/teachers.md tells it from the teacher's side.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { statsOf } from '../files/walk.js';
import { CommandFailure } from '../source/failure.js';
import { count } from '../source/wording.js';
import { type Exam, gradeClass, inOrder, type StudentSheet } from './class.js';
import { openExport } from './exports/index.js';
import type { Student } from './exports/roster.js';
import { type Filled, Gradebook } from './gradebook.js';
import { Journal } from './journal.js';
import { Output, RESULTS } from './output.js';
import { type Bounds, Sandbox } from './sandbox/index.js';
import { isWithin, realPath } from './sandbox/mounts.js';
import { withScratch } from './scratch.js';

declare const LECTERN_VERSION: string;

export interface Order extends Exam {
  /** The export, and the tests as they were named. */
  readonly submissions: string;
  readonly testPaths: readonly string[];
  /** Missing where the teacher does without a sandbox. */
  readonly sandbox: (Bounds & { readonly exposed: readonly string[] }) | undefined;
  readonly output: string | undefined;
  readonly gradebook: { readonly path: string; readonly column: string | undefined } | undefined;
}

export interface Listener {
  /** Before anything is run or written. It may throw. */
  opened(submissions: number): void;
  progressed(done: number, submissions: number): void;
  remark(text: string): void;
}

export function gradeExport(order: Order, listener: Listener): Promise<StudentSheet[]> {
  refuseOverlaps(order);
  const gradebook = order.gradebook && new Gradebook(order.gradebook.path, order.gradebook.column);
  return withScratch(async (scratch) => {
    const { submissions, strays, close } = await openExport(order.submissions, scratch, order.mostBytes);
    try {
      listener.opened(submissions.length);
      const remarks = strays.length > 0 ? [`passed over, as no student's: ${strays.join(', ')}`] : [];
      const sandbox =
        order.sandbox &&
        new Sandbox(order.sandbox, { secrets: secretsOf(order), exposed: order.sandbox.exposed, scratch });
      const students = inOrder(
        submissions.flatMap(({ students }) => students),
        (student) => student,
      );
      const output = order.output === undefined ? undefined : new Output(order.output, students);
      const conditions = [LECTERN_VERSION, order.task, { ...order.settings, jobs: 0 }, order.sandbox, order.mostBytes];
      const journal = output && new Journal(output.journalFolder, order.tests, conditions);

      let [done, kept] = [0, 0];
      listener.progressed(done, submissions.length);
      const sheets = await gradeClass(submissions, order, { scratch, sandbox, journal }, (own, wasKept) => {
        for (const sheet of own) output?.writePage(sheet);
        if (wasKept) kept++;
        listener.progressed(++done, submissions.length);
      });
      const filled = gradebook?.fill(sheets);
      remarks.push(...(filled ? mismatches(filled) : []), ...commonFate(order, sheets));
      output?.finish(sheets, filled, remarks);
      journal?.discard();
      if (kept > 0) listener.remark(`kept ${count(kept, 'submission')} from the run that was interrupted`);
      for (const remark of remarks) listener.remark(remark);
      if (order.output) listener.remark(`wrote the marks to ${order.output}; open ${join(order.output, 'index.html')}`);
      return sheets;
    } finally {
      close();
    }
  });
}

function secretsOf({ submissions, testPaths, tests, output, gradebook }: Order): string[] {
  // A link among the tests may lead anywhere.
  const folders = tests.flatMap(({ path, expectedPath = path }) =>
    [path, expectedPath].map((each) => dirname(realPath(each))),
  );
  const named = testPaths.filter((path) => statsOf(path)?.isDirectory());
  const results = output === undefined ? [] : RESULTS.map((name) => join(output, name));
  const home = realPath('.');
  // The working folder is hidden anyway, but for the tools in it.
  const wholly = [...new Set([...named.map(realPath), ...folders])].filter((path) => path !== home);
  return [
    submissions,
    ...wholly,
    ...results,
    ...(output !== undefined && realPath(output) !== home ? [output] : []),
    ...(gradebook ? [gradebook.path] : []),
  ];
}

function refuseOverlaps({ submissions, output, gradebook, sandbox }: Order): void {
  const missing = sandbox?.exposed.find((path) => !existsSync(path));
  if (missing !== undefined) throw new CommandFailure(`cannot expose ${missing}: no such file or folder`);
  if (output === undefined) return;
  const places = RESULTS.map((name) => realPath(join(output, name)));
  if (isWithin(realPath(output), realPath(submissions))) {
    throw new CommandFailure(
      `${output} is inside the export, which is never changed`,
      'name a folder outside it after -o',
    );
  }
  const input = [submissions, gradebook?.path].find(
    (path) => path && places.some((place) => isWithin(realPath(path), place)),
  );
  if (input) throw new CommandFailure(`the results would overwrite ${input}`, 'name another folder after -o');
}

function mismatches({ unmatched, unfilled }: Filled): string[] {
  const label = ({ name, id }: Student) => (id ? `${name} (${id})` : name);
  return [
    ...(unmatched.length > 0
      ? [`matched no row of the gradebook, or not one alone: ${unmatched.map(label).join('; ')}`]
      : []),
    ...(unfilled.length > 0 ? [`left as they were in the gradebook, with no submission: ${unfilled.join('; ')}`] : []),
  ];
}

/** Where a whole class fails, the fault is seldom the class's. */
function commonFate({ sandbox }: Order, sheets: readonly StudentSheet[]): string[] {
  if (
    sheets.length < 2 ||
    sheets.some(({ results }) => results.some(({ status }) => status !== 'failed' && status !== 'skipped'))
  )
    return [];
  return [
    `no submission passed any test, so check the commands${sandbox ? '; a tool outside the system and PATH needs --expose' : ''}`,
  ];
}
