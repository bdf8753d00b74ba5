// The public API. docs/api.md describes it.

import { type FormatResult, formatText } from './editor/format/index.js';
import { compile } from './pipeline/back-end.js';
import { analyze, parseSource } from './pipeline/front-end.js';
import {
  conversing,
  flag,
  open,
  type RunOptions,
  refuseRunLimits,
  requireString,
  runLimits,
  type SourceOptions,
  stepLimit,
  type TranspileOptions,
} from './pipeline/options.js';
import { buildOutputs, type TranspileResult } from './pipeline/outputs.js';
import { callsBehind } from './run/calls/explain.js';
import { diagnosticOf } from './run/diagnostic.js';
import { formatFor, needsIsolation, prepareFor, runCompiled } from './run/index.js';
import { uncompiled } from './run/order.js';
import { TypedInput } from './run/typed-input.js';
import type { Diagnostic } from './source/diagnostic.js';
import type { Node } from './syntax/node.js';

export { courseReport } from './course/report.js';
export type { Diagnostic, Note } from './source/diagnostic.js';
export type { Position } from './source/span.js';
export type { RunOptions, SourceOptions, TranspileOptions, TranspileResult };

/** Checks the syntax only. After an error the tree lacks the faulty parts, or is missing. */
export function parse(source: string, options: SourceOptions): { ast: Node | undefined; diagnostics: Diagnostic[] } {
  const { ast, problems } = parseSource(...open(source, options));
  return { ast, diagnostics: problems.diagnostics() };
}

/** Every error and warning that compiling the program would give. */
export function check(source: string, options: SourceOptions): Diagnostic[] {
  return analyze(...open(source, options), { needsMain: true }).problems.diagnostics();
}

/** Lays the program out in its language's one style. After a syntax error, the text is the source as it was. */
export function format(source: string, options: SourceOptions): FormatResult {
  const [{ filename }, language] = open(source, options);
  return formatText(source, language, filename);
}

/** Compiles to JavaScript. There is no code after an error. */
export async function transpile(source: string, options: TranspileOptions): Promise<TranspileResult> {
  const [file, language] = open(source, options);
  refuseRunLimits(options);
  return buildOutputs(file, language, options);
}

/** What a run has taken. A figure that could not be measured is left out. */
interface Usage {
  /** The program's processor time, without compiling. */
  milliseconds?: number;
  /** The peak of its memory. It is measured in Node, under `timeout`, `maxMemory` or `signal`. */
  bytes?: number;
}

/** Compiles and runs, without touching the host's streams. The exit code is 1 if it does not compile. */
export async function run(
  source: string,
  options: RunOptions,
): Promise<{ stdout: string; exitCode: number; diagnostics: Diagnostic[]; usage: Usage }> {
  const [file, language] = open(source, options);
  const stdin = requireString('stdin', options.stdin ?? '');
  const { read, write } = conversing(options);
  const typed = read && new TypedInput(read);
  const limits = runLimits(options);
  const plain = flag('plain', options.plain);
  const maxSteps = prepareFor(limits, stepLimit(options.maxSteps));
  const settings = { ...formatFor(limits, read !== undefined), plain, maxSteps };
  const order = { text: source, filename: file.filename, language: options.language, options: settings };
  const apart = needsIsolation(limits) ? await uncompiled(order, limits) : undefined;
  const compiled = apart ? undefined : compile(file, language, settings);
  const [output, diagnostics] = [apart ?? compiled?.output, compiled?.diagnostics ?? []];
  if (!output) return { stdout: '', exitCode: 1, diagnostics, usage: {} };
  const ending = await runCompiled(output, stdin, limits, { read: typed?.read, write });
  const { stdout, exitCode, error, usage } = ending;
  diagnostics.push(...(ending.diagnostics ?? []));
  if (error) {
    const finished = { source: file, language, options: settings, limits, stdin: typed ? typed.bytes() : stdin, apart };
    const notes = await callsBehind(ending, finished);
    diagnostics.push(diagnosticOf(error, file.filename, notes));
  }
  return { stdout, exitCode, diagnostics, usage };
}
