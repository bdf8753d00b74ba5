import type { Span } from '../../../source/span.js';
import type { IntLiteral } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { Kind } from '../lexer.js';
import { BlockParser } from './blocks.js';

/** The grammar of BKIT's declarations and statements. */
export class ProgramParser extends BlockParser {
  /** variables* function* */
  program(): ast.Program {
    const variables: ast.VariableDeclaration[] = [];
    let declaring = true;
    const item = () => {
      if (this.at('Var')) return this.declareInto(variables, declaring ? undefined : 'a function', 'the file');
      // Text that is clearly no function is skipped as a faulty statement is.
      if (!['Function', 'Parameter', 'Body'].includes(this.nextBoundary(0, ';'))) return this.outsideFunction();
      const node = this.function();
      declaring &&= node === undefined;
      return node;
    };
    const functions = this.sequence(() => false, item);
    return { kind: 'Program', variables, functions, start: 0, end: this.end };
  }

  /** Statements outside any function get one error, however many they are. */
  private outsideFunction(): undefined {
    if (!this.unpaired) {
      const message = `expected \`Function\`, but found ${this.describe(this.token)}`;
      this.syntaxError('unexpected-token', this.token, message, {
        hint: 'statements stand in the body of a function; a declaration starts with `Var:` or `Function:`',
      });
    }
    const { start } = this.advance();
    const atGlobal = () => this.at('Var') && this.source.position(this.token.start).column === 1;
    while (!this.at('Function') && !this.at('Body') && !this.at('end-of-file') && !atGlobal()) this.advance();
    this.damage.skipped({ start, end: this.end });
    this.quietUntil = this.at('Body') ? this.token.start : this.previous.start;
    return undefined;
  }

  /** Var : variable (, variable)* ; */
  private declareInto(variables: ast.VariableDeclaration[], follows: string | undefined, place: string): undefined {
    if (follows && !this.unpaired) {
      this.syntaxError('late-declaration', this.token, `\`Var\` cannot follow ${follows}`, {
        hint: `move it to the start of ${place}`,
      });
    }
    this.expect('Var');
    this.expectOrAssume(':');
    const declared = this.separated(',', () => this.variable(true));
    const isComputed = this.previous.kind !== 'identifier' && this.atOperator();
    if (isComputed) this.fail('`,` or `;`', { hint: 'an initial value is one literal; compute others in a statement' });
    this.expectOrInsert(';');
    for (const variable of declared) variables.push(variable);
    return undefined;
  }

  /** name ([ int ])* (= literal)? */
  private variable(mayHaveValue: boolean): ast.VariableDeclaration {
    // Without its name, there is no telling which uses are of this variable.
    if (!this.at('identifier')) this.damage.ruined = true;
    const name = this.name();
    const dimensions: IntLiteral[] = [];
    for (let open = this.accept('['); open; open = this.accept('[')) {
      const { text, start, end } = this.expect('int-literal', { what: 'a size, as an integer literal' });
      dimensions.push({ kind: 'Int', text, start, end });
      this.expect(']', { closes: open });
    }
    const initialiser = mayHaveValue && this.accept('=') ? this.literal() : undefined;
    return {
      kind: 'Variable',
      name,
      dimensions: this.limited('dimensions', dimensions),
      initialiser,
      start: name.start,
      end: this.end,
    };
  }

  /** signature Body : block EndBody . */
  private function(): ast.FunctionDeclaration | undefined {
    this.startFunction();
    const first = this.token;
    const isNamed = this.at('Function') && this.peek().kind === ':' && this.peek(2).kind === 'identifier';
    const signature = this.attempt(
      () => this.signature(),
      () => this.skipSignature(),
    );
    if (!signature && this.at('Function')) return this.leaveOut(first, isNamed);
    const opening = this.accept('Body');
    if (opening) this.expectOrAssume(':');
    else this.unpaired = true;
    const body = this.block(['EndBody']);
    this.close('EndBody', opening ?? first);
    if (!signature || this.unpaired) return this.leaveOut(first, isNamed);
    return { kind: 'Function', ...signature, body, start: first.start, end: this.end };
  }

  /** A function whose parameters or blocks are in doubt is not checked. The others are, unless its name is lost too. */
  private leaveOut({ start }: Span, isNamed: boolean): undefined {
    this.damage.ruined ||= !isNamed;
    this.damage.skipped({ start, end: Math.max(start, this.end) });
  }

  /** After an error in a signature, skips to the body. It is still parsed, for its syntax errors. */
  private skipSignature(): undefined {
    do this.skipUntil(() => false);
    while (this.accept('Parameter'));
  }

  /** Function : name (Parameter : variable (, variable)*)? */
  private signature(): Pick<ast.FunctionDeclaration, 'name' | 'parameters'> {
    this.expect('Function', { hint: 'a function starts with `Function:` and its name' });
    this.expectOrAssume(':');
    const name = this.name();
    const listed = this.accept('Parameter');
    if (listed) this.expectOrAssume(':');
    const parameters = listed ? this.separated(',', () => this.variable(false)) : [];
    if (!this.at('Body')) {
      const hint = this.at('(') ? 'parameters follow `Parameter:`, without parentheses' : undefined;
      this.fail(`${listed ? '`,`' : '`Parameter`'} or \`Body\``, { hint });
    }
    return { name, parameters: this.limited('parameters', parameters) };
  }

  /** variables* statement* */
  private block(ends: readonly Kind[]): ast.Block {
    const { start } = this.token;
    const variables: ast.VariableDeclaration[] = [];
    let declaring = true;
    const statements = this.blockItems(ends, () => {
      if (this.at('Var')) return this.declareInto(variables, declaring ? undefined : 'a statement', 'its block');
      const statement = this.statement();
      declaring = false;
      return statement;
    });
    return { kind: 'Block', variables, statements, start, end: Math.max(start, this.end) };
  }

  private statement(): ast.Statement | undefined {
    const { kind, start } = this.token;
    switch (kind) {
      case 'If':
        return this.ifStatement();
      case 'For':
        return this.forStatement();
      case 'While':
        return this.whileStatement();
      case 'Do':
        return this.doStatement();
      case 'Break':
      case 'Continue':
        this.advance();
        this.expectOrInsert(';');
        return { kind, start, end: this.end };
      case 'Return':
        return this.returnStatement();
      default:
        return this.assignmentOrCall();
    }
  }

  /** If arm (ElseIf arm)* (Else block)? EndIf . */
  private ifStatement(): ast.If {
    const opening = this.token;
    const arms = [this.arm()];
    while (this.at('ElseIf')) arms.push(this.arm());
    const spelledApart = this.at('Else') && this.peek().kind === 'If';
    const otherwise = this.accept('Else') && this.block(['EndIf']);
    const hint = '`Else If` starts a second `If`, which needs its own `EndIf`; `ElseIf` does not';
    this.close('EndIf', opening, spelledApart ? hint : undefined);
    return { kind: 'If', arms, otherwise, start: opening.start, end: this.end };
  }

  /** expression Then block */
  private arm(): ast.Arm {
    const opening = this.advance();
    const condition = this.header(opening, 'Then', () => this.expression());
    this.expectOrAssume('Then');
    const body = this.block(['ElseIf', 'Else', 'EndIf']);
    return { kind: 'Arm', condition, body, start: opening.start, end: this.end };
  }

  /** For head Do block EndFor . */
  private forStatement(): ast.For {
    const opening = this.expect('For');
    const head = this.header(opening, 'Do', () => this.forHead());
    this.expectOrAssume('Do');
    const body = this.block(['EndFor']);
    this.close('EndFor', opening);
    return { kind: 'For', head, body, start: opening.start, end: this.end };
  }

  /** ( name = expression , expression , expression ) */
  private forHead(): ast.ForHead {
    const hint = 'a `For` is written `For (i = 0, i < n, 1) Do`, where the last part is added to `i`';
    const open = this.expect('(', { hint });
    const counter = this.name();
    this.expect('=', { hint });
    const initial = this.expression();
    this.expect(',', { hint });
    const condition = this.expression();
    this.expect(',', { hint });
    const step = this.expression();
    this.expect(')', { closes: open, hint });
    return { kind: 'ForHead', counter, initial, condition, step, start: open.start, end: this.end };
  }

  /** While expression Do block EndWhile . */
  private whileStatement(): ast.While | undefined {
    const opening = this.expect('While');
    const condition = this.header(opening, 'Do', () => this.expression());
    if (this.at('EndDo')) return this.skipStray();
    this.expectOrAssume('Do');
    const body = this.block(['EndWhile']);
    this.close('EndWhile', opening);
    return { kind: 'While', condition, body, start: opening.start, end: this.end };
  }

  /** Do block While expression EndDo . */
  private doStatement(): ast.DoWhile | undefined {
    // Straight after an error, this may be the `Do` of a loop whose head was lost.
    this.unpaired ||= this.token.start <= this.quietUntil;
    const opening = this.expect('Do');
    const body = this.block(['EndDo']);
    const closing = this.accept('While');
    if (!closing) this.reportUnclosed('While', opening);
    const condition = closing && this.header(closing, 'EndDo', () => this.expression());
    this.close('EndDo', opening);
    return condition && { kind: 'DoWhile', body, condition, start: opening.start, end: this.end };
  }

  /** Return expression? ; */
  private returnStatement(): ast.Return {
    const { start } = this.expect('Return');
    const isBare = this.at(';') || this.at('end-of-file') || this.landmarks.boundaries.has(this.token.kind);
    const value = isBare ? undefined : this.expression();
    this.expectOrInsert(';');
    return { kind: 'Return', value, start, end: this.end };
  }

  /** (name | index) = expression ; | call ; */
  private assignmentOrCall(): ast.Assign | ast.CallStatement {
    const { start } = this.token;
    const target = this.indexed('a statement');
    // A parenthesised name or call can only be indexed.
    const bare = target.start === start;
    if (bare && target.kind === 'Call') {
      if (this.at('='))
        this.failWith('not-assignable', target, 'a call cannot be assigned to', {
          hint: 'an index stands in square brackets',
        });
      this.expectOrInsert(';');
      return { kind: 'CallStatement', call: target, start, end: this.end };
    }
    if (!bare || (target.kind !== 'Name' && target.kind !== 'Index')) {
      return this.failWith('not-a-statement', target, 'a statement must be an assignment or a call');
    }
    this.expect('=', { hint: this.assignmentHint() });
    const value = this.expression();
    this.expectOrInsert(';');
    return { kind: 'Assign', target, value, start, end: this.end };
  }

  /** For what stands where an assignment's `=` should. */
  private assignmentHint(): string | undefined {
    if (this.at('=')) return undefined;
    if (this.at('==')) return 'assign with `=`; `==` compares';
    if (this.at(';')) return 'a call needs parentheses, even without arguments';
    if (this.atOperator()) return 'there is no `++` or `+=`; write `i = i + 1;`';
    const isTypeName = /^(int|float|double|bool|boolean|string|char|let|const)$/.test(this.previous.text);
    return isTypeName ? 'declare a variable with `Var: name;`, without a type' : undefined;
  }
}
