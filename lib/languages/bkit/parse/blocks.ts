import { quote } from '../../../source/wording.js';
import type { Expectation } from '../../../syntax/cursor.js';
import { COMPARE, unmatchedKeyword } from '../../../syntax/hints.js';
import type { Invalid } from '../../../syntax/node.js';
import type { Landmarks } from '../../../syntax/parser.js';
import type { Token } from '../../../syntax/token.js';
import type { Kind } from '../lexer.js';
import { ExpressionParser } from './expressions.js';

/** The keywords that end or divide a block, each with the one that it belongs to. */
const OPENERS = new Map([
  ['Then', 'If'],
  ['ElseIf', 'If'],
  ['Else', 'If'],
  ['EndIf', 'If'],
  ['EndFor', 'For'],
  ['EndWhile', 'While'],
  ['EndDo', 'Do'],
  ['EndBody', 'Body'],
]);
const STATEMENT_STARTS = ['Var', 'If', 'For', 'While', 'Do', 'Break', 'Continue', 'Return'];
const FUNCTION_PARTS = new Set(['Function', 'Parameter', 'Body']);

/**
 * Keeps track of the blocks that are open, and recovers where their keywords do not pair up. One keyword that is
 * missing or extra upsets every pair around it, so a function gets only one error of this kind.
 */
export abstract class BlockParser extends ExpressionParser {
  protected readonly landmarks: Landmarks<Kind> = {
    terminator: ';',
    boundaries: new Set([...STATEMENT_STARTS, ...OPENERS.keys(), ...FUNCTION_PARTS]),
  };
  /** Whether an error in this function may have upset the pairing of its keywords. */
  protected unpaired = false;
  /** For each open block, the keywords that may end it. */
  private readonly open: (readonly string[])[] = [];
  /** The pairs closed so far in this function. */
  private pairs: { opening: Token; closing: Token }[] = [];

  protected startFunction(): void {
    this.unpaired = false;
    this.pairs = [];
  }

  /** Parses the items of a block up to one of `ends`, or up to where that is evidently missing. */
  protected blockItems<T>(ends: readonly Kind[], item: () => T | undefined): T[] {
    this.open.push(ends);
    const items = this.nested('blocks', () =>
      this.sequence(
        () => this.atBlockEnd(ends),
        () => {
          const { kind } = this.token;
          // A lone `.` is what a lost `End` keyword leaves.
          this.unpaired ||= kind === '.';
          return OPENERS.has(kind) || FUNCTION_PARTS.has(kind) ? this.skipStray() : item();
        },
      ),
    );
    this.open.pop();
    return items;
  }

  private atBlockEnd(ends: readonly Kind[]): boolean {
    const { kind } = this.token;
    // In a `Do` body, a `While` starts a nested loop if `Do` follows its condition, and otherwise ends the body.
    if (kind === 'While') {
      return ends.includes('EndDo')
        ? this.nextBoundary(1) !== 'Do'
        : this.awaits('EndDo') && this.nextBoundary(1) === 'EndDo';
    }
    if (!OPENERS.has(kind)) return kind === 'Function';
    return this.awaits(kind) || (kind.startsWith('End') && this.open.length > 1);
  }

  private awaits(kind: string): boolean {
    return this.open.some((ends) => ends.includes(kind));
  }

  /** The kind of the first keyword of structure, or of `stop`, that is at least `distance` tokens ahead. */
  protected nextBoundary(distance: number, stop?: Kind): string {
    for (let n = distance; ; n++) {
      const { kind } = n === 0 ? this.token : this.peek(n);
      if (kind === 'end-of-file' || kind === stop || this.landmarks.boundaries.has(kind)) return kind;
    }
  }

  /** Reports a keyword that belongs to no open block, and skips it with its condition or punctuation. */
  protected skipStray(): undefined {
    const { kind } = this.token;
    const opener = OPENERS.get(kind);
    const afterElse = kind.startsWith('Else') && this.open.at(-1)?.[0] === 'EndIf';
    const hint = 'end this function with `EndBody.`, and start the next with `Function:`';
    this.losePairing(() => {
      if (afterElse) this.syntaxError('unmatched-keyword', this.token, `${quote(kind)} cannot follow \`Else\``);
      else if (opener) this.syntaxError(...unmatchedKeyword(this.token, opener));
      else this.syntaxError('unmatched-keyword', this.token, `${quote(kind)} cannot stand in a body`, { hint });
    });
    this.advance();
    if (kind === 'ElseIf' || kind === 'Parameter') this.skipUntil(() => false);
    else if (!this.accept(kind === 'Body' ? ':' : '.')) this.quietUntil = this.token.start;
    return undefined;
  }

  /** Parses what stands between a statement's keyword and `resume`. After an error, goes on to read the block. */
  protected header<T>(opening: Token, resume: Kind, rule: () => T): T | Invalid {
    this.skipDoubled();
    const { start } = this.token;
    // Only the head of a `For` is likely to hold a `;`.
    const stop = opening.kind === 'For' ? undefined : ';';
    const resumes = () => this.nextBoundary(0, stop) === resume;
    const whole = () => {
      const parsed = rule();
      if (this.at(resume) || (!resumes() && (this.onNewLine() || !this.at('identifier')))) return parsed;
      return this.fail(this.describeKind(resume), { hint: this.at('=') ? COMPARE : undefined });
    };
    return this.attempt(whole, (): Invalid => {
      const found = resumes();
      this.skipUntil(() => !found && (this.previous.kind === stop || this.onNewLine()));
      return { kind: 'Invalid', start, end: Math.max(start, this.end) };
    });
  }

  /** Consumes a token without which it is still clear what follows. */
  protected expectOrAssume(kind: Kind, expectation?: Expectation): void {
    if (!this.accept(kind)) this.reportMissing(kind, expectation);
  }

  /** keyword . */
  protected close(keyword: Kind, opening: Token, hint?: string): void {
    if (this.at(keyword)) this.pairs.push({ opening, closing: this.token });
    else {
      this.reportUnclosed(keyword, opening, hint);
      // An `End` keyword that no open block awaits was probably meant to be this one.
      if (!this.token.kind.startsWith('End') || this.awaits(this.token.kind)) return;
    }
    this.advance();
    if (!this.onNewLine()) this.skipDoubled();
    this.expectOrAssume('.', { hint: `write ${quote(`${keyword}.`)}` });
  }

  protected reportUnclosed(keyword: Kind, opening: Token, hint?: string): void {
    this.losePairing(() => {
      const span = this.at('end-of-file') ? { start: this.end, end: this.end } : this.token;
      const message = `expected ${quote(keyword)}, but found ${this.describe(this.token)}`;
      const indent = ({ start }: Token) => this.source.position(start).column;
      const suspect = this.pairs.find(
        (pair) =>
          pair.opening.start > opening.start &&
          pair.closing.kind === keyword &&
          indent(pair.closing) === indent(opening) &&
          indent(pair.opening) > indent(opening),
      );
      const notes = [
        { message: `to close this ${quote(opening.kind)}`, span: opening },
        suspect && {
          message: `by the indentation, it is this one that lacks its ${quote(keyword)}`,
          span: suspect.opening,
        },
      ];
      this.syntaxError('unexpected-token', span, message, { notes, hint });
    });
  }

  private skipDoubled(): void {
    if (this.token.kind !== this.previous.kind) return;
    this.syntaxError('unexpected-token', this.token, `${quote(this.token.kind)} is written twice`);
    this.advance();
  }

  private losePairing(report: () => void): void {
    if (!this.unpaired) report();
    this.quietUntil = this.token.start;
    this.unpaired = true;
  }

  /** Skips faulty text, at most up to the next keyword of structure. */
  protected skipUntil(done: () => boolean): void {
    const { start } = this.token;
    while (!this.at('end-of-file') && !this.landmarks.boundaries.has(this.token.kind) && !done()) this.advance();
    this.damage.skipped({ start, end: Math.max(start, this.end) });
    this.quietUntil = this.token.start;
  }
}
