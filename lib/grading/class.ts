// Grades each submission of an export: unpacks it, builds it, and puts the tests to it.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import type { LanguageName } from '../languages/registry.js';
import { Examiner, NO_COMMAND } from '../testing/run.js';
import { type Budget, shrinkFailures } from '../testing/shrink/failures.js';
import type { Result, Settings, Sheet, TestCase, Verdict } from '../testing/test-case.js';
import { absentCompiler, Workplace } from './compilers.js';
import { arrange } from './exports/arrange.js';
import type { Student, Submission } from './exports/roster.js';
import { makeLinks, type Unpacked, unpack } from './exports/unpack.js';
import type { Journal, Outcome } from './journal.js';
import { type Examine, findProgram, programExaminer } from './programs.js';
import type { Sandbox } from './sandbox/index.js';
import { removeTree } from './scratch.js';
import { sit } from './sitting.js';

export interface ProgramTask {
  readonly program: string;
  readonly language: LanguageName;
}

export interface CompilerTask {
  readonly command: string;
  readonly build: string | undefined;
  readonly buildSeconds: number;
  readonly shrinking: Budget | undefined;
}

export interface Exam {
  readonly tests: readonly TestCase[];
  readonly task: ProgramTask | CompilerTask;
  readonly settings: Settings;
  /** The most that a submission may unpack to. */
  readonly mostBytes: number;
}

export interface Means {
  readonly scratch: string;
  readonly sandbox: Sandbox | undefined;
  readonly journal: Journal | undefined;
}

export interface StudentSheet extends Sheet {
  readonly student: Student;
}

/** In the order of their names, with numbers by their value. */
export function inOrder<T>(items: readonly T[], studentOf: (item: T) => Student): T[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return items.toSorted(
    (a, b) => compare(studentOf(a).name, studentOf(b).name) || compare(studentOf(a).id, studentOf(b).id),
  );
}

/** `onDone` is given the sheets of a submission's authors, and whether an earlier run had finished them. */
export async function gradeClass(
  submissions: readonly Submission[],
  exam: Exam,
  { scratch, sandbox, journal }: Means,
  onDone: (sheets: StudentSheet[], wasKept: boolean) => void,
): Promise<StudentSheet[]> {
  const examiner = new Examiner(exam.settings);
  const queue = inOrder(submissions, ({ students }) => students[0]);
  const all = await pLimit(exam.settings.jobs).map(queue, async ({ students, entries, notes }) => {
    const own = mkdtempSync(join(scratch, 'submission-'));
    try {
      const unpacked = await unpack(entries, join(own, 'work'), own, exam.mostBytes);
      const key = [students, unpacked.digest];
      const kept = journal?.read(key);
      const outcome =
        kept ?? (await grade(unpacked, exam, examiner, (root) => new Workplace(root, join(own, 'program'), sandbox)));
      if (!kept) journal?.write(key, outcome);
      const sheets = students.map((student) => ({
        ...outcome,
        notes: [...notes, ...outcome.notes],
        student,
        id: student.id,
        compiler: { ...NO_COMMAND, name: student.name },
      }));
      onDone(sheets, kept !== undefined);
      return sheets;
    } finally {
      removeTree(own);
    }
  });
  return inOrder(all.flat(), ({ student }) => student);
}

async function grade(
  unpacked: Unpacked,
  { tests, task, settings }: Exam,
  examiner: Examiner,
  workplaceAt: (root: string) => Workplace,
): Promise<Outcome> {
  const { notes } = unpacked;
  if ('program' in task) {
    const missing = { kind: 'no-program', message: `no ${task.program} was handed in` } as const;
    const name = findProgram(unpacked, task.program);
    const found =
      unpacked.verdict ??
      (name ? programExaminer(join(unpacked.folder, name), name, task.language, settings) : missing);
    return { ...(await gradeProgram(tests, found)), notes };
  }

  const absent = (verdict: Verdict) => {
    const compiler = absentCompiler(task.command, verdict);
    return (test: TestCase) => examiner.examine(test, compiler);
  };
  if (unpacked.verdict) return { ...(await notRun(tests, unpacked.verdict, absent)), notes };
  const root = arrange(unpacked, [task.build ?? '', task.command]);
  makeLinks(unpacked);
  const workplace = workplaceAt(root);
  try {
    const unbuilt = task.build === undefined ? undefined : await workplace.build(task.build, task.buildSeconds);
    if (unbuilt) return { ...(await notRun(tests, unbuilt, absent)), notes };
    const compiler = workplace.compiler(task.command, settings);
    const review = async (results: readonly Result[]) =>
      task.shrinking && shrinkFailures([{ compiler, results }], settings, task.shrinking);
    return { ...(await sit(tests, { examine: (test) => examiner.examine(test, compiler), absent, review })), notes };
  } finally {
    workplace.close();
  }
}

export function gradeProgram(tests: readonly TestCase[], found: Examine | Verdict): Promise<Omit<Outcome, 'notes'>> {
  const absent = ({ message }: Verdict): Examine => {
    const failure = { kind: 'no-answer', message: `not run: ${message}` } as const;
    return async (test) => ({ test, status: 'failed', seconds: 0, failure });
  };
  return typeof found === 'function' ? sit(tests, { examine: found, absent }) : notRun(tests, found, absent);
}

async function notRun(tests: readonly TestCase[], verdict: Verdict, absent: (verdict: Verdict) => Examine) {
  return { results: await Promise.all(tests.map(absent(verdict))), verdict };
}
