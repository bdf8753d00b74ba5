// A BKIT kit's folder, where a run of the student's suites has left `testcases/N.txt` and `solutions/N.txt`.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readData } from '../files/read.js';
import { entriesOf } from '../files/walk.js';
import { CommandFailure } from '../source/failure.js';
import { SourceFile } from '../source/source-file.js';
import { isHonoursReport } from './faults.js';
import { isPrintedTree } from './printed-tree.js';
import { reportOn } from './report.js';
import type { Stage } from './stages.js';

export interface KitCase {
  readonly language: 'bkit';
  readonly path: string;
  readonly stage: Stage;
  /** Why its stage is only a guess, so that it cannot be judged. */
  readonly unplaced?: string | undefined;
  /** What the student's compiler left in `solutions/`, or why that cannot be read. */
  readonly solution: string | CommandFailure;
}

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
  [
    /^(?:.*,)?<EOF>\s*$|^(?!Program\(|Type ).*,(?:Error Token |Unclosed String|Illegal Escape In|Unterminated Comment)/s,
    'lex',
  ],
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
  return entriesOf(join(folder, 'testcases')).flatMap(({ name }) => (/\.txt$/i.test(name) ? name : []));
}

/** A stage that is asked for picks its own cases. If the kit seems to have none, all are taken to be of that stage. */
export function kitCases(folder: string, asked: Stage | undefined): KitCase[] {
  const files = casesOf(folder);
  const numbers = new Set(files.map((file) => Number.parseInt(file, 10)));
  const listed = stagesInSuites(folder);
  const cases = files.map((file) => {
    const number = Number.parseInt(file, 10);
    const solution = readSolution(join(folder, 'solutions', file));
    const path = join(folder, 'testcases', file);
    const stage = placed(path, solution, listed.get(number), usualStage(number, numbers));
    return { language: 'bkit' as const, path, solution, stage };
  });
  if (asked) {
    const sought = asked === 'honours' ? 'check' : asked;
    const hasOwn = cases.some(({ stage }) => stage === sought);
    return cases.filter(({ stage = sought }) => !hasOwn || stage === sought).map((own) => ({ ...own, stage: asked }));
  }
  const hasHonours = cases.some(({ solution }) => typeof solution === 'string' && isHonoursReport(solution));
  return cases.map(({ stage, ...rest }) => {
    if (stage) return { ...rest, stage: stage === 'check' && hasHonours ? 'honours' : stage };
    const unplaced = 'neither a suite, its answer nor its number tells its stage; name its file with --stage';
    return { ...rest, stage: 'check', unplaced };
  });
}

/** The case whose input or answer a file is, if it is a kit's. */
export function kitCaseAt(path: string, asked: Stage | undefined): KitCase | undefined {
  const folder = join(path, '..', '..');
  if (!['testcases', 'solutions'].includes(basename(dirname(resolve(path)))) || !isKit(folder)) return undefined;
  const found = kitCases(folder, undefined).find((each) => basename(each.path) === basename(path));
  return found && asked ? { ...found, stage: asked, unplaced: undefined } : found;
}

/** Suites share numbers, and the last to run leaves its files. So the answer's form counts most, and the usual numbers least. */
function placed(
  path: string,
  answer: string | CommandFailure,
  listed: Stage | undefined,
  usual: Stage | undefined,
): Stage | undefined {
  if (typeof answer !== 'string' || listed === 'run') return listed ?? usual;
  const known = SHAPES.find(([shape]) => shape.test(answer))?.[1] ?? (isHonoursReport(answer) ? 'check' : listed);
  if (known) return known;
  const source = readSolution(path);
  if (typeof source !== 'string' || usual === 'run') return usual;
  if (answer.startsWith('Error on line')) return usual === 'ast' || usual === 'check' ? usual : 'parse';
  if (usual === 'check') return usual;
  const file = new SourceFile(source, path);
  if (answer === '' && !reportOn(file, 'check').failed) return 'check';
  const isLexical = /^(?:Error Token|Unclosed String|Illegal Escape|Unterminated Comment)/.test(answer);
  // Of a program that parses, a parser says only `successful`, or a piece that its lexer stumbles on.
  if (usual === 'parse') {
    const fits = isLexical || reportOn(file, 'parse').failed || (answer !== '' && source.includes(answer));
    return fits && !isPrintedTree(file, 'check') ? usual : undefined;
  }
  if (isLexical) return usual ?? 'lex';
  return answer === '' ? undefined : usual;
}

function readSolution(path: string): string | CommandFailure {
  try {
    return readData(path).text;
  } catch (error) {
    if (error instanceof CommandFailure) return error;
    throw error;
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
