import type { Span } from '../../../source/span.js';
import { count } from '../../../source/wording.js';
import { Indentation } from '../../../syntax/indentation.js';
import type { Landmarks } from '../../../syntax/parser.js';
import type { Token } from '../../../syntax/token.js';
import type { Kind } from '../lexer.js';
import { PRECEDENCE } from '../operators.js';
import { ExpressionParser } from './expressions.js';

/** An open block. */
interface Level {
  /** A line indented this far or less ends the block. */
  readonly floor: number;
  /** The indentation of its first line. */
  readonly width: number;
}

/** How indentation and semicolons divide a program into blocks and statements. */
export abstract class BlockParser extends ExpressionParser {
  protected readonly landmarks: Landmarks<Kind> = { terminator: ';', boundaries: new Set() };
  private readonly indentation = new Indentation(this.source);
  private level: Level = { floor: -1, width: 0 };

  /** The items of the top level, which only the end of the file closes. */
  protected outermost<T>(item: () => T | undefined): T[] {
    return this.lines({ floor: -1, width: this.indentation.of(this.token) }, item);
  }

  /** The items on the lines that are indented under the line of `header`. */
  protected indented<T>(header: Token<Kind>, item: () => T | undefined): T[] {
    const width = this.indentation.of(this.token);
    // A header that is out of line must not capture the later lines of its own block.
    const floor = Math.max(this.indentation.of(header), width > this.level.width ? this.level.width : -1);
    return this.nested('blocks', () => this.lines({ floor, width }, item));
  }

  private lines<T>(level: Level, item: () => T | undefined): T[] {
    const outer = this.level;
    const first = this.token;
    let above = level.width;
    this.level = level;
    const items = this.sequence(
      () => this.atBlockEnd(),
      () => {
        const width = this.onNewLine() ? this.indentation.of(this.token) : above;
        if (width !== above && width !== level.width) this.warnOutOfLine(width, first);
        above = width;
        return item();
      },
    );
    this.level = outer;
    return items;
  }

  private warnOutOfLine(width: number, first: Span): void {
    // Such a line gets an error of its own, or follows one.
    if (this.at('else') || this.at('otherwise') || this.at('invalid') || this.token.start <= this.quietUntil) return;
    const message = `this line is indented by ${count(width, 'space')}, but its block by ${this.level.width}`;
    this.report.warning('inconsistent-indentation', this.token, message, {
      notes: [{ message: 'it belongs to the block that starts here', span: first }],
      hint: 'line it up with the block that it is meant for; a tab counts as 4 spaces',
    });
  }

  private atBlockEnd(): boolean {
    return this.at('end-of-file') || (this.onNewLine() && this.indentation.of(this.token) <= this.level.floor);
  }

  protected atLineEnd(): boolean {
    return this.at('end-of-file') || this.onNewLine();
  }

  /** Whether the next token starts a line that is indented under the line of `header`. */
  protected atLineUnder(header: Token<Kind>): boolean {
    return !this.at('end-of-file') && this.onNewLine() && this.indentation.of(this.token) > this.indentation.of(header);
  }

  /** Whether an `else` or an `otherwise` at this place would join the statement that `header` starts. */
  protected mayContinue(header: Token<Kind>): boolean {
    return !this.onNewLine() || this.indentation.of(this.token) === this.indentation.of(header);
  }

  /** ; which may be missing at the end of a block */
  protected semicolon(): void {
    if (this.accept(';')) return;
    if (this.atBlockEnd()) this.warnOfSemicolon();
    else this.expectOrInsert(';');
  }

  /** Skips the rest of the line that `first` is on, and the lines that plainly continue it. */
  protected skipLine(first: Token<Kind>): void {
    if (this.token.start === first.start) this.advance();
    while (!this.atLineEnd() || (endsInMidExpression(this.previous) && this.atLineUnder(first) && !opensBlock(first))) {
      this.advance();
    }
    this.damage.skipped({ start: first.start, end: this.end });
  }
}

function endsInMidExpression({ kind }: Token<Kind>): boolean {
  return kind === ',' || kind === '(' || kind === ':=' || PRECEDENCE.has(kind);
}

function opensBlock({ kind }: Token<Kind>): boolean {
  return kind === 'if' || kind === 'while' || kind === 'repeat';
}
