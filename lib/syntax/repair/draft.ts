import { SILENT } from '../../source/silent.js';
import { SyntaxFailure } from '../failure.js';
import type { Node } from '../node.js';
import { Parser, type Setting } from '../parser.js';
import { attempt, type Syntax } from '../syntax.js';
import { drain, type Token } from '../token.js';
import { Balance } from './balance.js';
import { type Edit, placed } from './edit.js';
import { Trace } from './trace.js';

/** Tokens that the search may parse, in all its trials, for one file. After that it tries only a few edits for each error. */
const BUDGET = 1_000_000;
/** Tokens that it may parse and check besides, in whole repaired programs. */
const CHECKING_BUDGET = 100_000;
/** A longer program is not checked at all, since too few of its repairs could be. */
const LONGEST_CHECKED = 8000;
const COST_OF_A_TRIAL = 40;
/** How many of the latest surprises in the layout may be the cause of an error. */
const SUSPECTS = 10;
/** Statements this many tokens before an error are kept for its repair. */
const NEAR = 3;

export interface Run<Ast extends Node = Node> {
  outcome: Ast | SyntaxFailure;
  trace: Trace;
  parser: Parser<string>;
}

/** The tokens of a faulty program, as repaired so far. */
export class Draft<Ast extends Node = Node> {
  /** The same tokens, less the statements that have been read and are far from any error, so that a trial is short. */
  outline: Token[];
  readonly balance: Balance;
  budget = BUDGET;
  private checkingBudget = CHECKING_BUDGET;
  private readonly lexed = new Map<string, Token[]>();

  /** The last token is the end of the file. */
  constructor(
    readonly syntax: Syntax<Ast>,
    readonly setting: Setting,
    public tokens: Token[],
  ) {
    this.outline = tokens;
    this.balance = new Balance(syntax.recovery, tokens);
  }

  get isStrained(): boolean {
    return this.budget < BUDGET * 0.8;
  }

  /** Whether the few trials that follow the budget's end have cost as much again. */
  get isExhausted(): boolean {
    return this.budget < -BUDGET;
  }

  /** The tokens of an edit's text. */
  words(text: string): Token[] {
    // A lexer may need more context to know a keyword.
    const asKeyword = (word: Token) => (this.syntax.keywords.includes(word.text) ? { ...word, kind: word.text } : word);
    const words = this.lexed.get(text) ?? drain(this.syntax.lexer(text, SILENT)).map(asKeyword);
    this.lexed.set(text, words);
    return words;
  }

  /** Parses tokens as if they were edited, and as if the file ended at `horizon`. */
  run(tokens: readonly Token[], edits: readonly Edit[] = [], horizon = tokens.length - 1): Run<Ast> {
    const start = tokens[horizon]?.start ?? 0;
    const end: Token = { kind: 'end-of-file', text: '', value: '', start, end: start };
    let [index, edited] = [0, 0];
    let waiting: Token[] = [];
    const next = (): Token => {
      for (let edit = edits[edited]; waiting.length === 0 && edit?.from === index; edit = edits[++edited]) {
        waiting = placed(this.words(edit.text), tokens, edit);
        index = edit.to;
      }
      if (waiting.length > 0) return waiting.shift() ?? end;
      return (index < horizon && tokens[index++]) || end;
    };
    const trace = new Trace(this.setting);
    const parser = new Parser({ next }, this.setting, trace);
    const outcome = attempt(this.syntax, parser);
    // Reading the file once is no part of the search.
    if (edits.length > 0) this.budget -= parser.position + COST_OF_A_TRIAL;
    return { outcome, trace, parser };
  }

  /** Parses up to the next error, and shortens the outline for its repair. Gives nothing if there is none. */
  nextError(): { failure: SyntaxFailure; trace: Trace } | undefined {
    const first = this.run(this.outline);
    if (!(first.outcome instanceof SyntaxFailure)) return undefined;
    const { position } = first.outcome;
    const kept = first.trace.suspects.slice(-SUSPECTS).map((suspect) => suspect.position);
    const isNeeded = new Uint8Array(position).fill(1);
    for (const { from, to, until } of first.trace.spare) {
      if (to < position - NEAR && !kept.some((suspect) => from <= suspect && suspect <= until))
        isNeeded.fill(0, from, to);
    }
    const whole = this.outline;
    this.outline = whole.filter((_, index) => isNeeded[index] !== 0);
    const { outcome, trace } = this.run(this.outline);
    const isSame = outcome instanceof SyntaxFailure && outcome.token.start === first.outcome.token.start;
    if (isSame) return { failure: outcome, trace };
    this.outline = whole;
    return { failure: first.outcome, trace: first.trace };
  }

  /** How much is wrong with the whole program after edits to the outline: infinity if it does not parse, or is not checked. */
  objectionsTo(edits: readonly Edit[]): number {
    const { tokens, outline, setting, budget } = this;
    if (!setting.objections || tokens.length > LONGEST_CHECKED || this.checkingBudget < 0)
      return Number.POSITIVE_INFINITY;
    const inWhole = edits.map((edit) => {
      const from = tokens.indexOf(outline[edit.from] as Token);
      return { ...edit, from, to: edit.from < edit.to ? tokens.indexOf(outline[edit.to - 1] as Token) + 1 : from };
    });
    const { outcome, parser } = this.run(tokens, inWhole);
    this.budget = budget;
    this.checkingBudget -= parser.position;
    if (outcome instanceof SyntaxFailure) return Number.POSITIVE_INFINITY;
    const { error, warning } = parser.findings.counts;
    return error + warning / 2 + setting.objections(outcome);
  }

  /** Makes edits to the outline lasting. */
  apply(edits: readonly Edit[]): void {
    const before = this.outline;
    // Copying a token costs far less than parsing it.
    this.budget -= this.tokens.length / 16;
    for (const edit of edits.toReversed()) {
      const words = placed(this.words(edit.text), before, edit);
      const indexOf = (index: number) => this.tokens.indexOf(this.outline[index] as Token);
      const from = indexOf(edit.from);
      const to = edit.from < edit.to ? indexOf(edit.to - 1) + 1 : from;
      this.balance.change(this.tokens.slice(from, to), words);
      this.tokens = this.tokens.toSpliced(from, to - from, ...words);
      this.outline = this.outline.toSpliced(edit.from, edit.to - edit.from, ...words);
    }
  }
}
