import { quote } from '../../source/wording.js';
import type { Landmarks, ParseContext } from '../../syntax/parser.js';
import type { Token } from '../../syntax/token.js';
import type * as ast from './ast.js';
import { ExpressionParser } from './expression-parser.js';
import { type Kind, Lexer } from './lexer.js';

const STATEMENT_STARTS = ['Var', 'If', 'For', 'While', 'Do', 'Break', 'Continue', 'Return'];
const BLOCK_ENDS = new Set(['ElseIf', 'Else', 'EndIf', 'EndFor', 'EndWhile', 'EndDo', 'EndBody', 'Function']);
const TOP_LEVEL: Landmarks<Kind> = { terminator: 'EndBody', boundaries: new Set(['Function']) };

/** The grammar of BKIT's declarations and statements. */
export class BkitParser extends ExpressionParser {
  protected readonly landmarks: Landmarks<Kind> = {
    terminator: ';',
    boundaries: new Set([...STATEMENT_STARTS, ...BLOCK_ENDS]),
  };

  constructor(context: ParseContext) {
    super(new Lexer(context.source.text, context.lexing), context);
  }

  /** variables* function* */
  program(): ast.Program {
    const variables = this.sequence(
      () => !this.at('Var'),
      () => this.variables(),
    ).flat();
    const functions = this.sequence(
      () => false,
      () => this.function(),
      TOP_LEVEL,
    );
    return { kind: 'Program', variables, functions, start: 0, end: this.end };
  }

  /** Var : variable (, variable)* ; */
  private variables(): ast.VariableDeclaration[] {
    this.expect('Var');
    this.expect(':');
    const variables = this.separated(',', () => this.variable(true));
    this.expectOrInsert(';');
    return variables;
  }

  /** name ([ int ])* (= literal)? */
  private variable(mayHaveValue: boolean): ast.VariableDeclaration {
    const name = this.name();
    const dimensions: ast.IntLiteral[] = [];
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

  /** Function : name (Parameter : variable (, variable)*)? Body : block EndBody . */
  private function(): ast.FunctionDeclaration {
    const { start } = this.expect('Function', {
      hint: this.at('Var') ? 'global variables come before the first function' : undefined,
    });
    this.expect(':');
    const name = this.name();
    const parameters =
      this.accept('Parameter') && this.expect(':') ? this.separated(',', () => this.variable(false)) : [];
    const opening = this.expect('Body');
    this.expect(':');
    const body = this.block();
    this.close('EndBody', opening);
    return { kind: 'Function', name, parameters: this.limited('parameters', parameters), body, start, end: this.end };
  }

  /** variables* statement* */
  private block(done = () => BLOCK_ENDS.has(this.token.kind)): ast.Block {
    const { start } = this.token;
    const variables: ast.VariableDeclaration[] = [];
    let declaring = true;
    const item = () => {
      declaring &&= this.at('Var');
      if (!this.at('Var')) return this.statement();
      if (!declaring) {
        this.syntaxError('late-declaration', this.token, '`Var` cannot follow a statement', {
          hint: 'move it to the start of its block',
        });
      }
      for (const variable of this.variables()) variables.push(variable);
      return undefined;
    };
    const statements = this.nested('blocks', () => this.sequence(done, item));
    return { kind: 'Block', variables, statements, start, end: Math.max(start, this.end) };
  }

  private statement(): ast.Statement {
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
    const otherwise = this.accept('Else') && this.block();
    this.close('EndIf', opening);
    return { kind: 'If', arms, otherwise, start: opening.start, end: this.end };
  }

  /** expression Then block */
  private arm(): ast.Arm {
    const { start } = this.advance();
    const condition = this.head(['Then'], () => this.expression());
    this.expectOrInsert('Then');
    const body = this.block();
    return { kind: 'Arm', condition, body, start, end: this.end };
  }

  /** For head Do block EndFor . */
  private forStatement(): ast.For {
    const opening = this.expect('For');
    const head = this.head(['Do'], () => this.forHead());
    this.expectOrInsert('Do');
    const body = this.block();
    this.close('EndFor', opening);
    return { kind: 'For', head, body, start: opening.start, end: this.end };
  }

  /** ( name = expression , expression , expression ) */
  private forHead(): ast.ForHead {
    const open = this.expect('(');
    const counter = this.name();
    this.expect('=');
    const initial = this.expression();
    this.expect(',');
    const condition = this.expression();
    this.expect(',');
    const step = this.expression();
    this.expect(')', { closes: open });
    return { kind: 'ForHead', counter, initial, condition, step, start: open.start, end: this.end };
  }

  /** While expression Do block EndWhile . */
  private whileStatement(): ast.While {
    const opening = this.expect('While');
    const condition = this.head(['Do'], () => this.expression());
    this.expectOrInsert('Do');
    const body = this.block();
    this.close('EndWhile', opening);
    return { kind: 'While', condition, body, start: opening.start, end: this.end };
  }

  /** Do block While expression EndDo . */
  private doStatement(): ast.DoWhile {
    const opening = this.expect('Do');
    const body = this.block(() => BLOCK_ENDS.has(this.token.kind) || this.atClosingWhile());
    this.expect('While', { closes: opening });
    const condition = this.head(['EndDo'], () => this.expression());
    this.close('EndDo', opening);
    return { kind: 'DoWhile', body, condition, start: opening.start, end: this.end };
  }

  /** In a `Do` body, a `While` starts a nested loop if `Do` follows its condition, and otherwise ends the body. */
  private atClosingWhile(): boolean {
    if (!this.at('While')) return false;
    for (let distance = 1; ; distance++) {
      const { kind } = this.peek(distance);
      if (kind === 'end-of-file' || this.landmarks.boundaries.has(kind)) return kind !== 'Do';
    }
  }

  /** Return expression? ; */
  private returnStatement(): ast.Return {
    const { start } = this.expect('Return');
    const value = this.at(';') ? undefined : this.expression();
    this.expectOrInsert(';');
    return { kind: 'Return', value, start, end: this.end };
  }

  /** (name | index) = expression ; | call ; */
  private assignmentOrCall(): ast.Assign | ast.CallStatement {
    const { start } = this.token;
    const target = this.indexed();
    // A parenthesised name or call can only be indexed.
    const bare = target.start === start;
    if (bare && target.kind === 'Call') {
      this.expectOrInsert(';');
      return { kind: 'CallStatement', call: target, start, end: this.end };
    }
    if (!bare || (target.kind !== 'Name' && target.kind !== 'Index')) {
      return this.failWith('not-a-statement', target, 'a statement must be an assignment or a call');
    }
    this.expect('=');
    const value = this.expression();
    this.expectOrInsert(';');
    return { kind: 'Assign', target, value, start, end: this.end };
  }

  /** keyword . */
  private close(keyword: Kind, opening: Token): void {
    if (!this.at(keyword)) this.damage.structureLost = true;
    this.expect(keyword, { closes: opening });
    if (!this.accept('.')) this.reportMissing('.', { hint: `write ${quote(`${keyword}.`)}` });
  }
}
