import { limits } from '../source/limits.js';
import type { Reporter } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import { grouped } from '../source/wording.js';
import { SyntaxFailure, TokenCursor } from './cursor.js';
import type { Damage } from './damage.js';
import type { Invalid } from './node.js';
import type { Token, TokenSource } from './token.js';

export interface ParseContext {
  source: SourceFile;
  /** For the lexer's errors. */
  lexing: Reporter;
  report: Reporter;
  damage: Damage;
  /** False for a module, in a language whose grammar otherwise demands a main part. */
  needsMain: boolean;
}

/** Where a parser can find its feet again after an error. */
export interface Landmarks<Kind extends string> {
  /** Ends a statement: skipping stops after it. */
  terminator: Kind;
  /** Start a statement or a declaration, or end a block: skipping stops before one. */
  boundaries: ReadonlySet<string>;
  /** A block's brackets, if the language has them. A block that starts in skipped text is skipped whole. */
  block?: readonly [open: Kind, close: Kind];
}

/** Each binary operator's level. A higher one binds tighter, and all associate to the left. */
type Precedence<Operator extends string> = ReadonlyMap<string, { operator: Operator; level: number }>;

/** Builds a precedence table from its rows, loosest first. */
export function precedence<const Operator extends string>(...rows: (readonly Operator[])[]): Precedence<Operator> {
  return new Map(rows.flatMap((row, level) => row.map((operator) => [operator, { operator, level }] as const)));
}

/** A language's binary expressions. */
export interface BinaryGrammar<Operator extends string, Expression> {
  table: Precedence<Operator>;
  operand(): Expression;
  combine(operator: Operator, operatorStart: number, left: Expression, right: Expression, end: number): Expression;
}

/** What the recursive-descent parsers share: lists, precedence climbing, limits on depth, and recovery. */
export abstract class Parser<Kind extends string> extends TokenCursor<Kind> {
  protected abstract readonly landmarks: Landmarks<Kind>;
  protected readonly damage: Damage;
  private readonly depths = { blocks: 0, expressions: 0 };
  /** The height of the tallest expression finished since the innermost `nested` began. */
  private height = 0;

  constructor(lexer: TokenSource<Kind>, { source, report, damage }: ParseContext) {
    super(lexer, source, report);
    this.damage = damage;
  }

  /** item (separator item)* */
  protected separated<T>(separator: Kind, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** open (item (, item)*)? close */
  protected bracketed<T>(open: Kind, separator: Kind, close: Kind, item: () => T): T[] {
    const opening = this.expect(open);
    const items = this.at(close) ? [] : this.separated(separator, item);
    if (!this.accept(close))
      this.fail(`${this.describeKind(separator)} or ${this.describeKind(close)}`, { closes: opening });
    return items;
  }

  /** Refuses more parameters, arguments, members or dimensions than the limit. */
  protected limited<T>(what: string, items: T[]): T[] {
    if (items.length <= limits.listLength) return items;
    return this.report.fatal('list-too-long', this.previous, `more than ${grouped(limits.listLength)} ${what}`);
  }

  /** Precedence climbing over operators of at least `minimum` level. */
  protected binary<Operator extends string, E>(grammar: BinaryGrammar<Operator, E>, minimum = 0): E {
    const outer = this.height;
    this.height = 0;
    let left = grammar.operand();
    for (let next = grammar.table.get(this.token.kind); next && next.level >= minimum; ) {
      const { start } = this.advance();
      left = grammar.combine(next.operator, start, left, this.binary(grammar, next.level + 1), this.end);
      this.link();
      next = grammar.table.get(this.token.kind);
    }
    this.height = Math.max(outer, this.height);
    return left;
  }

  /** Counts one more node on top of the expression so far. A loop that builds a chain must call it each round. */
  protected link(): void {
    if (++this.height <= limits.chain) return;
    const message = `this expression chains more than ${grouped(limits.chain)} operations`;
    this.report.fatal('chain-too-long', this.previous, message, { hint: 'keep a part of it in a variable' });
  }

  /** Parses something inside a block or an expression. Every recursion of the grammar must pass through here. */
  protected nested<T>(what: 'blocks' | 'expressions', rule: () => T): T {
    if (this.depths[what] > limits.nesting) {
      this.report.fatal('nesting-too-deep', this.token, `${what} are nested more than ${limits.nesting} deep`);
    }
    const outer = this.height;
    this.height = 0;
    this.depths[what]++;
    try {
      return rule();
    } finally {
      this.depths[what]--;
      this.height = what === 'blocks' ? outer : Math.max(outer, this.height + 1);
    }
  }

  /** Parses statements or declarations until `done`, leaving out each one that has a syntax error. */
  protected sequence<T>(
    done: () => boolean,
    item: () => T | undefined,
    landmarks: Landmarks<Kind> = this.landmarks,
  ): T[] {
    const items: T[] = [];
    while (!this.at('end-of-file') && !done()) {
      const first = this.token;
      this.height = 0;
      try {
        const parsed = item();
        if (parsed !== undefined) items.push(parsed);
      } catch (error) {
        if (!(error instanceof SyntaxFailure)) throw error;
        this.skipStatement(first, landmarks);
      }
    }
    return items;
  }

  /** Parses something, or after a syntax error in it gives what `recover` does. */
  protected attempt<T, U>(rule: () => T, recover: () => U): T | U {
    try {
      return rule();
    } catch (error) {
      if (!(error instanceof SyntaxFailure)) throw error;
      return recover();
    }
  }

  /** Stands for the text that has been skipped since `start`. */
  protected invalidFrom(start: number): Invalid {
    const invalid = { kind: 'Invalid', start, end: Math.max(start, this.end) } as const;
    this.damage.skipped(invalid);
    return invalid;
  }

  /**
   * Parses the head of a compound statement. After an error in it, skips to one of `resume`, so that the body is still
   * read as a body. If the statement seems to end first, the failure goes on to the enclosing `sequence`.
   */
  protected head<T>(resume: readonly Kind[], rule: () => T): T | Invalid {
    const { start } = this.token;
    return this.attempt(rule, () => {
      for (; !resume.some((kind) => this.at(kind)); this.advance()) {
        if (this.at('end-of-file') || this.landmarks.boundaries.has(this.token.kind)) throw new SyntaxFailure();
      }
      return this.invalidFrom(start);
    });
  }

  /** Skips the rest of the faulty statement that began with `first`. */
  protected skipStatement(first: Token<Kind>, { terminator, boundaries, block }: Landmarks<Kind>): void {
    while (!this.at('end-of-file')) {
      if (this.token.start > first.start && boundaries.has(this.token.kind)) break;
      if (block && this.at(block[0])) {
        this.skipBlock(block);
        if (!this.onNewLine()) continue;
        break;
      }
      const { kind } = this.advance();
      if (kind === terminator) break;
      // An unclosed string has swallowed its statement's terminator.
      if (kind === 'invalid' && this.onNewLine()) break;
    }
    this.damage.skipped({ start: first.start, end: this.end });
    if (this.previous.kind !== terminator) this.quietUntil = this.token.start;
  }

  private skipBlock([open, close]: readonly [Kind, Kind]): void {
    let depth = 0;
    do {
      const { kind } = this.advance();
      if (kind === open) depth++;
      else if (kind === close) depth--;
    } while (depth > 0 && !this.at('end-of-file'));
  }
}
