import { didYouMean } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { notAKeyword } from '../../../syntax/hints.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS, NAME_THEN_TYPE } from '../hints.js';
import type { Kind } from '../lexer.js';
import { PRECEDENCE } from '../operators.js';
import { BlockParser } from './blocks.js';

const HEADER_KEYWORDS = ['if', 'while', 'repeat'];
/** What follows a name that starts a statement, rightly or by a slip. Anything else suggests a misspelled keyword. */
const AFTER_NAME = new Set([':=', '(', '=', '[']);

/** The grammar of Bluejay's statements. */
export abstract class StatementParser extends BlockParser {
  /** A statement in a block, or nothing for a declaration. */
  protected abstract item(): ast.Statement | undefined;

  protected statement(): ast.Statement {
    const { token } = this;
    switch (token.kind) {
      case 'if':
        return this.ifStatement();
      case 'while':
        return this.whileStatement();
      case 'repeat':
        return this.repeatStatement();
      case 'return':
        return this.returnStatement();
      case 'identifier':
        return this.peek().kind === '(' ? this.callStatement() : this.assignment();
      case 'else':
      case 'otherwise':
        return this.strayContinuation(token.kind === 'else' ? 'if' : 'while');
      default:
        return this.fail('a statement', { hint: this.atType() ? NAME_THEN_TYPE : undefined });
    }
  }

  /** if arm (else if arm)* (else block)? */
  private ifStatement(): ast.If {
    const opening = this.token;
    const arms = [this.arm()];
    let keyword = this.continuation('else', opening);
    for (; keyword && this.at('if') && !this.onNewLine(); keyword = this.continuation('else', opening)) {
      arms.push(this.arm());
    }
    const otherwise = keyword && this.block(keyword);
    return { kind: 'If', arms, otherwise, start: opening.start, end: this.end };
  }

  /** keyword ( expression ) block */
  private arm(): ast.Arm {
    const keyword = this.advance();
    const condition = this.header(keyword);
    const body = condition.kind === 'Invalid' && !this.atLineUnder(keyword) ? [] : this.block(keyword);
    return { kind: 'Arm', condition, body, start: keyword.start, end: this.end };
  }

  /** ( expression ) */
  private header(keyword: Token<Kind>): ast.Expression {
    const whole = () => {
      const inner = this.parenthesised({ hint: `what follows ${quote(keyword.text)} stands in parentheses` });
      // A `{` or a `:` from another language, which the lexer has reported.
      this.accept('invalid');
      return inner;
    };
    return this.attempt(whole, () => {
      this.skipLine(keyword);
      return this.invalidFrom(keyword.end);
    });
  }

  /** while arm (otherwise block)? */
  private whileStatement(): ast.While {
    const opening = this.token;
    const { condition, body, start } = this.arm();
    const keyword = this.continuation('otherwise', opening);
    return { kind: 'While', condition, body, otherwise: keyword ? this.block(keyword) : [], start, end: this.end };
  }

  /** repeat arm */
  private repeatStatement(): ast.Repeat {
    const { condition: count, body, start, end } = this.arm();
    return { kind: 'Repeat', count, body, start, end };
  }

  /** Consumes the `else` or `otherwise` of the statement that `opening` starts, if it has one. */
  private continuation(kind: 'else' | 'otherwise', opening: Token<Kind>): Token<Kind> | undefined {
    if (!this.mayContinue(opening)) return undefined;
    this.repairStart([kind]);
    return this.accept(kind);
  }

  private strayContinuation(owner: 'if' | 'while'): never {
    const place = `right after the body of its ${quote(owner)}, on the same line or indented just as far`;
    return this.unmatched(owner, `${quote(this.token.text)} comes ${place}`);
  }

  /** statement | indented lines of statements */
  protected block(header: Token<Kind>): ast.Statement[] {
    if (this.atLineUnder(header)) return this.indented(header, () => this.item());
    if (this.atLineEnd()) {
      this.syntaxError('empty-block', header, `this ${quote(header.text)} has no body`, {
        hint: 'put a statement on the same line, or indent the lines below',
      });
      return [];
    }
    const statement = this.nested('blocks', () => this.item());
    return statement ? [statement] : [];
  }

  /** return expression? ; */
  private returnStatement(): ast.Return {
    const keyword = this.advance();
    const bare = this.at(';') || (this.atLineEnd() && !this.atLineUnder(keyword));
    const value = bare ? undefined : this.expression();
    this.semicolon();
    return { kind: 'Return', value, start: keyword.start, end: this.end };
  }

  /** call ; */
  private callStatement(): ast.Call {
    const first = this.token;
    if (first.text === 'for') this.refuseLoop();
    const call = this.call();
    const hasBody = !this.at(';') && (!this.atLineEnd() || this.atLineUnder(first));
    const hint = hasBody ? (FOREIGN_WORDS.get(first.text) ?? didYouMean(first.text, HEADER_KEYWORDS)) : undefined;
    if (hint) this.failWith(...notAKeyword(first, first.text, hint));
    this.semicolon();
    return call;
  }

  /** A function may be called `for`, but no call has a declaration or an assignment in its parentheses. */
  private refuseLoop(): void {
    const { kind } = this.peek(3);
    if (kind !== '=' && kind !== ':=' && this.peek(2).kind !== 'int' && this.peek(2).kind !== 'var') return;
    this.failWith(...notAKeyword(this.token, 'for', FOREIGN_WORDS.get('for')));
  }

  /** name := expression ; */
  private assignment(): ast.Assign {
    const target = this.name();
    if (!AFTER_NAME.has(this.token.kind)) {
      const updates = PRECEDENCE.has(this.token.kind) && this.token.kind !== '==';
      const hint = FOREIGN_WORDS.get(target.name) ?? (this.atType() ? NAME_THEN_TYPE : undefined);
      this.notAStatement(target, ':=', updates ? this.token.text : undefined, hint);
    }
    const value = this.assignedValue();
    return { kind: 'Assign', target, value, start: target.start, end: this.end };
  }

  /** := expression ; */
  protected assignedValue(hint?: string): ast.Expression {
    this.expect(':=', { hint: this.at('=') ? 'assign with `:=`' : hint });
    const value = this.expression();
    this.semicolon();
    return value;
  }

  protected atType(): boolean {
    return this.at('int') || this.at('string') || this.at('void');
  }

  /** Where a statement starts with a name that nothing can make one of, tries it as one of the keywords. */
  protected repairStart(keywords: readonly Kind[]): void {
    if (this.at('identifier') && !AFTER_NAME.has(this.peek().kind)) this.repairKeyword(keywords);
  }
}
