// The compiler as a runner or a Web Worker has it. scripts/compiler-text.js bundles this file into a text to send there.
import type { Program } from '../../runtime-js/limits/compiling.js';
import type { Generated, GenerateOptions } from '../javascript/generate.js';
import { LANGUAGES, type LanguageName } from '../languages/registry.js';
import { compile } from '../pipeline/back-end.js';
import { refuseIfTooLarge } from '../pipeline/capacity.js';
import type { Diagnostic, Note } from '../source/diagnostic.js';
import { Problems } from '../source/problems.js';
import { SourceFile } from '../source/source-file.js';
import type { Site } from './calls/notes.js';
import { traceCalls } from './calls/trace.js';
import type { RunError } from './diagnostic.js';

/** What to compile, as plain data. */
export interface Order {
  readonly text: string;
  readonly filename: string;
  readonly language: LanguageName;
  readonly options: GenerateOptions;
  /** The bytes that compiling may take. */
  readonly heap: number | undefined;
  /** Asks for the calls behind this error of an earlier run, or for the replay that finds them. */
  readonly explains?: RunError;
}

/** What the host learns of the compiling. */
export interface Report {
  readonly diagnostics?: Diagnostic[];
  readonly notes?: Note[];
  readonly sites?: Site[];
}

export function fulfil(order: Order): { program?: Program | undefined; report: Report } {
  const source = new SourceFile(order.text, order.filename);
  const language = LANGUAGES[order.language];
  if (order.explains) {
    const trace = traceCalls(source, language, order.explains, order.options);
    return 'notes' in trace ? { report: trace } : { program: programOf(trace.replay), report: { sites: trace.sites } };
  }
  const problems = new Problems(source);
  problems.attempt(() => refuseIfTooLarge(source, language, problems.reporter('lex'), order.heap));
  if (problems.hasErrors) return { report: { diagnostics: problems.diagnostics() } };
  const { output, diagnostics } = compile(source, language, order.options);
  return { program: output && programOf(output), report: { diagnostics } };
}

function programOf({ code, stackSizeMb, suspects }: Generated): Program {
  return { code, stackSizeMb, suspects };
}
