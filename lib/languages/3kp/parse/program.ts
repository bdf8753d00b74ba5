import type { ParseContext } from '../../../syntax/parser.js';
import type * as ast from '../ast.js';
import { isTypeName, Lexer, TYPES, type TypeName } from '../lexer.js';
import { StatementParser } from './statements.js';

type TopLevel = ast.Declaration | ast.FunctionDeclaration;

/** The grammar of a 3KP program and its functions. */
export class ProgramParser extends StatementParser {
  private readonly needsMain: boolean;

  constructor(context: ParseContext) {
    super(Lexer, context);
    this.needsMain = context.needsMain;
  }

  /** heading (declaration ; | function | ;)* braces (. | ;)? */
  program(): ast.Program {
    const name = this.recovering(() => this.heading()) ?? '';
    const declarations: TopLevel[] = [];
    while (!this.at('{') && !this.at('end-of-file')) {
      const declaration = this.accept(';') ? undefined : this.recovering(() => this.topLevel());
      if (declaration) declarations.push(declaration);
    }
    const main = this.mainBlock();
    return { kind: 'Program', name, declarations, main, start: 0, end: this.end };
  }

  /** program name ; */
  private heading(): string {
    const hint = 'a program starts with its name: `program example;`';
    if (isTypeName(this.token.kind) || this.at('{')) {
      this.syntaxError('missing-token', this.token, 'expected `program` before this', { hint });
      return '';
    }
    this.expect('program', { hint });
    const { name } = this.name();
    this.expectOrInsert(';');
    return name;
  }

  /** function | declaration ; */
  private topLevel(): TopLevel {
    if (!this.atDeclaration()) {
      const hint = this.at('}') ? 'this closes no block' : 'statements stand in a function or in the main block';
      this.failStructure('a declaration or the main block', { hint });
    }
    this.startSection();
    const type = this.typeAhead();
    if (this.atFunction()) return this.function(type);
    const declaration = this.declaration(type);
    this.expectOrInsert(';');
    return declaration;
  }

  /** type name ( parameters? ) braces */
  private function(result: TypeName): ast.FunctionDeclaration {
    const { start } = this.advance();
    const name = this.name();
    const open = this.expect('(');
    const parameters = this.at(')') ? [] : this.limited('parameters', this.parameters());
    if (!this.accept(')')) this.fail('`,` or `)`', { closes: open });
    if (this.at(';'))
      this.fail('`{`', { hint: 'a function needs no prototype: it can be called before it is defined' });
    const body = this.bracedBlock();
    return { kind: 'Function', result, name, parameters, body, start, end: this.end };
  }

  /** type name (, name | (, | ;) type name)* */
  private parameters(): ast.Variable[] {
    const parameters: ast.Variable[] = [];
    let type: TypeName | undefined;
    do {
      const startsGroup = this.previous.kind === ';' || !this.at('identifier') || this.peek().kind === 'identifier';
      if (type === undefined || startsGroup) {
        type = this.typeAhead();
        this.advance();
      }
      parameters.push(this.parameter(type));
    } while (this.accept(',') ?? this.accept(';'));
    return parameters;
  }

  /** name */
  private parameter(type: TypeName): ast.Variable {
    const name = this.name();
    if (this.at('[')) {
      this.failWith('array-parameter', this.token, 'a parameter cannot be an array', {
        hint: 'make the array global, so that every function can reach it',
      });
    }
    return { kind: 'Variable', type, name, dimensions: [], start: name.start, end: this.end };
  }

  /** The type that the next token must be. It is not consumed. */
  private typeAhead(): TypeName {
    this.repairLeadingKeyword(TYPES);
    const { kind } = this.token;
    return isTypeName(kind) ? kind : this.fail('a type (`int`, `double`, `bool` or `char`)');
  }

  /** braces (. | ;)?, which a module may leave out */
  private mainBlock(): ast.Block | undefined {
    if (!this.at('{')) {
      if (!this.needsMain || this.damage.structureLost) return undefined;
      this.syntaxError('missing-main', { start: this.end, end: this.end }, 'the program has no main block', {
        hint: 'a program ends with its statements, between `{` and `}.`',
      });
      return undefined;
    }
    this.startSection();
    const main = this.bracedBlock();
    if (!this.accept('.')) this.accept(';');
    if (!this.at('end-of-file')) {
      const hint = this.at('program') ? 'a file holds one program' : 'the main block comes last; check its braces';
      this.lostStructure('the end of the file', { hint });
    }
    return main;
  }

  /** Parses something at the top level, or after an error goes on to the next declaration or the main block. */
  private recovering<T>(rule: () => T): T | undefined {
    const first = this.token;
    return this.attempt(rule, () => {
      while (!this.at('end-of-file') && (this.token.start === first.start || !this.atTopLevel())) this.skip();
      this.damage.skipped({ start: first.start, end: this.end });
      if (this.at('end-of-file')) this.quietUntil = this.token.start;
      return undefined;
    });
  }

  private atTopLevel(): boolean {
    const follows = this.previous.kind === ';' || this.previous.kind === '}';
    return this.atFunction() || (follows && (this.at('{') || (this.atDeclaration() && this.onNewLine())));
  }

  /** At a type, or at a name that is used as one. */
  private atDeclaration(): boolean {
    return isTypeName(this.token.kind) || (this.at('identifier') && this.peek().kind === 'identifier');
  }

  private skip(): void {
    if (this.at('{')) this.bracedBlock();
    else this.advance();
  }
}
