// The tests of a whole compiler: one for each topic and sample, and arbitrary programs for what no one thought of.
import { courseReport } from '../../course/report.js';
import { narrowed } from '../../dialect/dialect.js';
import type { Program } from '../../dialect/nodes.js';
import type { Portable, Sample, Subject } from '../../dialect/subject.js';
import { FLOAT, INT, STRING } from '../../dialect/tree.js';
import { run } from '../../index.js';
import { LANGUAGES, type LanguageName } from '../../languages/registry.js';
import { objections } from '../objections.js';
import { filled, type GeneratedTest, type Point } from '../plan.js';
import { Context } from '../programs/context.js';
import { generateProgram } from '../programs/program.js';
import type { Choices } from '../random.js';
import type { Scope } from '../scope.js';
import { Deriver } from '../templates/grammar.js';
import { expressionTopics } from './expressions.js';
import { functionTopics } from './functions.js';
import { isPortable, settled } from './portable.js';
import { readable, Sketch } from './sketch.js';
import { statementTopics } from './statements.js';
import { ALARM, watched } from './watch.js';

const MOST = { lines: 45, columns: 120, output: 400, steps: 5000 };

export interface RunTest extends GeneratedTest {
  /** What it was printed from, unless it is a sample. */
  readonly program?: Program;
}

interface Target {
  readonly language: LanguageName;
  readonly scope: Scope;
}

/** The test, if the program is small, breaks no rule and ends soon with 0. */
async function fromSource(
  { language, scope }: Target,
  draft: string,
  input?: string,
): Promise<GeneratedTest | undefined> {
  const source = scope.adapted(draft);
  const lines = source.split('\n');
  if (lines.length > MOST.lines || lines.some(({ length }) => length > MOST.columns)) return undefined;
  // A student's code generator may count on all that the course's checkers demand.
  if (LANGUAGES[language].hasReports && courseReport(source, 'honours') !== '') return undefined;
  const result = await run(source, { language, stdin: input, plain: true, maxSteps: MOST.steps });
  const expected = result.exitCode === 0 && objections(result.diagnostics).length === 0 ? result.stdout : '';
  return expected.trim() && expected.length <= MOST.output ? { source, input, expected } : undefined;
}

async function fromTree(target: Target, portable: Portable, draft: Program): Promise<RunTest | undefined> {
  const { dialect } = portable;
  const program = settled(draft, portable);
  const test = isPortable(program, portable) ? await fromSource(target, dialect.print(program)) : undefined;
  if (!test) return undefined;
  const twin = await run(dialect.print(watched(program)), { language: target.language, plain: true });
  return twin.exitCode === 0 && !twin.stdout.includes(ALARM) ? { ...test, program } : undefined;
}

function fromSample(target: Target, sample: Sample, choices: Choices) {
  const derive = (text: string) => new Deriver({ rules: { program: [text] } }, choices).derive(undefined, 0).source;
  if (typeof sample === 'string') return fromSource(target, derive(sample));
  return fromSource(target, derive(sample.source), derive(sample.input));
}

/** Of scalars alone, and with no effects inside expressions. The value of a `range`'s counter after it is open. */
function arbitrary(portable: Portable, choices: Choices): Program {
  const { dialect } = portable;
  // So is what a name means before a declaration that hides it.
  const hiding = dialect.declarations === 'anywhere' ? (['hidesGlobals'] as const) : [];
  const scalar = narrowed(dialect, ['arrays', 'arrayValues', 'lists', 'values', 'range', ...hiding], {
    scalars: [INT, ...dialect.scalars.filter((type) => type !== FLOAT && type !== STRING)],
    ordered: [INT],
  });
  const g = new Context(scalar, readable(portable), { nextInt: choices.between });
  return g.with({ pure: true }, () => generateProgram(g, { functions: 1, locals: 2, statements: 3 }));
}

export function runPoints(language: LanguageName, subject: Subject, scope: Scope, choices: Choices): Point[] {
  const target = { language, scope };
  const given = Object.entries(subject.samples).map(
    ([name, sample]): Point => ({ name, make: () => fromSample(target, sample, choices) }),
  );
  const portable = subject.portable && {
    ...subject.portable,
    dialect: narrowed(subject.portable.dialect, scope.lacks),
  };
  if (!portable) return given;
  const topics = [expressionTopics, statementTopics, functionTopics]
    .flatMap((list) => list(portable))
    .filter(([name]) => !portable.omits?.includes(name));
  const written = topics.map(
    ([name, write]): Point => ({
      name,
      make: () => fromTree(target, portable, new Sketch(portable, choices).program(write)),
    }),
  );
  const free: Point = {
    name: 'an arbitrary program',
    make: () => fromTree(target, portable, arbitrary(portable, choices)),
  };
  const again = choices.shuffled(written).flatMap((point) => [point, free]);
  return filled([...written, ...given], [free, free, free, ...again]);
}
