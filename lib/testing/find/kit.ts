// A BKIT kit's folder, where a run of the student's suites has left `testcases/N.txt` and `solutions/N.txt`.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isHonoursReport } from '../../course/faults.js';
import { CommandFailure, withFile } from '../../source/failure.js';
import type { Answer, Stage, TestCase } from '../test-case.js';
import { inNaturalOrder, nameOf, readData, readProgram } from './files.js';

/** In the order of their usual numbers, from 100. */
const SUITES = [
  ['LexerSuite.py', 'lex'],
  ['ParserSuite.py', 'parse'],
  ['ASTGenSuite.py', 'ast'],
  ['CheckSuite.py', 'check'],
  ['CodeGenSuite.py', 'run'],
] as const;

/** Answers that only one stage gives. */
const SHAPES: readonly (readonly [RegExp, Stage])[] = [
  [/^(?:.*,)?<EOF>\s*$/s, 'lex'],
  [/^successful\s*$/, 'parse'],
  [/^Program\(\[/, 'ast'],
  [/^(?:Redeclared \w+:|Undeclared \w+:|Type Mismatch In|Type Cannot Be Inferred:|No Entry Point)/, 'check'],
];

export function isKit(folder: string): boolean {
  const has = (name: string) => existsSync(join(folder, name));
  if (!has('testcases') || !(has('solutions') || SUITES.some(([file]) => has(file)))) return false;
  return casesOf(folder).length > 0;
}

function casesOf(folder: string): string[] {
  const cases = join(folder, 'testcases');
  return inNaturalOrder(
    withFile('read', cases, () => readdirSync(cases)).filter((name) => /^[^.].*\.txt$/i.test(name)),
  );
}

/** A stage that is asked for picks its own cases. If the kit seems to have none, all are taken to be of that stage. */
export function kitTests(folder: string, asked: Stage | undefined): TestCase[] {
  const files = casesOf(folder);
  const numbers = new Set(files.map((file) => Number.parseInt(file, 10)));
  const listed = stagesInSuites(folder);
  const cases = files.map((file) => {
    const number = Number.parseInt(file, 10);
    const recorded = recordedAnswer(join(folder, 'solutions', file));
    const shown = SHAPES.find(([shape]) => shape.test(recorded.output))?.[1];
    const stage = listed.get(number) ?? shown ?? usualStage(number, numbers);
    return { path: join(folder, 'testcases', file), recorded, stage };
  });
  if (asked) {
    const sought = asked === 'honours' ? 'check' : asked;
    const hasOwn = cases.some(({ stage }) => stage === sought);
    const own = cases.filter(({ stage = sought }) => !hasOwn || stage === sought);
    return own.map(({ path, recorded }) => kitTest(path, asked, recorded));
  }
  const checking = cases.some(({ recorded }) => isHonoursReport(recorded.output)) ? 'honours' : 'check';
  return cases.map(({ path, recorded, stage }) => {
    if (stage) return kitTest(path, stage === 'check' ? checking : stage, recorded);
    throw new CommandFailure(`cannot tell which stage ${path} tests`, 'name it with --stage');
  });
}

function kitTest(path: string, stage: Stage, recorded: Answer): TestCase {
  const test: TestCase = { name: nameOf(path), path, language: 'bkit', stage, source: '', input: '', recorded };
  try {
    return { ...test, source: readProgram(path) };
  } catch (error) {
    if (error instanceof CommandFailure) return { ...test, unusable: error.message };
    throw error;
  }
}

function recordedAnswer(path: string): Answer {
  try {
    return { output: readData(path).text, exitCode: 0 };
  } catch (error) {
    if (!(error instanceof CommandFailure)) throw error;
    return { output: '', exitCode: 0, stopped: { kind: 'no-answer', message: error.message } };
  }
}

/** The numbers that end the assertions in the suites' files. One that two suites use tells nothing. */
function stagesInSuites(folder: string): Map<number, Stage | undefined> {
  const stages = new Map<number, Stage | undefined>();
  for (const [file, stage] of SUITES) {
    const path = join(folder, file);
    const text = existsSync(path) ? readData(path).text : '';
    for (const [, digits] of text.matchAll(/,\s*(\d+)\s*\)\s*\)[ \t]*(?:#.*)?$/gm)) {
      const number = Number(digits);
      stages.set(number, stages.has(number) && stages.get(number) !== stage ? undefined : stage);
    }
  }
  return stages;
}

/** A suite runs from 101 to 200, or from 400 to 499, so a round number goes by its neighbours. */
function usualStage(number: number, all: ReadonlySet<number>): Stage | undefined {
  const endsSuite = number % 100 === 0 && all.has(number - 1) && !all.has(number - 100);
  const hundred = Math.floor(number / 100) - (endsSuite ? 1 : 0);
  return SUITES[hundred - 1]?.[1];
}
