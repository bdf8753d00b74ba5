import type { Landmarks, ParseContext } from '../../../syntax/parser.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import { type Kind, Lexer } from '../lexer.js';
import { SimpleStatementParser } from './simple-statements.js';

const FUNCTION_KEYWORDS = ['function', 'func'] as const;
const TOP_LEVEL: Landmarks<Kind> = { terminator: 'function', boundaries: new Set(FUNCTION_KEYWORDS) };
/** The keyword that a statement's second token implies, where the first is a misspelling of it. */
const KEYWORDS_BEFORE: Readonly<Record<string, readonly Kind[]>> = {
  '<<': ['cout'],
  '>>': ['cin'],
  identifier: ['int', 'return'],
  'int-literal': ['return'],
  '-': ['return'],
};
const TRAILING_COMMENT = /^[^\n#]*#.*\n/;

/** The grammar of GojoLink's functions and blocks. */
export class ProgramParser extends SimpleStatementParser {
  protected readonly landmarks: Landmarks<Kind> = {
    terminator: ';',
    boundaries: new Set([...FUNCTION_KEYWORDS, 'if', 'while', 'return', 'cin', 'cout', '}']),
    block: ['{', '}'],
  };

  constructor(context: ParseContext) {
    super(Lexer, context);
  }

  /** function* */
  program(): ast.Program {
    const functions = this.sequence(
      () => false,
      () => this.function(),
      TOP_LEVEL,
    );
    return { kind: 'Program', functions, start: 0, end: this.end };
  }

  /** (function | func) name ( (parameter (, parameter)*)? ) block */
  private function(): ast.FunctionDeclaration {
    if (!this.atFunction() && !this.repairKeyword(FUNCTION_KEYWORDS)) {
      this.fail('`function` or `func`', { hint: 'all code stands in functions, such as `func main() { … }`' });
    }
    const keyword = this.advance();
    const name = { ...this.name({ what: "the function's name" }), kind: 'FunctionName', symbol: undefined } as const;
    const list = () => this.bracketed('(', ',', ')', () => this.parameter());
    const parameters = this.head(['{'], () => this.limited('parameters', list()));
    return { kind: 'Function', name, parameters, body: this.block(), start: keyword.start, end: this.end };
  }

  /** int ([ ])? name */
  private parameter(): ast.Parameter {
    const hint = 'a parameter is `int name` or `int[] name`';
    const { start } = this.expect('int', { hint });
    const type = this.accept('[') && this.expect(']', { hint }) ? 'int[]' : 'int';
    const name = this.name({ what: "the parameter's name" });
    if (this.at('[')) this.fail('`,` or `)`', { hint });
    return { kind: 'Parameter', type, name, start, end: this.end };
  }

  /** { statement+ } */
  private block(): ast.Block {
    const open = this.openingBrace();
    if (!open) return this.bodyWithoutBraces();
    const { start } = open;
    if (this.at('}')) this.syntaxError('empty-block', { start, end: this.token.end }, 'a block must have a statement');
    const statements = this.braced(open, () => this.statement());
    return { kind: 'Block', statements, start, end: this.end };
  }

  private bodyWithoutBraces(): ast.Block {
    const { start } = this.token;
    this.reportMissing('{', { hint: 'every body stands in braces, even a single statement' });
    const only = this.nested('blocks', () => this.statement());
    return { kind: 'Block', statements: only ? [only] : [], start, end: this.end };
  }

  protected atTopLevelOnly(): boolean {
    return this.atFunction();
  }

  protected override atSequelOfBlock(): boolean {
    return this.at('else') || this.at('elif') || (this.at(';') && !this.gap().includes('#'));
  }

  /** A variable belongs to its whole function, so a statement in the wrong block is still checked rightly. */
  protected override loseStructure(): void {}

  private atFunction(): boolean {
    return this.at('function') || this.at('func');
  }

  /** if | while | simple-statement ; | comment ; */
  private statement(): ast.Statement | undefined {
    const meant = this.at('identifier') && KEYWORDS_BEFORE[this.peek().kind];
    if (meant) this.repairKeyword(meant);
    if (this.at('if') || this.at('while')) {
      const statement = this.at('if') ? this.ifStatement() : this.whileStatement();
      this.accept(';');
      return statement;
    }
    if (this.at('else') || this.at('elif')) {
      this.unmatched('if', 'it must come right after the `}` of an `if` or an `elif`, with no `;` between');
    }
    if (this.at(';') && this.gap().includes('#')) {
      this.advance();
      return undefined;
    }
    const statement = this.simpleStatement();
    this.semicolon();
    return statement;
  }

  /** if arm (elif arm)* (else block)? */
  private ifStatement(): ast.If {
    const { start } = this.token;
    const arms = [this.arm()];
    while (this.atElif()) arms.push(this.arm());
    const otherwise = this.accept('else') ? this.block() : undefined;
    return { kind: 'If', arms, otherwise, start, end: this.end };
  }

  private atElif(): boolean {
    if (this.at('identifier') && this.peek().kind === '{') this.repairKeyword(['else']);
    if (!this.at('else') || this.peek().kind !== 'if') return this.at('elif');
    const { start } = this.advance();
    this.syntaxError('unexpected-token', { start, end: this.token.end }, 'GojoLink has no `else if`', {
      hint: 'write `elif`',
    });
    return true;
  }

  /** keyword condition block */
  private arm(): ast.Arm {
    const keyword = this.advance();
    const condition = this.head(['{'], () => {
      const parsed = this.condition();
      if (!this.at('{') && !this.onNewLine() && !this.atStatement()) this.fail('`{`');
      return parsed;
    });
    return { kind: 'Arm', condition, body: this.block(), start: keyword.start, end: this.end };
  }

  private atStatement(): boolean {
    return this.at('identifier') || this.at('int') || this.landmarks.boundaries.has(this.token.kind);
  }

  /** while arm */
  private whileStatement(): ast.While {
    return { ...this.arm(), kind: 'While' };
  }

  /** ; which may be missing before a `}` or a comment that ends the line */
  private semicolon(): void {
    if (this.accept(';')) return;
    if (this.at('}') || TRAILING_COMMENT.test(this.gap())) this.warnOfSemicolon();
    else this.expectOrInsert(';');
  }

  /** The white space and comments before the next token. */
  private gap(): string {
    return this.source.text.slice(this.end, this.token.start);
  }

  /** A faulty `if` takes its later arms with it. */
  protected override skipStatement(first: Token<Kind>, landmarks: Landmarks<Kind>): void {
    super.skipStatement(first, landmarks);
    while (this.previous.kind === '}' && (this.at('else') || this.at('elif')))
      super.skipStatement(this.token, landmarks);
  }
}
