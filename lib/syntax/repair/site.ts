import { SyntaxFailure } from '../failure.js';
import type { Token } from '../token.js';
import type { Draft } from './draft.js';
import { type Edit, type Repair, textOfKind } from './edit.js';
import type { Trace } from './trace.js';

/** How many tokens past an error a trial reads. It may stumble over the last few, for want of what follows. */
const HORIZON = 120;
const BLURRED = 30;
const LONGEST_COMPLETION = 12;
/** Is in no language, so stops any parse. */
const WALL = '@';

/** A repair, and what came of trying it. */
export interface Trial extends Repair {
  /** The offset of the next error, or infinity if none is in sight. */
  readonly reach: number;
  /** Whether the parse got to a statement after the error and the edits. */
  readonly settles: boolean;
  /** Whether it at least got past the error and the edits, to where a statement can start. */
  readonly resumes: boolean;
  /** How often the layout disagreed with the parse. */
  readonly surprises: number;
  /** By how many tokens it takes the file's blocks further from balance. */
  readonly upset: number;
  /** What the last token that it put in closes. */
  readonly closed: Token | undefined;
}

/** One syntax error with its surroundings. Its numbers are indices of the draft's outline. */
export class Site {
  readonly tokens: readonly Token[];
  /** The token that the grammar could not take. */
  readonly at: number;
  /** Where the statement, or its part after a block, starts. */
  readonly start: number;
  /** The end of the file. */
  readonly last: number;

  constructor(
    readonly draft: Draft,
    readonly failure: SyntaxFailure,
    readonly trace: Trace,
  ) {
    this.tokens = draft.outline;
    this.at = failure.position;
    this.start = trace.boundary.position;
    this.last = this.tokens.length - 1;
  }

  token(index: number): Token {
    return this.tokens[Math.max(0, Math.min(index, this.last))] as Token;
  }

  lineOf(index: number): number {
    return this.draft.setting.source.lineOf(this.token(index).start);
  }

  widthOf(index: number): number {
    return this.draft.setting.indentation.of(this.token(index));
  }

  /** The end of the file counts as a line. */
  startsLine(index: number): boolean {
    return index <= 0 || index >= this.last || this.lineOf(index) > this.lineOf(index - 1);
  }

  lineStart(index: number): number {
    return index >= this.last ? this.last : this.firstOfLine(this.lineOf(index));
  }

  /** The start of the first later line that is indented by at most `width`. */
  nextLine(index: number, width = Number.POSITIVE_INFINITY): number {
    let next = index;
    do {
      next = Math.min(this.last, this.firstOfLine(this.lineOf(next) + 1));
      this.draft.budget--;
    } while (next < this.last && this.widthOf(next) > width);
    return next;
  }

  private firstOfLine(line: number): number {
    const offset = this.draft.setting.source.lineStart(line);
    let [low, high] = [0, this.last];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.token(middle).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The start of the line that this token's is indented under. */
  lineAbove(index: number): number | undefined {
    const width = this.widthOf(index);
    for (let n = index; n >= 0; n = this.lineStart(n) - 1) if (this.widthOf(n) < width) return this.lineStart(n);
    return undefined;
  }

  /** Whether a token repeats the one before it on its line. */
  isDoubled(index: number): boolean {
    return this.token(index).text === this.token(index - 1).text && !this.startsLine(index);
  }

  /** The text from one token up to another. */
  textOf(from: number, to: number): string {
    return this.draft.setting.source.slice({ start: this.token(from).start, end: this.token(to - 1).end });
  }

  upsetBy(edits: readonly Edit[]): number {
    const removed = edits.flatMap(({ from, to }) => this.tokens.slice(from, to));
    const added = edits.flatMap(({ text }) => this.draft.words(text));
    return this.draft.balance.upset(removed, added);
  }

  try(repair: Repair): Trial {
    const edited = repair.edits.at(-1)?.to ?? 0;
    const horizon = Math.min(this.last, Math.max(this.at + HORIZON, edited + BLURRED + 10));
    const { outcome, trace } = this.draft.run(this.tokens, repair.edits, horizon);
    const offset = outcome instanceof SyntaxFailure ? outcome.token.start : Number.POSITIVE_INFINITY;
    const isBlurred = horizon < this.last && offset >= this.token(horizon - BLURRED).start;
    const reach = isBlurred ? Number.POSITIVE_INFINITY : offset;
    const past = Math.max(this.at, repair.edits[0]?.to ?? 0);
    const next = this.token(past);
    const { token: boundary } = trace.boundary;
    const isFar = reach === Number.POSITIVE_INFINITY || (boundary !== undefined && boundary.start > next.start);
    // A statement that is made to end in the middle of its line must be followed by a whole one.
    const settles = isFar || (boundary === next && reach > next.start && (past > this.at || this.startsLine(past)));
    const resumes = settles || (boundary === next && past > this.at);
    // Where the parse got out of all blocks in good order and went on, the file's count is off for another reason.
    const out =
      trace.outermost.find((place) => place > next.start) ??
      (offset > this.token(this.last).start && horizon === this.last ? offset : 0);
    const isOrderly = trace.suspects.filter((suspect) => suspect.offset <= out).length <= this.trace.suspects.length;
    const isBorneOut = out > 0 && isOrderly && reach > this.token(past + 8).start;
    const upset = resumes ? Math.min(this.upsetBy(repair.edits), isBorneOut ? 0 : Number.POSITIVE_INFINITY) : 0;
    return { ...repair, reach, settles, resumes, surprises: trace.suspects.length, upset, closed: trace.closed };
  }

  /** Ever longer texts that the grammar asks for after the tokens before `index`, up to one that ends their statement. */
  *completions(index: number): Iterable<string> {
    const wall = index < this.last ? WALL : '';
    const words: string[] = [];
    while (words.length < LONGEST_COMPLETION) {
      const edit = { from: index, to: index, text: [...words, wall].join(' ') };
      const { outcome, trace } = this.draft.run(this.tokens, [edit], index);
      const isStuckThere = outcome instanceof SyntaxFailure && outcome.position === index + words.length;
      if (!isStuckThere || !outcome.wanted || (wall && trace.boundary.position === outcome.position)) return;
      words.push(textOfKind(outcome.wanted));
      yield words.join(' ');
      for (const [open, close] of this.draft.syntax.recovery.blocks) {
        if (wall && close && open === outcome.wanted) yield `${words.join(' ')} ${close}`;
      }
    }
  }
}
