import type { Details, Reporter } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { closest } from '../source/suggest.js';
import { quote } from '../source/wording.js';
import { notAKeyword } from './hints.js';
import type { CommonKind, Token, TokenSource } from './token.js';

/** Unwinds to the nearest point of recovery. The error has been reported by then. */
export class SyntaxFailure {}

export interface Expectation extends Details {
  /** The token that opened what the expected one closes. */
  closes?: Token | undefined;
  /** Names the expected thing better than its kind does: `a parameter's name`. */
  what?: string;
}

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  identifier: 'a name',
  'int-literal': 'an integer',
  'float-literal': 'a number',
  'string-literal': 'a string',
  'char-literal': 'a char',
  'end-of-file': 'the end of the file',
};

/** A parser's view of its tokens: looking ahead, consuming, and saying what was expected. */
export abstract class TokenCursor<Kind extends string> {
  /** The next token to be consumed. */
  protected token: Token<Kind>;
  protected previous: Token<Kind>;
  /** An error at a token that starts at or before this offset only repeats the one before it. */
  protected quietUntil = -1;
  private ahead: Token<Kind>[] = [];
  private aheadIndex = 0;

  constructor(
    private readonly lexer: TokenSource<Kind>,
    protected readonly source: SourceFile,
    protected readonly report: Reporter,
  ) {
    this.previous = { kind: 'comment', text: '', value: '', start: 0, end: 0 };
    this.token = this.pull();
  }

  /** Where the last consumed token ends, and so the node that is being finished. */
  protected get end(): number {
    return this.previous.end;
  }

  protected at(kind: Kind | CommonKind): boolean {
    return this.token.kind === kind;
  }

  /** The token `distance` places after the next one. */
  protected peek(distance = 1): Token<Kind> {
    while (this.ahead.length < this.aheadIndex + distance) this.ahead.push(this.pull());
    return this.ahead[this.aheadIndex + distance - 1] ?? this.token;
  }

  protected advance(): Token<Kind> {
    this.previous = this.token;
    const waiting = this.ahead.length > 0 ? this.ahead[this.aheadIndex++] : undefined;
    this.token = waiting ?? this.pull();
    if (waiting && this.aheadIndex === this.ahead.length) {
      this.ahead = [];
      this.aheadIndex = 0;
    }
    return this.previous;
  }

  protected accept(kind: Kind | CommonKind): Token<Kind> | undefined {
    return this.token.kind === kind ? this.advance() : undefined;
  }

  /** Consumes a token of this kind, or a misspelling of it, or fails. */
  protected expect(kind: Kind | CommonKind, expectation?: Expectation): Token<Kind> {
    if (this.at(kind) || this.repairKeyword([kind])) return this.advance();
    return this.fail(expectation?.what ?? this.describeKind(kind), expectation);
  }

  /** Like `expect`, but where the token is missing at the end of a line, reports it and carries on as if it stood there. */
  protected expectOrInsert(kind: Kind, expectation?: Expectation): void {
    if (this.accept(kind)) return;
    if (this.onNewLine() || this.at('end-of-file')) this.reportMissing(kind, expectation);
    else this.expect(kind, expectation);
  }

  /** Reports that a token is missing just after the previous one, without unwinding. */
  protected reportMissing(kind: Kind, expectation?: Expectation): void {
    const message = `expected ${this.describeKind(kind)} after ${this.describe(this.previous)}`;
    this.syntaxError('missing-token', { start: this.end, end: this.end }, message, this.detailsOf(expectation));
  }

  /** Reports that the next token is not `expected`, and unwinds. */
  protected fail(expected: string, expectation?: Expectation): never {
    const message = `expected ${expected}, but found ${this.describe(this.token)}`;
    const span = this.at('end-of-file') ? { start: this.end, end: this.end } : this.token;
    const hint = expectation?.hint ?? this.hintAtToken();
    return this.failWith('unexpected-token', span, message, this.detailsOf({ ...expectation, hint }));
  }

  /** What the next token may have been meant for, wherever the grammar stops at it. */
  protected hintAtToken(): string | undefined {
    return undefined;
  }

  protected failWith(code: string, span: Span, message: string, details?: Details): never {
    this.syntaxError(code, span, message, details);
    throw new SyntaxFailure();
  }

  /** Reports an error met at the next token, unless it follows from the last one. Does not unwind. */
  protected syntaxError(code: string, span: Span, message: string, details?: Details): void {
    const repeats = this.token.start <= this.quietUntil || this.at('invalid') || this.previous.kind === 'invalid';
    if (!repeats) this.report.error(code, span, message, { offender: this.token, ...details });
    this.quietUntil = this.token.start;
  }

  /** If the next token is a name close to one of the keywords, reports that and turns it into the keyword. */
  protected repairKeyword(keywords: readonly (Kind | CommonKind)[]): boolean {
    const { token } = this;
    const words = keywords.filter((kind) => /^[A-Za-z]+$/.test(kind) && kind !== 'identifier');
    const kind = token.kind === 'identifier' ? closest(token.text, words) : undefined;
    if (kind === undefined) return false;
    this.syntaxError(...notAKeyword(token, token.text, `did you mean ${quote(kind)}?`));
    this.token = { ...token, kind };
    return true;
  }

  /** Whether a line ends between the previous token and the next. */
  protected onNewLine(): boolean {
    return this.source.text.slice(this.end, this.token.start).includes('\n');
  }

  protected describe(token: Token<Kind>): string {
    return token.text.trim() === '' ? this.describeKind(token.kind) : quote(token.text);
  }

  protected describeKind(kind: Kind | CommonKind): string {
    return DESCRIPTIONS[kind] ?? quote(kind);
  }

  private detailsOf({ closes, what: _, notes = [], ...details }: Expectation = {}): Details {
    return {
      ...details,
      notes: [closes && { message: `to close this ${quote(closes.text)}`, span: closes }, ...notes],
    };
  }

  private pull(): Token<Kind> {
    let token = this.lexer.next();
    while (token.kind === 'comment') token = this.lexer.next();
    return token;
  }
}
