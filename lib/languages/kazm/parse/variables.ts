import type * as ast from '../ast.js';
import { FOREIGN_WORDS } from '../hints.js';
import { ExpressionParser } from './expressions.js';

const TYPE_KEYWORDS = new Set(['int', 'double', 'void', 'bool', 'char', 'String', 'tuple']);

/** The grammar of types and of the declarations of variables. */
export abstract class VariableParser extends ExpressionParser {
  /** Whether a type starts here, as opposed to an expression. */
  protected atType(): boolean {
    const { kind } = this.token;
    if (TYPE_KEYWORDS.has(kind)) return kind === 'tuple' || this.peek().kind !== '(';
    if (kind !== 'identifier') return false;
    const next = this.peek().kind;
    return next === 'identifier' || (next === '[' && this.peek(2).kind === ']') || this.atFixedArray();
  }

  /** `array` is a keyword only before a type. */
  private atFixedArray(): boolean {
    if (this.token.text !== 'array') return false;
    const { kind } = this.peek();
    return TYPE_KEYWORDS.has(kind) || (kind === 'identifier' && this.peek(2).kind === '[');
  }

  /** base ([ ])* | array base ([ int? ])+ */
  protected type(): ast.TypeName {
    const { start } = this.token;
    const fixed = this.atFixedArray() && this.advance();
    const base = this.baseType();
    if (fixed && !this.at('[')) this.fail('`[`', { hint: 'write the length after the type: `array int[5] a;`' });
    const dimensions = this.dimensions(() => {
      if (!fixed) this.fail('`]`', { hint: 'the length follows the name: `int[] a[5];`' });
      const { text, start, end } = this.expect('int-literal', { what: 'a length, as an integer literal' });
      return { kind: 'Int', text, start, end };
    });
    return { kind: 'Type', base, dimensions, start, end: this.end };
  }

  /** int | double | bool | char | void | String | name | tuple ( type (, type)* ) */
  private baseType(): ast.TypeName['base'] {
    const { kind, text, start, end } = this.token;
    if (kind !== 'identifier' && !TYPE_KEYWORDS.has(kind)) this.fail('a type');
    this.advance();
    if (kind !== 'tuple') return { kind: 'Identifier', name: text, start, end };
    const open = this.expect('(', { hint: "list the members' types: `tuple (int, String) t;`" });
    const members = this.nested('expressions', () => this.separated(',', () => this.type()));
    this.expect(')', { closes: open });
    return { kind: 'TupleType', members: this.limited('members', members), start, end: this.end };
  }

  /** ([ length? ])* */
  private dimensions(length: () => ast.Expression): ast.Dimension[] {
    const dimensions: ast.Dimension[] = [];
    for (let open = this.accept('['); open; open = this.accept('[')) {
      const given = this.at(']') ? undefined : length();
      this.expect(']', { closes: open });
      dimensions.push({ kind: 'Dimension', length: given, start: open.start, end: this.end });
    }
    return dimensions;
  }

  /** type name ([ expression? ])* (= expression)?, from after the name */
  protected variable(type: ast.TypeName, name: ast.Identifier, mayHaveValue = true): ast.VariableDeclaration {
    const dimensions = this.dimensions(() => this.inner());
    const initialiser = mayHaveValue && this.accept('=') ? this.expression() : undefined;
    const { start } = type;
    return { kind: 'Variable', type, name, dimensions, initialiser, symbol: undefined, start, end: this.end };
  }

  /** variable ; */
  protected variableStatement(type: ast.TypeName, name: ast.Identifier): ast.VariableDeclaration {
    const variable = this.variable(type, name);
    if (this.at(',')) {
      this.failWith('multiple-variables', this.token, 'a declaration declares only one variable', {
        hint: 'give each its own type and `;`: `int a; int b;`',
      });
    }
    this.semicolon();
    return variable;
  }

  protected semicolon(): void {
    this.expectOrInsert(';', { hint: this.wordHint() });
  }

  /** For an expression that ends early at a word of another language. */
  protected wordHint(): string | undefined {
    return FOREIGN_WORDS.get(this.token.text) ?? FOREIGN_WORDS.get(this.previous.text);
  }
}
