import { closest } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { notAKeyword } from '../../../syntax/hints.js';
import type { Landmarks } from '../../../syntax/parser.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import type { Kind } from '../lexer.js';
import { VariableParser } from './variables.js';

const HEADED: readonly Kind[] = ['if', 'while', 'for'];
const VALUE_STARTS = new Set(['int-literal', 'float-literal', 'string-literal', 'char-literal', 'true', 'false', 'me']);
const ELSE_IFS = new Set(['elif', 'elsif', 'elseif']);

/** The grammar of Kazm's statements. */
export abstract class StatementParser extends VariableParser {
  protected readonly landmarks: Landmarks<Kind> = {
    terminator: ';',
    boundaries: new Set([...HEADED, 'return', 'break', 'class', '}']),
    block: ['{', '}'],
  };

  /** Parses a statement, or reports a function or a class that stands in a block. */
  protected abstract blockItem(): ast.Statement | undefined;

  /** A function in a block is parsed there, and gets an error of its own. */
  protected atTopLevelOnly(): boolean {
    return false;
  }

  /** { statement* } */
  protected block(open: Token): ast.Block {
    const statements = this.braced(open, () => this.blockItem());
    return { kind: 'Block', statements, start: open.start, end: this.end };
  }

  /** The block that `keyword` governs. */
  private body(keyword: string): ast.Block {
    const open = this.openingBrace();
    if (open) return this.block(open);
    const { start } = this.token;
    this.syntaxError('missing-braces', this.token, `the body of ${quote(keyword)} must stand in braces`, {
      hint: 'put `{` and `}` around it, even if it is one statement',
    });
    const only = this.accept(';') ? undefined : this.nested('blocks', () => this.blockItem());
    return { kind: 'Block', statements: only ? [only] : [], start, end: this.end };
  }

  /** Any statement but a declaration. */
  protected statement(): ast.Statement {
    const { kind, start } = this.token;
    switch (kind) {
      case '{':
        return this.block(this.advance());
      case 'if':
        return this.ifStatement();
      case 'while':
        return this.whileStatement();
      case 'for':
        return this.forStatement();
      case 'return':
        return this.returnStatement();
      case 'break':
        this.advance();
        this.semicolon();
        return { kind: 'Break', start, end: this.end };
      case 'else':
        return this.unmatched('if', 'it must come right after the `}` of an `if`, with no `;` between');
      case ';':
        return this.fail('a statement', {
          hint: this.previous.kind === '}' ? 'only the `}` of a class takes a `;`' : 'remove this `;`',
        });
      default: {
        const expression = this.expression();
        this.semicolon();
        return { kind: 'ExpressionStatement', expression, start, end: this.end };
      }
    }
  }

  /** if arm (else if arm)* (else block)? */
  private ifStatement(): ast.If {
    const { start } = this.token;
    const arms = [this.arm()];
    let otherwise: ast.Block | undefined;
    while (!otherwise && this.acceptElse()) {
      if (this.at('if')) arms.push(this.arm());
      else otherwise = this.body('else');
    }
    return { kind: 'If', arms, otherwise, start, end: this.end };
  }

  private acceptElse(): boolean {
    if (this.at('identifier') && ELSE_IFS.has(this.token.text) && this.headFollows()) {
      this.syntaxError(...notAKeyword(this.token, this.token.text, 'write `else if`'));
      this.token = { ...this.token, kind: 'if' };
      return true;
    }
    if (this.at('identifier') && ['{', 'if'].includes(this.peek().kind)) this.repairKeyword(['else']);
    if (!this.accept('else')) return false;
    this.repairStatement();
    return true;
  }

  /** condition block */
  private arm(): ast.Arm {
    const { start } = this.advance();
    return { kind: 'Arm', condition: this.condition(), body: this.body('if'), start, end: this.end };
  }

  /** while condition block */
  private whileStatement(): ast.While {
    const { start } = this.advance();
    return { kind: 'While', condition: this.condition(), body: this.body('while'), start, end: this.end };
  }

  /** ( expression ) */
  private condition(): ast.Expression {
    return this.inParentheses(() => this.expression());
  }

  /** The head of a statement or a function. After an error in it, the body is still read. */
  protected inParentheses<T>(rule: () => T) {
    return this.head(['{'], () => {
      const open = this.expect('(');
      const inside = rule();
      this.expect(')', { closes: open, hint: this.wordHint() });
      const continues = this.at(')') || this.at('&&') || this.at('||');
      return continues ? this.fail('`{`') : inside;
    });
  }

  /** for ( head ) block */
  private forStatement(): ast.For {
    const { start } = this.advance();
    const head = this.inParentheses(() => this.forHead());
    return { kind: 'For', head, body: this.body('for'), start, end: this.end };
  }

  /** (variable | expression) ; expression ; expression */
  private forHead(): ast.ForHead {
    const { start } = this.token;
    const initial = this.atType() ? this.variable(this.type(), this.identifier()) : this.forPart();
    const first = this.accept(',') ?? this.expect(';');
    const condition = this.forPart();
    const second = this.accept(',') ?? this.expect(';');
    const step = this.forPart();
    const comma = [first, second].find(({ kind }) => kind === ',');
    if (comma && this.at(')')) {
      this.report.warning('comma-in-for', comma, 'the parts of a `for` are separated by `;`', { hint: 'write `;`' });
    }
    return { kind: 'ForHead', initial, condition, step, implicitCounter: undefined, start, end: this.end };
  }

  private forPart(): ast.Expression {
    if (this.at(';') || this.at(')')) this.fail('an expression', { hint: 'a `for` needs all three of its parts' });
    return this.expression();
  }

  /** return expression? ; */
  private returnStatement(): ast.Return {
    const { start } = this.advance();
    const value = this.at(';') || this.at('}') ? undefined : this.expression();
    this.semicolon();
    return { kind: 'Return', value, start, end: this.end };
  }

  /** Turns a name into the keyword that it resembles, where what follows could not follow a name. */
  protected repairStatement(): void {
    if (!this.at('identifier')) return;
    const next = this.peek().kind;
    if (VALUE_STARTS.has(next)) this.repairKeyword(['return']);
    else if (next === 'identifier' && this.peek(2).kind === '{') this.repairKeyword(['class']);
    else if (next === 'identifier' && !['=', ';', '(', '[', ','].includes(this.peek(2).kind)) {
      this.repairKeyword(['return']);
    } else if (next === '(' && closest(this.token.text, HEADED) && this.headFollows()) this.repairKeyword(HEADED);
  }

  /** Whether the next token is followed by parentheses and then a block. */
  private headFollows(): boolean {
    if (this.peek().kind !== '(') return false;
    const { kind, closed } = this.afterParentheses(1, ['{', ';']);
    return kind === (closed ? '{' : ';');
  }
}
