import { quote } from '../../../source/wording.js';
import type { ParseContext } from '../../../syntax/parser.js';
import type * as ast from '../ast.js';
import { Lexer } from '../lexer.js';
import { StatementParser } from './statements.js';

type Member = ast.ClassDeclaration['members'][number];

/** The grammar of Kazm's programs, classes and functions. */
export class ProgramParser extends StatementParser {
  constructor(context: ParseContext) {
    super(Lexer, context);
  }

  /** topLevel* */
  program(): ast.Program {
    const items = this.sequence(
      () => false,
      () => (this.at('}') ? this.strayBrace() : this.topLevel()),
    );
    return { kind: 'Program', items: items.flat(), classes: undefined, start: 0, end: this.end };
  }

  /** item | { topLevel* }, where braces around a function or a class mean nothing, and others make a block */
  private topLevel(): ast.Item | ast.Item[] {
    if (this.at('class') || this.atType()) this.startSection();
    if (!this.at('{')) return this.item();
    const open = this.advance();
    const items = this.braced(open, () => this.topLevel()).flat();
    return items.every(isStatement) ? { kind: 'Block', statements: items, start: open.start, end: this.end } : items;
  }

  /** class | function | variable ; | statement */
  private item(): ast.Item {
    this.repairStatement();
    if (this.at('class')) return this.classDeclaration();
    return this.atType() ? this.declaration('function') : this.statement();
  }

  protected blockItem(): ast.Statement | undefined {
    const item = this.item();
    if (isStatement(item)) return item;
    const what = item.kind === 'Class' ? 'class' : 'function';
    this.report.error('nested-declaration', item.name, `a ${what} cannot be declared inside a block`, {
      hint: `move ${quote(item.name.name)} to the top level`,
    });
    this.damage.skipped(item.name);
    return undefined;
  }

  /** type name (function | variable ;) */
  private declaration(role: 'function' | 'method'): Member {
    const type = this.type();
    const name = this.identifier();
    return this.at('(') ? this.function(role, type, name, type.start) : this.variableStatement(type, name);
  }

  /** ( (parameter (, parameter)*)? ) block */
  private function(
    role: ast.FunctionDeclaration['role'],
    result: ast.TypeName | undefined,
    name: ast.Identifier,
    start: number,
  ): ast.FunctionDeclaration {
    if (this.atConstructorArguments()) {
      this.fail('`=` or `;`', { hint: 'call a constructor in the initialiser: `Point p = Point(1, 2);`' });
    }
    const list = this.inParentheses(() => (this.at(')') ? [] : this.separated(',', () => this.parameter())));
    const parameters = Array.isArray(list) ? this.limited('parameters', list) : undefined;
    const hint = this.at(';') ? 'a function is visible everywhere, so it needs no prototype' : undefined;
    const body = this.block(this.openingBrace() ?? this.fail('`{`', { hint }));
    return { kind: 'Function', role, result, name, parameters, body, symbol: undefined, start, end: this.end };
  }

  /** As in C++'s `Point p(1, 2);`. */
  private atConstructorArguments(): boolean {
    return this.peek().kind.endsWith('-literal');
  }

  /** type name ([ expression? ])* */
  private parameter(): ast.VariableDeclaration {
    if (this.at('void') && this.peek().kind === ')') this.fail('`)`', { hint: 'for no parameters, write `()`' });
    return this.variable(this.type(), this.identifier("a parameter's name after its type"), false);
  }

  /** class name { member* } ;? */
  private classDeclaration(): ast.ClassDeclaration {
    const { start } = this.advance();
    if (this.at('String')) {
      this.failWith('built-in-class', this.token, 'the class `String` is built in', {
        hint: 'remove this declaration; `String` is ready to use',
      });
    }
    const name = this.identifier("the class's name");
    const members = this.braced(this.openingBrace() ?? this.fail('`{`'), () => this.member());
    this.accept(';');
    this.limited(
      'fields',
      members.filter(({ kind }) => kind === 'Variable'),
    );
    return { kind: 'Class', name, members, symbol: undefined, start, end: this.end };
  }

  /** ~? name function | declaration */
  private member(): Member {
    const { start } = this.token;
    if (this.accept('~')) return this.function('destructor', undefined, this.identifier("the class's name"), start);
    if (!this.at('identifier') || this.peek().kind !== '(') return this.declaration('method');
    return this.function('constructor', undefined, this.identifier(), start);
  }
}

function isStatement(item: ast.Item): item is ast.Statement {
  return item.kind !== 'Class' && item.kind !== 'Function';
}
