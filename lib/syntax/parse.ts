// Text to tree. A sound program is read once, straight from its lexer; only a faulty one pays for repair.
import type { Problem, Problems } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import { SyntaxFailure } from './failure.js';
import { Findings } from './findings.js';
import { Indentation } from './indentation.js';
import type { Node } from './node.js';
import { type Observer, Parser, type Setting } from './parser.js';
import type { Damage } from './repair/damage.js';
import { recover } from './repair/recover.js';
import { attempt, type Syntax } from './syntax.js';

function settingOf(source: SourceFile, needsMain: boolean): Setting {
  return { source, indentation: new Indentation(source), needsMain };
}

/** Reads the text as it stands, up to the first token that the grammar cannot take. */
export function parseStrictly<Ast extends Node>(
  syntax: Syntax<Ast>,
  source: SourceFile,
  needsMain = true,
  observer?: Observer,
): { outcome: Ast | SyntaxFailure; found: Problem[]; isSound: boolean } {
  const lexing = new Findings('lex');
  const p = new Parser(syntax.lexer(source.text, lexing), settingOf(source, needsMain), observer);
  const outcome = attempt(syntax, p);
  const isSound = !(outcome instanceof SyntaxFailure) && lexing.counts.error + p.findings.counts.error === 0;
  return { outcome, found: [...lexing.all, ...p.findings.all], isSound };
}

/**
 * After syntax errors, gives the tree of the repaired program, and notes in `damage` what was guessed or left out.
 * The strict parse alone decides whether the text is faulty. Repair can only put better errors in place of its own.
 */
export function parse<Ast extends Node>(
  syntax: Syntax<Ast>,
  problems: Problems,
  damage: Damage,
  needsMain: boolean,
  objections?: Setting['objections'],
): Ast | undefined {
  const { source } = problems;
  const report = (found: Problem[]) => {
    for (const problem of found.sort((a, b) => a.span.start - b.span.start)) problems.add(problem);
  };
  const { outcome, found, isSound } = parseStrictly(syntax, source, needsMain);
  const isStuck = outcome instanceof SyntaxFailure;
  if (!isStuck && isSound) {
    report(found);
    return outcome;
  }
  const repaired = recover(syntax, { ...settingOf(source, needsMain), objections }, damage);
  const isExplained = repaired.found.some(({ severity }) => severity === 'error');
  report(isExplained ? repaired.found : isStuck ? [...found, outcome.asProblem()] : found);
  return repaired.ast;
}
