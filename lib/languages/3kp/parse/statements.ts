import { closest } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { unmatchedKeyword } from '../../../syntax/hints.js';
import type { Landmarks } from '../../../syntax/parser.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS, NO_BREAK } from '../hints.js';
import { isTypeName, type Kind, STATEMENT_KEYWORDS, TYPES } from '../lexer.js';
import { SimpleStatementParser } from './simple-statements.js';

const STARTERS = [...STATEMENT_KEYWORDS, ...TYPES];
const CONTINUERS = ['else', 'until', 'case'] as const;
/** An error in a body without braces is skipped up to one of these, so that an `else` still finds its `if`. */
const BODY_ENDS = [...CONTINUERS, ';', '{', '}'] as const;
/** Before these, a statement is empty. */
const FOLLOWERS = new Set([...CONTINUERS, ';', '}', 'end', '.', 'do', 'end-of-file']);

const BRACES = 'several statements need braces around them';
const STRAY_HINTS: Readonly<Record<string, string>> = {
  else: `\`else\` follows the one statement or block of an \`if\`; ${BRACES}`,
  until: `\`until\` follows the one statement or block of a \`repeat\`; ${BRACES}`,
  case: 'a `case` stands directly between the braces of a `switch`',
  end: 'a block ends with `}`',
  do: 'a loop that tests last is written `repeat { … } until done`',
};
const OWNERS: Readonly<Record<string, string>> = { else: 'if', until: 'repeat', case: 'switch' };
const CASES: Landmarks<Kind> = { terminator: 'end', boundaries: new Set(['case', 'end', '}']), block: ['{', '}'] };
const TO_SEMICOLON: Landmarks<Kind> = { terminator: ';', boundaries: new Set(['}']), block: ['{', '}'] };

/** The grammar of blocks, and of the statements that hold them. */
export abstract class StatementParser extends SimpleStatementParser {
  /** { (statement ;)* } */
  protected bracedBlock(): ast.Block {
    const open = this.openBrace();
    const statements = this.braced(open, () => this.terminatedStatement());
    return { kind: 'Block', statements, start: open.start, end: this.end };
  }

  /** braces | statement */
  private block(): ast.Block {
    if (this.at('{')) return this.bracedBlock();
    const { start } = this.token;
    const statement = this.nested('blocks', () => this.head(BODY_ENDS, () => this.statement()));
    if (statement?.kind === 'Invalid' && this.at('{')) return this.bracedBlock();
    const statements = statement && statement.kind !== 'Invalid' ? [statement] : [];
    return { kind: 'Block', statements, start, end: Math.max(start, this.end) };
  }

  /** statement ; — where `;` may be left out next to a `}` */
  private terminatedStatement(): ast.Statement | undefined {
    const first = this.token;
    const statement = this.statement();
    if (this.accept(';')) return statement;
    if (this.token.start === first.start) this.stray();
    else if (this.previous.kind !== '}' && !this.atBlockEnd() && !this.at('else')) this.missingSemicolon(first);
    return statement;
  }

  /** Gives nothing for the empty statement. */
  private statement(): ast.Statement | undefined {
    this.repairLeadingKeyword([...STARTERS, ...CONTINUERS]);
    const { kind, start } = this.token;
    switch (kind) {
      case '{':
        return this.bracedBlock();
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
    const foreignWord = FOREIGN_WORDS.has(this.token.text) && this.atMisplacedName();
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
    if (this.peek().kind === 'to') this.repairKeyword(['down']);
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
      const done = () => this.at('until') || this.atBlockEnd();
      this.nested('blocks', () => this.sequence(done, () => this.terminatedStatement()));
      if (!this.accept('until')) this.failStructure('`until`');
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
    const cases = this.bracedList(
      open,
      () => (this.at('end') || this.at('.') ? this.endOfCases() : this.case()),
      CASES,
    );
    return { kind: 'Switch', subject, cases, start, end: this.end };
  }

  /** (.? end ;*)+ */
  private endOfCases(): undefined {
    while (this.accept('end') ?? this.accept(';') ?? (this.at('.') && this.peek().kind === 'end' && this.advance()));
    if (this.at('case') || this.at('.')) this.failStructure('`}`', { hint: '`end` follows the last case' });
  }

  /** case (expression | expression .. expression) : block ;* */
  private case(): ast.Case {
    const hint = this.at('break') ? NO_BREAK : BRACES;
    this.repairKeyword(['case']);
    const { start } = this.accept('case') ?? this.failStructure('`case`', { hint });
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

  /** Passes over a token that only continues or ends another statement. */
  private stray(): void {
    // After an error on this line, the start of that statement has probably been skipped.
    const { source, quietUntil, token } = this;
    if (quietUntil >= 0 && source.lineOf(quietUntil) === source.lineOf(token.start)) this.quietUntil = token.start;
    const [owner, hint] = [OWNERS[token.kind], STRAY_HINTS[token.kind]];
    if (owner) {
      this.loseStructure();
      this.syntaxError(...unmatchedKeyword(token, owner, hint));
    } else this.lostStructure('a statement', { hint });
    const first = this.advance();
    // What follows is a case's label, or the block and the `while` of C's `do` loop.
    if (first.kind === 'case' || (first.kind === 'do' && this.at('{'))) this.skipStatement(first, TO_SEMICOLON);
  }

  /** A statement that stops short may have begun with a misspelled keyword, as `Whle (a < b) do` has. */
  private missingSemicolon(first: Token<Kind>): void {
    const keyword = first.kind === 'identifier' ? closest(first.text, STARTERS) : undefined;
    if (this.onNewLine() || this.at('end-of-file')) this.reportMissing(';');
    else this.fail('`;`', { hint: keyword && `did you mean ${quote(keyword)} in place of ${quote(first.text)}?` });
  }
}
