// Lectern's own answer to a question.
import { readerOf } from '../course/printed-tree.js';
import { reportOn } from '../course/report.js';
import { losslessText } from '../files/decode.js';
import { allFunctions, mapDeep, type Rewrite } from '../ir/traverse.js';
import { generate } from '../javascript/generate.js';
import type { Language } from '../languages/language.js';
import { LANGUAGES } from '../languages/registry.js';
import { lower, optimise } from '../pipeline/back-end.js';
import { analyze, parseSource } from '../pipeline/front-end.js';
import { formatToRun } from '../pipeline/host.js';
import { diagnosticOf } from '../run/diagnostic.js';
import { runConnected } from '../run/index.js';
import { type Diagnostic, hasErrors } from '../source/diagnostic.js';
import { SourceFile } from '../source/source-file.js';
import { type Answer, type Compiler, type Limits, type Question, timedOut, tooMuchOutput } from './test-case.js';

/** The front end that reads the question's source, which in a course's kit may be a printed tree. */
export function open({ language, stage, source, path }: Question): [SourceFile, Language] {
  const file = new SourceFile(source, path);
  return [file, LANGUAGES[language].hasReports ? readerOf(file, stage) : LANGUAGES[language]];
}

/** What Lectern finds wrong, up to the question's stage, without running the program. */
export function diagnose(question: Question): Diagnostic[] {
  const [file, language] = open(question);
  const syntaxOnly = ['lex', 'parse', 'ast'].includes(question.stage);
  const { problems } = syntaxOnly ? parseSource(file, language) : analyze(file, language, { needsMain: true });
  return problems.diagnostics().filter(({ phase }) => question.stage !== 'lex' || phase === 'lex');
}

export function lectern(limits: Limits): Compiler {
  return { name: '', answer: (question) => answer(question, limits) };
}

async function answer(question: Question, limits: Limits): Promise<Answer> {
  const { language, stage, source, path } = question;
  if (stage === 'run') return runProgram(question, limits);
  if (LANGUAGES[language].hasReports) {
    const { text, failed } = reportOn(new SourceFile(source, path), stage);
    return { ...verdict(failed), output: `${text}\n` };
  }
  const diagnostics = diagnose(question);
  return { ...verdict(hasErrors(diagnostics)), diagnostics };
}

function verdict(refused: boolean): Answer {
  return { output: '', exitCode: refused ? 1 : 0, outcome: refused ? 'refused' : 'finished' };
}

/** With `rewrites`, it runs a variant of the program, whose IR has had each expression put through each of them. */
export async function runProgram(
  question: Question,
  limits: Limits,
  rewrites: readonly Rewrite[] = [],
): Promise<Answer> {
  const [file, language] = open(question);
  const { program, diagnostics } = lower(file, language, true);
  if (!program) return { ...verdict(true), diagnostics };
  for (const rewrite of rewrites) {
    program.globals = mapDeep(program.globals, rewrite).filter((node) => node.kind === 'declare');
    for (const func of allFunctions(program)) func.body = mapDeep(func.body, rewrite);
  }
  const options = { format: formatToRun(), maxSteps: question.maxSteps } as const;
  const output = generate(optimise(program, options), file, options);
  const { seconds, maxOutput, maxMemory } = limits;
  const timeout = Math.ceil(seconds * 1000);
  const chunks: Uint8Array[] = [];
  const connection = { stdin: question.input, write: (bytes: Uint8Array) => void chunks.push(Buffer.from(bytes)) };
  const { exitCode, error } = await runConnected(output, connection, { timeout, maxOutput, maxMemory });
  const stdout = losslessText(Buffer.concat(chunks));
  if (error?.code === 'time-limit') return { output: stdout, exitCode, stopped: timedOut(seconds) };
  if (error?.code === 'output-limit') return { output: stdout, exitCode, stopped: tooMuchOutput(maxOutput) };
  if (error) diagnostics.push(diagnosticOf(error, file.filename));
  return { output: stdout, exitCode, outcome: error ? 'failed' : 'finished', diagnostics };
}
