import { quote } from '../../../source/wording.js';
import type { ParseContext } from '../../../syntax/parser.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import { NAME_THEN_TYPE } from '../hints.js';
import { type Kind, Lexer } from '../lexer.js';
import { StatementParser } from './statements.js';

const TYPES = ['int', 'string', 'void'] as const;

/** The program or a function, whose parts must come in order. */
interface Section {
  readonly owner: 'program' | 'function' | 'faulty statement';
  readonly variables: ast.VariableDeclaration[];
  /** The first function, and the first statement. */
  firstFunction?: Token<Kind>;
  firstStatement?: Token<Kind>;
}

/** The grammar of Bluejay's programs and declarations. A misplaced declaration is reported, and still declares. */
export class ProgramParser extends StatementParser {
  private readonly functions: ast.FunctionDeclaration[] = [];
  private section: Section = { owner: 'program', variables: [] };

  constructor(context: ParseContext) {
    super(new Lexer(context.source.text, context.lexing), context);
  }

  /** variable* function* statement* */
  program(): ast.Program {
    const { variables } = this.section;
    const statements = this.outermost(() => this.item());
    return { kind: 'Program', variables, functions: this.functions, statements, start: 0, end: this.end };
  }

  /** variable | function | statement */
  protected item(): ast.Statement | undefined {
    this.repairStart(['var', 'implicit', 'fun', 'return']);
    const { section, token } = this;
    if (this.at('var') || this.at('implicit')) {
      this.checkPlace(section.firstStatement, section.firstFunction);
      section.variables.push(this.variable());
    } else if (this.at('fun')) {
      if (section.owner === 'function') this.reportNestedFunction();
      else this.checkPlace(section.firstStatement);
      section.firstFunction ??= token;
      this.functions.push(this.function());
    } else {
      section.firstStatement ??= token;
      return this.statement();
    }
    return undefined;
  }

  /** Reports a declaration that follows what it should precede, once for each thing that it follows. */
  private checkPlace(statement: Token<Kind> | undefined, func?: Token<Kind>): void {
    const { section } = this;
    const earlier = statement ?? (section.owner === 'program' ? func : undefined);
    if (!earlier || section.owner === 'faulty statement') return;
    const what = statement ? 'statement' : 'function';
    this.syntaxError('late-declaration', this.token, `${quote(this.token.text)} cannot follow a ${what}`, {
      notes: [{ message: `the first ${what} is here`, span: earlier }],
      hint:
        section.owner === 'function'
          ? "declare it at the start of the function's body"
          : 'a program has its variables first, then its functions, then its statements',
    });
  }

  private reportNestedFunction(): void {
    this.damage.ruined = true;
    this.syntaxError('nested-declaration', this.token, 'a function cannot be declared inside another', {
      hint: 'indent it no further than the other `fun`',
    });
  }

  /** (var | implicit) name type := expression ; */
  private variable(): ast.VariableDeclaration {
    const { kind, start } = this.advance();
    const { name, type } = this.parameter();
    const initialiser = this.assignedValue(this.at(';') ? 'every variable needs an initial value' : undefined);
    const keyword = kind === 'implicit' ? kind : 'var';
    return { kind: 'Variable', keyword, name, type, initialiser, start, end: this.end };
  }

  /** name type */
  private parameter(): ast.Parameter {
    const name = this.name({ hint: this.atType() ? NAME_THEN_TYPE : undefined });
    return { kind: 'Parameter', name, type: this.type(), start: name.start, end: this.end };
  }

  /** int | string | void */
  private type(): ast.TypeName {
    this.repairKeyword(TYPES);
    const name = TYPES.find((type) => this.at(type));
    if (!name) return this.fail('a type', { hint: 'the types are `int`, `string` and, for a function, `void`' });
    const { start, end } = this.advance();
    return { kind: 'Type', name, start, end };
  }

  /** fun name type ( (parameter (, parameter)*)? ) variable* statement* */
  private function(): ast.FunctionDeclaration {
    const keyword = this.advance();
    const name = this.functionName({ hint: this.atType() ? NAME_THEN_TYPE : undefined });
    const result = this.type();
    const parameters = this.limited(
      'parameters',
      this.bracketed('(', ',', ')', () => this.parameter()),
    );
    const variables: ast.VariableDeclaration[] = [];
    const statements = this.within({ owner: 'function', variables }, () => this.functionBody(keyword, name));
    return { kind: 'Function', name, result, parameters, variables, statements, start: keyword.start, end: this.end };
  }

  private functionBody(keyword: Token<Kind>, name: ast.FunctionName): ast.Statement[] {
    if (!this.atLineEnd() || this.atLineUnder(keyword)) return this.block(keyword);
    this.report.warning('empty-block', name, `${quote(name.name)} has no body`, {
      hint: 'indent the lines that belong to it',
    });
    return [];
  }

  private within<T>(section: Section, rule: () => T): T {
    const outer = this.section;
    this.section = section;
    try {
      return rule();
    } finally {
      this.section = outer;
    }
  }

  /** Skips a faulty line. The block under it and its `else` parts are read for their syntax errors, and left out. */
  protected override skipStatement(first: Token<Kind>): void {
    // What could not be read may have been a declaration.
    if (this.section.firstStatement === first) delete this.section.firstStatement;
    let header = first;
    do {
      this.skipLine(header);
      if (this.atLineUnder(first)) {
        const variables: ast.VariableDeclaration[] = [];
        this.within({ owner: 'faulty statement', variables }, () => this.block(first));
        for (const { name } of variables) this.damage.skipped(name);
      }
      header = this.token;
    } while ((this.at('else') || this.at('otherwise')) && this.mayContinue(first));
  }
}
