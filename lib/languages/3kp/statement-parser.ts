import { didYouMean } from '../../source/suggest.js';
import { quote } from '../../source/wording.js';
import type { Expectation } from '../../syntax/cursor.js';
import type { Landmarks } from '../../syntax/parser.js';
import type { Token } from '../../syntax/token.js';
import type * as ast from './ast.js';
import { isTypeName, type Kind, STATEMENT_KEYWORDS, TYPES } from './lexer.js';
import { SimpleStatementParser } from './simple-statement-parser.js';
import { hintForWord } from './slips.js';

const STARTERS = [...STATEMENT_KEYWORDS, ...TYPES];
const CONTINUERS = ['else', 'until', 'case'] as const;
/** Before these, a statement is empty. */
const FOLLOWERS = new Set([...CONTINUERS, ';', '}', 'end', '.', 'end-of-file']);
/** After a name, these show that it was meant as a keyword. */
const NEVER_AFTER_NAME = new Set([
  ...['identifier', 'int-literal', 'float-literal', 'char-literal', 'string-literal', 'true', 'false', '{'],
  ...STATEMENT_KEYWORDS,
]);

const BRACES = 'several statements need braces around them';
const STRAY_HINTS: Readonly<Record<string, string>> = {
  else: `\`else\` follows the one statement or block of an \`if\`; ${BRACES}`,
  until: `\`until\` follows the one statement or block of a \`repeat\`; ${BRACES}`,
  case: 'a `case` stands directly between the braces of a `switch`',
  end: 'a block ends with `}`',
};

/** The grammar of blocks, and of the statements that hold them. */
export abstract class StatementParser extends SimpleStatementParser {
  protected readonly landmarks: Landmarks<Kind> = {
    terminator: ';',
    boundaries: new Set([...STATEMENT_KEYWORDS, '}']),
    block: ['{', '}'],
  };

  /** { (statement ;)* } */
  protected braces(): ast.Block {
    const open = this.openBrace();
    const statements = this.nested('blocks', () => this.statements(() => false));
    this.closeBrace(open);
    return { kind: 'Block', statements, start: open.start, end: this.end };
  }

  /** braces | statement */
  private block(): ast.Block {
    if (this.at('{')) return this.braces();
    const { start } = this.token;
    const statement = this.nested('blocks', () => this.statement());
    return { kind: 'Block', statements: statement ? [statement] : [], start, end: Math.max(start, this.end) };
  }

  private statements(done: () => boolean): ast.Statement[] {
    return this.sequence(
      () => this.atBlockEnd() || done(),
      () => this.terminatedStatement(),
    );
  }

  /** statement ; — where `;` may be left out next to a `}` */
  private terminatedStatement(): ast.Statement | undefined {
    const first = this.token;
    const statement = this.statement();
    if (this.accept(';')) return statement;
    if (this.token.start === first.start) this.stray();
    else if (this.previous.kind !== '}' && !this.atBlockEnd()) this.missingSemicolon(first);
    return statement;
  }

  /** Gives nothing for the empty statement. */
  private statement(): ast.Statement | undefined {
    this.repairLeadingKeyword([...STARTERS, ...CONTINUERS]);
    const { kind, start } = this.token;
    switch (kind) {
      case '{':
        return this.braces();
      case 'if':
        return this.ifStatement();
      case 'for':
        return this.forStatement();
      case 'while':
        return this.whileStatement();
      case 'repeat':
        return this.repeatStatement();
      case 'switch':
        return this.switchStatement();
      case 'break':
      case 'continue':
        this.advance();
        return { kind: kind === 'break' ? 'Break' : 'Continue', start, end: this.end };
      case 'return':
        return this.returnStatement();
      case 'write':
        return this.writeStatement();
      case 'read':
        return this.readStatement();
      default:
        if (isTypeName(kind)) return this.declaration(kind);
        return FOLLOWERS.has(kind) ? undefined : this.expressionStatement();
    }
  }

  /** arm (;? else arm)* (;? else block)? */
  private ifStatement(): ast.If {
    const { start } = this.token;
    const arms = [this.arm()];
    let otherwise: ast.Block | undefined;
    while (!otherwise && this.acceptAfterBlock('else')) {
      if (this.at('if')) arms.push(this.arm());
      else otherwise = this.block();
    }
    return { kind: 'If', arms, otherwise, start, end: this.end };
  }

  /** if expression then? block */
  private arm(): ast.Arm {
    const { start } = this.advance();
    const condition = this.head(['then', '{'], () => this.condition());
    this.repairLeadingKeyword(['then']);
    this.accept('then');
    const body = this.block();
    return { kind: 'Arm', condition, body, start, end: this.end };
  }

  /** As `then` may be left out, a condition that stops short would seem to be followed by a statement. */
  private condition(): ast.Expression {
    const condition = this.expression();
    const foreignWord = hintForWord(this.token.text) !== undefined && NEVER_AFTER_NAME.has(this.peek().kind);
    const goesOn = this.at('invalid') || this.at(')') || this.at(':') || this.peek().kind === 'then';
    if (!this.at('then') && (foreignWord || goesOn)) this.fail('`then`');
    return condition;
  }

  /** for head do block */
  private forStatement(): ast.For {
    const { start } = this.advance();
    const head = this.headBefore('do', () => this.forHead());
    const body = this.block();
    return { kind: 'For', head, body, start, end: this.end };
  }

  /** place = expression direction expression, where direction is `to` or `down to`, in parentheses or not */
  private forHead(): ast.ForHead {
    const hint = 'a `for` loop is written `for i = 1 to n do`, or `for i = n down to 1 do`';
    if (!this.at('identifier')) this.fail('a variable', { hint });
    const counter = this.place();
    this.expect('=', { hint });
    const first = this.expression();
    const open = this.accept('(');
    this.repairKeyword(['down']);
    const direction = this.accept('down') ? 'down to' : 'to';
    this.expect('to', { hint });
    if (open) this.expect(')', { closes: open });
    const last = this.expression();
    return { kind: 'ForHead', counter, first, direction, last, start: counter.start, end: this.end };
  }

  /** while expression do block */
  private whileStatement(): ast.While {
    const { start } = this.advance();
    const condition = this.headBefore('do', () => this.expression());
    const body = this.block();
    return { kind: 'While', condition, body, start, end: this.end };
  }

  /** repeat block ;? until expression */
  private repeatStatement(): ast.Repeat {
    const opening = this.advance();
    const body = this.block();
    if (!this.acceptAfterBlock('until')) {
      this.accept(';');
      this.lostStructure('`until`', { closes: opening, hint: BRACES });
      this.statements(() => this.at('until'));
      this.expect('until');
    }
    const until = this.expression();
    return { kind: 'Repeat', body, until, start: opening.start, end: this.end };
  }

  /** switch expression of { case (;? case)* ((; | .)? end)* ;? } */
  private switchStatement(): ast.Switch {
    const { start } = this.advance();
    const subject = this.headBefore('of', () => this.expression());
    const open = this.openBrace();
    if (this.at('}') || this.at('end')) this.lostStructure('`case`', { hint: 'a `switch` has at least one case' });
    const cases = this.sequence(
      () => this.at('end') || this.atBlockEnd(),
      () => this.case(),
      { ...this.landmarks, terminator: 'end', boundaries: new Set(['case', 'end', '}']) },
    );
    while (this.at('.') && this.peek().kind === 'end' ? this.advance() : (this.accept('end') ?? this.accept(';')));
    this.closeBrace(open);
    return { kind: 'Switch', subject, cases, start, end: this.end };
  }

  /** case (expression | expression .. expression) : block ;* */
  private case(): ast.Case {
    const hint = this.at('break') ? 'a case needs no `break`, as only the first match runs' : BRACES;
    const { start } = this.expect('case', { hint });
    const value = this.expression();
    const label = this.at('..') ? this.range(value, () => this.expression()) : value;
    this.expect(':', { hint: this.at(',') ? 'a case has one value, or one range such as `1..9`' : undefined });
    if (this.at('case')) {
      this.report.warning('empty-case', { start, end: this.end }, 'this case does nothing', {
        hint: 'a case never falls through to the next; use a range such as `case 1..2:`, or write `;` if it is meant',
      });
    }
    const body = this.block();
    const { end } = this;
    while (this.accept(';'));
    return { kind: 'Case', label, body, start, end };
  }

  /** rule keyword. A body in braces is still read as one after an error in the head. */
  private headBefore<T>(keyword: 'do' | 'of', rule: () => T) {
    const head = this.head([keyword, '{'], () => {
      const parsed = rule();
      if (this.at('{') || this.onNewLine()) {
        if (!this.at(keyword)) this.reportMissing(keyword);
      } else if (!this.at(keyword) && !this.repairKeyword([keyword])) this.fail(quote(keyword));
      return parsed;
    });
    this.accept(keyword);
    return head;
  }

  /** ;? keyword */
  private acceptAfterBlock(keyword: 'else' | 'until'): boolean {
    if (this.at(';') && this.peek().kind === keyword) this.advance();
    this.repairLeadingKeyword([keyword]);
    return this.accept(keyword) !== undefined;
  }

  /** At `type name (`, with which a function starts. */
  protected atFunction(): boolean {
    return isTypeName(this.token.kind) && this.peek().kind === 'identifier' && this.peek(2).kind === '(';
  }

  /** A function or the final `.` shows that a `}` has been forgotten. */
  private atBlockEnd(): boolean {
    const atFinalDot = this.at('.') && (this.peek().kind === 'end-of-file' || this.peek().kind === 'end');
    return this.at('}') || atFinalDot || this.atFunction();
  }

  private openBrace(): Token<Kind> {
    if (this.at('{')) return this.advance();
    this.lostStructure('`{`');
    return this.previous;
  }

  private closeBrace(open: Token<Kind>): void {
    if (this.accept('}')) return;
    const hint = this.atFunction() ? 'functions are declared at the top level only' : undefined;
    this.lostStructure('`}`', { closes: open, hint });
  }

  /** Passes over a token that only continues or ends another statement. */
  private stray(): void {
    this.lostStructure('a statement', { hint: STRAY_HINTS[this.token.kind] });
    if (this.advance().kind === 'case') this.skipStatement(this.previous, this.landmarks);
  }

  /** Reports a block that starts or ends in the wrong place. Only the first counts, as it upsets all the later ones. */
  protected lostStructure(expected: string, expectation?: Expectation): void {
    if (!this.damage.structureLost) this.head([this.token.kind as Kind], () => this.fail(expected, expectation));
    this.damage.structureLost = true;
  }

  /** A statement that stops short may have begun with a misspelled keyword, as `Whle (a < b) do` has. */
  private missingSemicolon(first: Token<Kind>): void {
    if (this.onNewLine() || this.at('end-of-file')) this.reportMissing(';');
    else this.fail('`;`', { hint: first.kind === 'identifier' ? didYouMean(first.text, STARTERS) : undefined });
  }

  protected repairLeadingKeyword(keywords: readonly Kind[]): void {
    if (this.at('identifier') && NEVER_AFTER_NAME.has(this.peek().kind)) this.repairKeyword(keywords);
  }
}
