// Reduces a program on which a compiler fails. Lectern vets each smaller one first, so the slow compiler sees few.

import { spellStrayBytes } from '../../files/decode.js';
import { applyEdits } from '../../source/edits.js';
import { SourceFile } from '../../source/source-file.js';
import { accountOf } from '../account.js';
import { symptomOf } from '../causes/symptom.js';
import { expectationFrom, judge } from '../judge.js';
import type { Answer, Compiler, Question, Settings, Shrunk, Symptom, Trial } from '../test-case.js';
import { type Pass, stretches } from './edits.js';
import { Outline } from './outline.js';
import { removeParts, unwrapStatements } from './removals.js';
import {
  dropParameters,
  inlineFunctions,
  inlineVariables,
  replaceMain,
  useLiterals,
  useOperands,
} from './substitutions.js';
import * as text from './text-passes.js';
import { Vetting } from './vetting.js';

export interface Effort {
  /** For the whole search. */
  readonly seconds: number;
  /** For one run of the compiler. */
  readonly secondsEach: number;
  readonly onProgress: (source: string) => void;
  /** Is told of each smaller program on which the compiler is right. */
  readonly onPass?: (question: Question) => void;
  /** Whether a smaller program may fail for another cause, which is known already. */
  readonly strays?: (question: Question, symptom: Symptom) => boolean;
}

/** Each group runs only once those before it find nothing more. */
const TREE_PASSES = [
  [text.removeComments, removeParts, unwrapStatements],
  [useOperands, dropParameters, inlineFunctions, replaceMain, inlineVariables],
  [useLiterals, text.shortenTexts],
];
/** Cutting tokens out of a sound program would lead to forms that only Lectern allows, such as a missing `;`. */
const FAULTY_PASSES = [...TREE_PASSES.slice(0, 1), [text.removeLines], ...TREE_PASSES.slice(1), [text.removeTokens]];
const LEXER_PASSES = [
  [text.removeLines, text.removeComments, text.removeTokens],
  [text.shortenTexts, text.removeCharacters],
];
/** A program of more lines than this has its short blocks folded. */
const FEW_LINES = 6;

/** Gives the reason where it cannot. */
export async function shrink(
  test: Question,
  compiler: Compiler,
  settings: Settings,
  effort: Effort,
): Promise<Shrunk | string> {
  const vetting = await Vetting.of(test, effort.secondsEach, settings);
  if (!vetting) return 'Lectern has no answer for the program';
  const first = await trial(vetting.original, vetting.reference, compiler, settings);
  if (!first) return 'given a copy of the program, the command agrees with Lectern';

  const search = new Search(first, vetting, compiler, settings, effort);
  await search.run();
  // The search may have been less patient than the test.
  const { question, reference: right } = search.best;
  const best =
    first.failure.kind === 'timeout'
      ? await trial({ ...question, seconds: undefined }, right, compiler, settings)
      : search.best;
  if (!best) return 'the command is slow on the smaller programs, but ends';
  const failure = await accountOf(best, settings);
  return { source: question.source, input: spellStrayBytes(question.input), failure, unfinished: search.isLate };
}

export async function trial(
  question: Question,
  reference: Answer,
  compiler: Compiler,
  { exact }: Settings,
): Promise<Trial | undefined> {
  const answer = await compiler.answer(question);
  const failure = judge(question, expectationFrom(question, reference), answer, exact);
  return failure && { question, reference, answer, failure };
}

class Search {
  best: Trial;
  isLate = false;
  private outline: Outline;
  private readonly deadline: number;
  private readonly symptom: string;
  /** Whether each program so far was fit to be put to the compiler. */
  private readonly tried = new Map<string, boolean>();

  constructor(
    private readonly first: Trial,
    private readonly vetting: Vetting,
    private readonly compiler: Compiler,
    private readonly settings: Settings,
    private readonly effort: Effort,
  ) {
    this.best = first;
    this.outline = Outline.of(first.question);
    this.deadline = performance.now() + effort.seconds * 1000;
    this.symptom = symptomOf(first).words;
  }

  async run(): Promise<void> {
    const { question } = this.first;
    await this.vetting.closePoints(this.first);
    await this.attempt({ ...question, source: new SourceFile(question.source, '').text });
    const groups = question.stage === 'lex' ? LEXER_PASSES : this.outline.parses ? TREE_PASSES : FAULTY_PASSES;
    for (let level = 0; level < groups.length && !this.isLate; ) {
      const before = this.best;
      for (const pass of groups[level] ?? []) await this.exhaust(pass);
      await this.shortenInput();
      level = this.best === before ? level + 1 : 0;
    }
    await this.exhaust(text.removeBlankLines);
    await this.exhaust(text.removeMargin);
    await this.exhaust((outline) =>
      outline.text.trim().split('\n').length > FEW_LINES ? text.foldBlocks(outline) : [],
    );
  }

  /** After a success it goes on from the same place in the new list of moves, as those before it would mostly fail again. */
  private async exhaust(pass: Pass): Promise<void> {
    let moves = pass(this.outline);
    for (let n = 0; n < moves.length && !this.isLate; ) {
      const before = this.best;
      for (const edits of moves[n]?.() ?? []) {
        const source = applyEdits(this.outline.text, edits);
        if (!isSmaller(source, this.outline.text)) continue;
        if (await this.attempt({ ...before.question, source: dressedLike(before.question.source, source) })) break;
      }
      if (this.best === before) n++;
      else moves = pass(this.outline);
    }
  }

  private async shortenInput(): Promise<void> {
    const { question } = this.best;
    const lines = question.input.match(/[^\n]*\n|[^\n]+/g) ?? [];
    for (const [from, to] of stretches(lines.length)) {
      await this.attempt({ ...question, input: lines.toSpliced(from, to - from).join('') });
      if (this.best.question !== question) return this.shortenInput();
    }
  }

  /** Makes it the best so far if the compiler fails on it in the same way. Gives whether the compiler was asked. */
  private async attempt(question: Question): Promise<boolean> {
    const { best, vetting, effort } = this;
    if (question.source === best.question.source && question.input === best.question.input) return false;
    const key = `${question.input}\0${question.source}`;
    const known = this.tried.get(key);
    if (known !== undefined) return known;
    this.isLate ||= performance.now() > this.deadline;
    const reference = this.isLate ? undefined : await vetting.answer(question, this.outline.parses);
    this.tried.set(key, reference !== undefined);
    if (!reference) return false;
    const found = await trial(question, reference, this.compiler, this.settings);
    if (!found) effort.onPass?.(question);
    if (!found) return true;
    const symptom = symptomOf(found);
    if (symptom.words !== this.symptom || effort.strays?.(question, symptom)) return true;
    if (!(await vetting.isSettled(found))) return false;
    this.best = found;
    await vetting.closePoints(found);
    this.outline = Outline.of(question);
    effort.onProgress(question.source);
    return true;
  }
}

/** With the byte-order mark and the line endings of a program that fails only with them. */
function dressedLike(model: string, source: string): string {
  return (
    (model.startsWith('\uFEFF') ? '\uFEFF' : '') + (model.includes('\r\n') ? source.replaceAll('\n', '\r\n') : source)
  );
}

/** Fewer words and signs, else fewer names, else fewer characters. */
function isSmaller(source: string, than: string): boolean {
  const measures = [/[\w.]+|"[^"\n]*"|\S/g, /\b(?![Tt]rue\b|[Ff]alse\b)[A-Za-z]\w*/g, /./gs, /\n/g];
  for (const pattern of measures) {
    const difference = (source.match(pattern)?.length ?? 0) - (than.match(pattern)?.length ?? 0);
    if (difference !== 0) return difference < 0;
  }
  return false;
}
