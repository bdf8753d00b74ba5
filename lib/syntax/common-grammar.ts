import { quote } from '../source/wording.js';
import { type Expectation, SyntaxFailure } from './cursor.js';
import { COMPARE, unmatchedKeyword } from './hints.js';
import type { Name, Node, ScalarLiteral, Unary } from './node.js';
import { Parser } from './parser.js';
import { isLetter } from './scanner.js';
import type { Token } from './token.js';

type Punctuation = '(' | ')' | '[' | ']' | ',' | ';' | '=';

const AFTER_NAME = new Set(['=', ';', ',', ')', '[']);

/** The rules that several grammars have, and the errors that go with them. */
export abstract class CommonGrammar<Kind extends string> extends Parser<Kind | Punctuation> {
  protected name(expectation?: Expectation): Name<never> {
    const { text, start, end } = this.accept('identifier') ?? this.notAName(expectation);
    return { kind: 'Name', name: text, symbol: undefined, start, end };
  }

  private notAName(expectation: Expectation | undefined): never {
    const { kind, text } = this.token;
    const isKeyword = kind === text && isLetter(text.charAt(0)) && !this.onNewLine();
    const expected = expectation?.what ?? 'a name';
    if (!isKeyword) return this.fail(expected, expectation);
    const hint = expectation?.hint ?? `${quote(text)} is reserved, so it cannot be a name`;
    if (!AFTER_NAME.has(this.peek().kind)) return this.fail(expected, { hint });
    // It was meant as a name, so recovery must not take it for the start of a statement.
    this.syntaxError('unexpected-token', this.token, `expected ${expected}, but found ${quote(text)}`, { hint });
    this.advance();
    throw new SyntaxFailure();
  }

  /** int | float | char | string | true | false, if one is next */
  protected scalarLiteral(): ScalarLiteral | undefined {
    const { kind, text, value, start, end } = this.token;
    switch (kind) {
      case 'int-literal':
      case 'float-literal':
        this.advance();
        return { kind: kind === 'int-literal' ? 'Int' : 'Float', text, start, end };
      case 'char-literal':
      case 'string-literal':
        this.advance();
        return { kind: kind === 'char-literal' ? 'Char' : 'String', value, start, end };
      case 'true':
      case 'false':
        this.advance();
        return { kind: 'Bool', value: kind === 'true', start, end };
      default:
        return undefined;
    }
  }

  /** operator rule */
  protected prefixed<Operator extends string, E>(operator: Operator, rule: () => E): Unary<Operator, E> {
    const { start } = this.advance();
    const operand = this.nested('expressions', rule);
    return { kind: 'Unary', operator, operand, start, end: this.end };
  }

  /** ( rule ) | [ rule ] */
  protected enclosed<E>(close: ')' | ']', rule: () => E): E {
    const open = this.advance();
    const inner = this.nested('expressions', rule);
    if (this.accept(close)) return inner;
    const listsIndices = close === ']' && this.at(',');
    const hint = listsIndices ? 'each index has its own brackets: `a[i][j]`' : this.at('=') ? COMPARE : undefined;
    return this.fail(quote(close), { closes: open, hint });
  }

  /** ([ rule ])* */
  protected indices<E>(rule: () => E): E[] {
    const indices: E[] = [];
    while (this.at('[')) indices.push(this.enclosed(']', rule));
    return this.limited('indices', indices);
  }

  /** ( (rule (, rule)*)? ) */
  protected argumentList<E>(rule: () => E): E[] {
    const items = this.nested('expressions', () => this.bracketed('(', ',', ')', rule));
    return this.limited('arguments', items);
  }

  /**
   * (target =)* rest, from after the first operand. A run of plain names is read in a loop, so that it counts as a
   * chain and not as nesting. `rest` reads whatever else follows an operand.
   */
  protected assignmentChain<E extends Node>(
    first: E,
    operand: () => E,
    rest: (operand: E) => E,
    assign: (target: E, equals: Token, value: E) => E,
  ): E {
    const targets: [E, Token][] = [];
    let last = first;
    for (; last.kind === 'Name' && this.at('='); last = operand()) targets.push([last, this.advance()]);
    return targets.reduceRight((value, [target, equals]) => {
      this.link();
      return assign(target, equals, value);
    }, rest(last));
  }

  /** The kind of the token after the `)` that closes the `(` at `distance`, or of one of `stops` inside them. */
  protected afterParentheses(distance: number, stops: readonly Kind[]): { kind: string; closed: boolean } {
    for (let n = distance + 1, depth = 1; ; n++) {
      const { kind } = this.peek(n);
      const closed = depth === 0;
      if (closed || kind === 'end-of-file' || stops.some((stop) => stop === kind)) return { kind, closed };
      if (kind === '(') depth++;
      else if (kind === ')') depth--;
    }
  }

  /** For a `;` that is missing where the language lets that pass. */
  protected warnOfSemicolon(): void {
    const message = `expected \`;\` after ${quote(this.previous.text)}`;
    this.report.warning('missing-semicolon', { start: this.end, end: this.end }, message, {
      hint: 'end every statement with `;`, even the last of a block',
    });
  }

  /** Fails at an `else`, or the like, that continues no `owner`. */
  protected unmatched(owner: string, hint?: string): never {
    return this.failWith(...unmatchedKeyword(this.token, owner, hint));
  }

  /** Fails at a name that starts a statement. `operator` is the binary one that follows it, if any. */
  protected notAStatement(
    name: Name<unknown>,
    assign: string,
    operator: string | undefined,
    hint: string | undefined,
  ): never {
    const example = `${name.name} ${assign} ${operator ? `${name.name} ${operator} 1` : '1'};`;
    return this.failWith('not-a-statement', name, `${quote(name.name)} starts neither an assignment nor a call`, {
      hint: hint ?? `assign like ${quote(example)}`,
    });
  }
}
