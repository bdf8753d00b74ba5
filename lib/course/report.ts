// The texts that the BKIT course's test suites compare, made by the one lexer, parser and checker.

import type * as ast from '../languages/bkit/ast.js';
import { check } from '../languages/bkit/check/program.js';
import { bkit } from '../languages/bkit/index.js';
import type { Fault } from '../languages/bkit/policy.js';
import { tooLarge } from '../pipeline/capacity.js';
import { oneOf, requireString } from '../pipeline/options.js';
import { SILENT } from '../source/silent.js';
import { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { strayByte } from '../syntax/stray-bytes.js';
import { dump } from './dump.js';
import { faultText, isHonours } from './faults.js';
import { isPrintedTree, readerOf } from './printed-tree.js';
import { listTokens, overLimit, parseProgram, parseTree, Verdict } from './syntax.js';

export const STAGES = ['lex', 'parse', 'ast', 'check', 'honours'] as const;
export type CourseStage = (typeof STAGES)[number];

/** What the course expects a student's compiler to print for a program at one stage. */
export function courseReport(source: string, stage: CourseStage): string {
  return reportOn(new SourceFile(requireString('source', source), 'input.bkit'), oneOf('stage', stage, STAGES)).text;
}

export function reportOn(
  source: SourceFile,
  stage: CourseStage,
): { text: string; failed: boolean; node?: Span | undefined } {
  try {
    return { text: runStage(source, stage), failed: false };
  } catch (error) {
    if (error instanceof Verdict) return { text: error.text, failed: true, node: error.node };
    throw error;
  }
}

function runStage(source: SourceFile, stage: CourseStage): string {
  const reason = tooLarge(source, bkit);
  if (reason) throw overLimit(reason);
  const stray = strayByte(source.text, readerOf(source, stage));
  if (stray) throw new Verdict(`Invalid Encoding on line ${source.lineOf(stray.span.start)}: ${stray.message}`);
  if (stage === 'lex') return listTokens(source);
  const isTree = isPrintedTree(source, stage);
  const program = isTree ? parseTree(source) : parseProgram(source, { quotesOnly: stage === 'parse' });
  if (stage === 'parse') return 'successful';
  if (stage === 'ast') return dump(program);
  // A tree's parts are quoted as they were printed, which `dump` cannot do for one that no parser gives.
  checkProgram(program, stage === 'honours', isTree ? (node) => source.slice(node) : dump);
  return '';
}

function checkProgram(program: ast.Program, honours: boolean, print: Parameters<typeof faultText>[1]): void {
  const onFault = (fault: Fault) => {
    if (honours || !isHonours(fault))
      throw new Verdict(faultText(fault, print), 'node' in fault ? fault.node : undefined);
  };
  // Our own diagnostics go unheard, and with them the limits on integers and arrays, which the course does not have.
  check(program, { report: SILENT, needsMain: true }, { waitsForTypes: false, onFault });
}
