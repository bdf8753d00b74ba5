// The tests of a whole compiler: one for each topic and sample, and arbitrary programs for what no one thought of.
import { run } from '../../../index.js';
import { narrowed } from '../dialects/dialect.js';
import type { Program } from '../nodes.js';
import { objections } from '../objections.js';
import { filled, type GeneratedTest, type Point } from '../plan.js';
import { Context } from '../programs/context.js';
import { generateProgram } from '../programs/program.js';
import type { Choices } from '../random.js';
import { Deriver } from '../templates/grammar.js';
import { FLOAT, INT, STRING } from '../tree.js';
import { expressionTopics } from './expressions.js';
import { functionTopics } from './functions.js';
import { isPortable, type Portable, type Sample, settled } from './portable.js';
import { readable, Sketch } from './sketch.js';
import { statementTopics } from './statements.js';
import { ALARM, watched } from './watch.js';

const MOST = { lines: 45, columns: 120, output: 400, steps: 5000 };

export interface RunTest extends GeneratedTest {
  /** What it was printed from, unless it is a sample. */
  readonly program?: Program;
}

/** What a program prints, if it breaks no rule and ends soon with 0. */
async function outputOf({ language }: Portable, source: string, stdin?: string) {
  const { stdout, exitCode, diagnostics } = await run(source, { language, stdin, plain: true, maxSteps: MOST.steps });
  return exitCode === 0 && objections(diagnostics).length === 0 ? stdout : undefined;
}

async function fromSource(portable: Portable, source: string, input?: string): Promise<GeneratedTest | undefined> {
  const lines = source.split('\n');
  if (lines.length > MOST.lines || lines.some(({ length }) => length > MOST.columns)) return undefined;
  const expected = (portable.accepts?.(source) ?? true) ? await outputOf(portable, source, input) : undefined;
  return expected?.trim() && expected.length <= MOST.output ? { source, input, expected } : undefined;
}

async function fromTree(portable: Portable, draft: Program): Promise<RunTest | undefined> {
  const { dialect, language } = portable;
  const program = settled(draft, portable);
  const test = isPortable(program, portable) ? await fromSource(portable, dialect.print(program)) : undefined;
  if (!test) return undefined;
  const twin = await run(dialect.print(watched(program)), { language, plain: true });
  return twin.exitCode === 0 && !twin.stdout.includes(ALARM) ? { ...test, program } : undefined;
}

function fromSample(portable: Portable, sample: Sample, choices: Choices) {
  const derive = (text: string) => new Deriver({ rules: { program: [text] } }, choices).derive(undefined, 0).source;
  if (typeof sample === 'string') return fromSource(portable, derive(sample));
  return fromSource(portable, derive(sample.source), derive(sample.input));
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

export function runPoints(portable: Portable, choices: Choices): Point[] {
  const topics = [expressionTopics, statementTopics, functionTopics].flatMap((list) => list(portable));
  const written = topics.map(
    ([name, write]): Point => ({ name, make: () => fromTree(portable, new Sketch(portable, choices).program(write)) }),
  );
  const samples = portable.samples.map(
    (sample): Point => ({ name: JSON.stringify(sample), make: () => fromSample(portable, sample, choices) }),
  );
  const free: Point = { name: 'arbitrary', make: () => fromTree(portable, arbitrary(portable, choices)) };
  const again = choices.shuffled(written).flatMap((point) => [point, free]);
  return filled([...written, ...samples], [free, free, free, ...again]);
}
