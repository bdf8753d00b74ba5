// Tests of a student's program: pairs of NAME.in and NAME.out, on which Lectern runs it within limits.
import { basename, dirname, extname, resolve, sep } from 'node:path';
import { $printable } from '../../runtime-js/values/printable.js';
import { spellStrayBytes } from '../files/decode.js';
import { readData, readOrdinary, readText } from '../files/read.js';
import { walk } from '../files/walk.js';
import type { LanguageName } from '../languages/registry.js';
import { CommandFailure } from '../source/failure.js';
import { render } from '../source/render.js';
import { commonPrefix, difference } from '../testing/difference.js';
import { Companions, EXPECTED, stemOf } from '../testing/find/companions.js';
import { FolderNotes } from '../testing/find/folder-notes.js';
import { judge } from '../testing/judge.js';
import { diagnose, lectern, open } from '../testing/reference.js';
import type { Account, Question, Result, Settings, TestCase, Verdict } from '../testing/test-case.js';
import type { Unpacked } from './exports/unpack.js';

const MOST_DIAGNOSTICS = 3;

/** No program among the tests is read, so a model solution may lie there. An output alone is a test without input. */
export function findPairs(paths: readonly string[], language: LanguageName): TestCase[] {
  const [notes, companions, tests] = [new FolderNotes(), new Companions(), new Map<string, TestCase>()];
  walk(paths, {
    file(path, isNamed) {
      if (!['.in', ...EXPECTED].includes(extname(path).toLowerCase())) {
        if (isNamed) readOrdinary(path);
        return;
      }
      const [input, output] = [companions.find(path, ['.in']), companions.find(path, EXPECTED)];
      const slip =
        (output ? undefined : companions.nearMiss(path, '.expected')) ??
        (input ? undefined : companions.nearMiss(path, '.in'));
      if (slip || !output) {
        throw new CommandFailure(
          `cannot test with ${path}: ${slip ?? `there is no ${basename(stemOf(path))}.out beside it`}`,
        );
      }
      const { text, raw } = readData(output);
      tests.set(resolve(output), {
        name: stemOf(output).replaceAll(sep, '/'),
        path: output,
        language,
        stage: 'run',
        source: '',
        input: input ? readData(input).text : '',
        expected: { from: basename(output), outcome: 'finished', output: text, rawOutput: raw },
        marking: notes.of(dirname(path)).marking,
      });
    },
  });
  if (tests.size > 0) return [...tests.values()];
  throw new CommandFailure(
    `there are no tests in ${paths.join(', ')}`,
    'a test of a program is a NAME.in and a NAME.out',
  );
}

/** The student's file of that name: the highest, and there one in the very letter case. */
export function findProgram({ files, notes }: Unpacked, wanted: string): string | undefined {
  const folded = (name: string) => `/${name}`.normalize().toLowerCase();
  const rank = (name: string) => 2 * name.split('/').length + (name.endsWith(wanted) ? 0 : 1);
  // Windows hides the `.txt` that Notepad adds.
  const [found, ...others] = ['', '.txt'].flatMap((ending) =>
    [...files]
      .filter((name) => folded(name).endsWith(folded(wanted + ending)))
      .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1)),
  );
  if (others.length > 0) notes.push(`${found} was run, and not ${others.slice(0, 3).join(' or ')}.`);
  return found;
}

export type Examine = (test: TestCase) => Promise<Result>;

/** Gives a verdict instead if the program cannot be run at all. `name` is what its diagnostics call it. */
export function programExaminer(
  path: string,
  name: string,
  language: LanguageName,
  settings: Settings,
): Examine | Verdict {
  let source: string;
  try {
    source = readText(path, readOrdinary(path));
  } catch (error) {
    if (error instanceof CommandFailure) return { kind: 'unreadable', message: error.message.replace(path, name) };
    throw error;
  }
  const program: Question = { language, stage: 'run', source, input: '', path: name };
  if (source.trim() === '') return { kind: 'empty', message: `${name} is empty` };
  const errorsIn = (diagnostics: ReturnType<typeof diagnose>) =>
    diagnostics
      .filter(({ severity }) => severity === 'error')
      .slice(0, MOST_DIAGNOSTICS)
      .map((diagnostic) => render(diagnostic, open(program)[0]).trimEnd())
      .join('\n\n') || undefined;
  const log = errorsIn(diagnose(program));
  if (log) return { kind: 'not-built', message: `${name} does not compile`, log };

  return async (test) => {
    const start = performance.now();
    const answer = await lectern(settings).answer({ ...program, input: test.input });
    const seconds = (performance.now() - start) / 1000;
    // The program chooses its own exit code.
    const wrong = judge(test, { from: '', ...test.expected, exitCode: answer.exitCode }, answer, settings.exact);
    if (!wrong) return { test, status: 'passed', seconds };
    const { kind, message, expected, actual } = wrong;
    const failure: Account = {
      kind,
      message,
      ...(expected !== undefined && actual !== undefined && firstDifference(expected, actual)),
      explanation: errorsIn([...(answer.diagnostics ?? [])]),
    };
    return { test, status: 'failed', seconds, failure };
  };
}

/** One line only, so that a program that prints nothing does not bring out the whole answer. */
function firstDifference(expected: string, actual: string): Pick<Account, 'difference'> {
  const [due, given] = [expected, actual].map((text) => (text === '' ? [] : spellStrayBytes(text).split('\n'))) as [
    string[],
    string[],
  ];
  const n = commonPrefix(due, given);
  const [dueLine, givenLine] = [due[n], given[n]];
  const shown = (line = '') => $printable(line.slice(0, 100)) || '(empty)';
  if (givenLine === undefined)
    return { difference: `The output ends before line ${n + 1}.\nexpected: ${shown(dueLine)}` };
  if (dueLine === undefined)
    return { difference: `The output should end before line ${n + 1}.\nactual:   ${shown(givenLine)}` };
  return { difference: `Line ${n + 1} is the first that differs.\n${difference(dueLine, givenLine)}` };
}
