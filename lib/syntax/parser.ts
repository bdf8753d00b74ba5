import { limits } from '../source/limits.js';
import type { Details, Finding } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { grouped } from '../source/wording.js';
import { type Expectation, SyntaxFailure, unexpected } from './failure.js';
import { Findings } from './findings.js';
import type { Indentation } from './indentation.js';
import type { Node } from './node.js';
import { type CommonKind, describeKind, type Token, type TokenSource } from './token.js';

/** What every parse of one file shares. */
export interface Setting {
  readonly source: SourceFile;
  readonly indentation: Indentation;
  /** False for a module, in a language whose grammar otherwise demands a main part. */
  readonly needsMain: boolean;
  /** How much the checker finds wrong with a tree, for ranking repairs. */
  readonly objections?: ((ast: Node) => number) | undefined;
}

/** Told of the shape of a parse. Repair and the formatter have one; compiling a sound program does not. */
export interface Observer {
  /** A sequence of statements or declarations opens, starts its next item, or ends. */
  enter(p: Parser<string>): void;
  item(p: Parser<string>): void;
  leave(p: Parser<string>): void;
  /** The body of a statement or a declaration opens or ends. It is a sequence, or one statement. */
  enterBody?(p: Parser<string>): void;
  leaveBody?(p: Parser<string>): void;
  /** The next token closes what `opening` began. */
  closing?(p: Parser<string>, opening: Token): void;
  complaint?(p: Parser<string>): void;
}

/** A production of a grammar. */
export type Rule<Kind extends string, T> = (p: Parser<Kind>) => T;

/**
 * What the productions of all grammars work on. It stops at the first token that it cannot take: `repair/` then mends
 * the tokens and parses again, so no production has to recover.
 */
export class Parser<Kind extends string> {
  /** The next token to be consumed. */
  token: Token<Kind>;
  previous: Token<Kind> = { kind: 'comment', text: '', value: '', start: 0, end: 0 };
  /** Where the last consumed token ends, and so the node that is being finished. */
  end = 0;
  /** How many tokens have been consumed. */
  position = 0;
  /** The height of the tallest expression finished since the innermost `nested` began. */
  height = 0;
  readonly findings = new Findings('parse');
  private readonly depths = { blocks: 0, expressions: 0 };
  private ahead: Token<Kind>[] = [];
  private aheadIndex = 0;

  constructor(
    private readonly tokens: TokenSource<Kind>,
    readonly setting: Setting,
    private readonly observer?: Observer,
  ) {
    this.token = this.pull();
  }

  at(kind: Kind | CommonKind): boolean {
    return this.token.kind === kind;
  }

  /** The token `distance` places after the next one. */
  peek(distance = 1): Token<Kind> {
    while (this.ahead.length < this.aheadIndex + distance) this.ahead.push(this.pull());
    return this.ahead[this.aheadIndex + distance - 1] ?? this.token;
  }

  /** The white space and comments before the next token. */
  gap(): string {
    return this.setting.source.text.slice(this.end, this.token.start);
  }

  onNewLine(): boolean {
    return this.gap().includes('\n');
  }

  advance(): Token<Kind> {
    const { token } = this;
    this.previous = token;
    this.end = token.end;
    this.position++;
    const waiting = this.ahead.length > 0 ? this.ahead[this.aheadIndex++] : undefined;
    this.token = waiting ?? this.pull();
    if (waiting && this.aheadIndex === this.ahead.length) {
      this.ahead = [];
      this.aheadIndex = 0;
    }
    return token;
  }

  accept(kind: Kind | CommonKind): Token<Kind> | undefined {
    return this.token.kind === kind ? this.advance() : undefined;
  }

  expect(kind: Kind | CommonKind, expectation?: Expectation): Token<Kind> {
    if (this.token.kind === kind) return this.advance();
    return this.fail(expectation?.what ?? describeKind(kind), { ...expectation, wanted: kind });
  }

  /** Expects the token that ends what `opening` began. */
  close(kind: Kind, opening: Token, expectation?: Expectation): Token<Kind> {
    if (this.token.kind !== kind) return this.expect(kind, { ...expectation, closes: opening });
    this.observer?.closing?.(this, opening);
    return this.advance();
  }

  /** Stops, as the next token is not `expected`. */
  fail(expected: string, expectation: Expectation = {}): never {
    const { token, end } = this;
    throw new SyntaxFailure('stuck', this, () => unexpected(expected, token, end, expectation), expectation.wanted);
  }

  /** Like `fail`, where the rule has better words for it. */
  failWith(finding: Finding, wanted?: Kind): never {
    throw new SyntaxFailure('stuck', this, () => finding, wanted);
  }

  /** Stops at a construct that the rule recognises and the language lacks. It is no mere slip of one token. */
  refuse(code: string, span: Span, message: string, details?: Details): never {
    throw new SyntaxFailure('refused', this, () => ({ code, span, message, ...details }));
  }

  /** Reports an error after which the rule can go on. */
  complain(code: string, span: Span, message: string, details?: Details): void {
    this.observer?.complaint?.(this);
    this.findings.error(code, span, message, { offender: this.token, ...details });
  }

  warn(code: string, span: Span, message: string, details?: Details): void {
    this.findings.warning(code, span, message, details);
  }

  /** item*, for statements and declarations, up to where `ends` says or the file ends. */
  sequence<T>(ends: Rule<Kind, boolean>, item: Rule<Kind, T | undefined>): T[] {
    const items: T[] = [];
    this.observer?.enter(this);
    while (this.token.kind !== 'end-of-file' && !ends(this)) {
      this.observer?.item(this);
      this.height = 0;
      const parsed = item(this);
      if (parsed !== undefined) items.push(parsed);
    }
    this.observer?.leave(this);
    // An array that has grown has room for 16 more items, which the tree would keep.
    return items.slice();
  }

  /** Parses something inside a block or an expression. Every recursion of the grammar must pass through here. */
  nested<T>(what: 'blocks' | 'expressions', rule: Rule<Kind, T>): T {
    if (this.depths[what]++ > limits.nesting) {
      this.exceed('nesting-too-deep', this.token, `${what} are nested more than ${limits.nesting} deep`);
    }
    const outer = this.height;
    this.height = 0;
    if (what === 'blocks') this.observer?.enterBody?.(this);
    const parsed = rule(this);
    if (what === 'blocks') this.observer?.leaveBody?.(this);
    this.depths[what]--;
    this.height = what === 'blocks' ? outer : Math.max(outer, this.height + 1);
    return parsed;
  }

  /** Counts one more node on top of the expression so far. A loop that builds a chain must call it each round. */
  link(): void {
    if (++this.height <= limits.chain) return;
    const message = `this expression chains more than ${grouped(limits.chain)} operations`;
    this.exceed('chain-too-long', this.previous, message, 'keep a part of it in a variable');
  }

  /** Refuses more parameters, arguments, members or dimensions than the limit. */
  limited<T>(what: string, items: T[]): T[] {
    if (items.length <= limits.listLength) return items;
    return this.exceed('list-too-long', this.previous, `more than ${grouped(limits.listLength)} ${what}`);
  }

  private exceed(code: string, span: Span, message: string, hint?: string): never {
    throw new SyntaxFailure('limit', this, () => ({ code, span, message, hint }));
  }

  private pull(): Token<Kind> {
    let token = this.tokens.next();
    while (token.kind === 'comment') token = this.tokens.next();
    return token;
  }
}
