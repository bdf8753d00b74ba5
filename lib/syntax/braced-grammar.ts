import type { Reporter } from '../source/problems.js';
import { SILENT } from '../source/silent.js';
import { Braces } from './braces.js';
import { CommonGrammar } from './common-grammar.js';
import type { Landmarks, ParseContext } from './parser.js';
import type { Token, TokenSource } from './token.js';

/** Blocks in braces, and going on where a brace is missing or extra. */
export abstract class BracedGrammar<Kind extends string> extends CommonGrammar<Kind | '{' | '}'> {
  protected readonly braces: Braces;
  /** The `{` of the block that is being read. */
  private innermost: Token | undefined;

  constructor(Lexer: new (text: string, report: Reporter) => TokenSource<Kind>, context: ParseContext) {
    const { source, lexing } = context;
    super(new Lexer(source.text, lexing), context);
    this.braces = new Braces(source, () => new Lexer(source.text, SILENT));
  }

  /** At something that no block can hold, so that every open one has lost its `}`. */
  protected abstract atTopLevelOnly(): boolean;

  /** { item* }, from after the opening brace */
  protected braced<T>(open: Token, item: () => T | undefined): T[] {
    return this.nested('blocks', () => this.bracedList(open, item));
  }

  /** Like `braced`, for braces that are no level of nesting because each item is one. */
  protected bracedList<T>(open: Token, item: () => T | undefined, landmarks?: Landmarks<Kind>): T[] {
    if (this.atDoubledOpen(open) && this.braces.takeSurplus('{')) this.strayBrace();
    let lost = false;
    const ends = () => {
      const suspect = this.atSequelOfBlock() || this.isOutdented(open);
      lost = (suspect || this.atTopLevelOnly()) && this.braces.takeSurplus('{');
      return lost || this.at('}') || this.atTopLevelOnly();
    };
    const enclosing = this.innermost;
    this.innermost = open;
    const items = this.sequence(ends, item, landmarks);
    this.innermost = enclosing;
    if (lost || !this.accept('}')) {
      this.loseStructure();
      const atFunction = !lost && !this.at('end-of-file') && this.token.kind !== '.';
      this.reportMissing('}', {
        closes: open,
        hint: atFunction ? 'a function cannot be declared inside a block' : undefined,
      });
    } else if (this.atDoubledClose() && this.braces.takeSurplus('}')) this.strayBrace();
    return items;
  }

  protected isOutdented(open: Token): boolean {
    return this.onNewLine() && this.braces.isOutside(this.token, open);
  }

  private atDoubledOpen(open: Token): boolean {
    return this.at('{') && this.onLineOf(open) && this.peek().kind !== '{';
  }

  /** At a second `}` on one line, where the block that it would close began on another. */
  private atDoubledClose(): boolean {
    return this.at('}') && !this.onNewLine() && !(this.innermost && this.onLineOf(this.innermost));
  }

  private onLineOf(other: Token): boolean {
    return this.source.lineOf(other.start) === this.source.lineOf(this.token.start);
  }

  /** At a token that may follow a block, but starts no statement. */
  protected atSequelOfBlock(): boolean {
    return this.token.kind === 'else';
  }

  protected strayBrace(): undefined {
    const message = this.at('}') ? 'this `}` closes nothing' : 'this `{` is one too many';
    this.loseStructure();
    this.syntaxError('unexpected-token', this.token, message);
    this.advance();
  }

  /** Consumes `{`, or reports it and carries on where the file's count of braces shows that it was left out. */
  protected openingBrace(): Token | undefined {
    if (this.at('{')) return this.advance();
    if (this.peek().kind === '{') {
      this.syntaxError('unexpected-token', this.token, `expected \`{\`, but found ${this.describe(this.token)}`);
      this.advance();
      return this.advance();
    }
    if (!this.braces.takeSurplus('}')) return undefined;
    this.reportMissing('{');
    return { ...this.previous, text: '{' };
  }

  /**
   * To be called before reporting that a block starts or ends in the wrong place. Only a section's first such error is
   * shown, as it upsets the later ones.
   */
  protected loseStructure(): void {
    if (this.damage.structureLost) this.quietUntil = this.token.start;
    this.damage.lostAt(this.previous.start);
  }

  /** To be called before a function, a class or the like, whose scopes no lost brace above it can upset. */
  protected startSection(): void {
    if (this.braces.isAtMargin(this.token)) this.damage.sectionAt(this.token.start);
  }
}
