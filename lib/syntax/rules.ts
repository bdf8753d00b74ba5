// The productions that several grammars have.
import { fix } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import type { Expectation } from './failure.js';
import { COMPARE } from './habits.js';
import type { Block, Name, Node, ScalarLiteral, Unary } from './node.js';
import type { Parser, Rule } from './parser.js';
import { describeKind, isKeyword, type Token } from './token.js';

/** A grammar that has at least these kinds of token. */
type With<Kind extends string, Needed extends string> = Parser<Kind | Needed>;

export function name<Kind extends string>(p: Parser<Kind>, expectation?: Expectation): Name<never> {
  const { text, start, end } = p.accept('identifier') ?? notAName(p, expectation);
  return { kind: 'Name', name: text, symbol: undefined, start, end };
}

function notAName<Kind extends string>(p: Parser<Kind>, expectation: Expectation | undefined): Token {
  const isReserved = isKeyword(p.token) && !p.onNewLine();
  const hint = isReserved ? `${quote(p.token.text)} is reserved, so it cannot be a name` : undefined;
  return p.expect('identifier', { ...expectation, hint: expectation?.hint ?? hint });
}

/** int | float | char | string | true | false, if one is next */
export function scalarLiteral<Kind extends string>(p: Parser<Kind>): ScalarLiteral | undefined {
  const { kind, text, value, start, end } = p.token;
  switch (kind) {
    case 'int-literal':
    case 'float-literal':
      p.advance();
      return { kind: kind === 'int-literal' ? 'Int' : 'Float', text, start, end };
    case 'char-literal':
    case 'string-literal':
      p.advance();
      return { kind: kind === 'char-literal' ? 'Char' : 'String', value, start, end };
    case 'true':
    case 'false':
      p.advance();
      return { kind: 'Bool', value: kind === 'true', start, end };
    default:
      return undefined;
  }
}

/** Fails where an operand should start. */
export function noOperand<Kind extends string>(p: Parser<Kind>, hint?: string, what = 'an expression'): never {
  return p.fail(what, { wanted: 'int-literal', hint });
}

/** item (, item)* */
export function separated<Kind extends string, T>(p: With<Kind, ','>, item: Rule<Kind | ',', T>): T[] {
  const items = [item(p)];
  while (p.accept(',')) items.push(item(p));
  return items;
}

/** open (item (, item)*)? close */
export function bracketed<Kind extends string, T>(
  p: With<Kind, ','>,
  open: Kind,
  close: Kind,
  item: Rule<Kind | ',', T>,
  hint?: Rule<Kind | ',', string | undefined>,
): T[] {
  const opening = p.expect(open);
  const items = p.at(close) ? [] : separated(p, item);
  p.close(close, opening, p.at(close) ? undefined : { what: `\`,\` or ${describeKind(close)}`, hint: hint?.(p) });
  return items;
}

/** ( (rule (, rule)*)? ) */
export function argumentList<Kind extends string, E>(
  p: With<Kind, '(' | ')' | ','>,
  rule: Rule<Kind | '(' | ')' | ',', E>,
): E[] {
  const items = p.nested('expressions', () => bracketed<Kind | '(' | ')', E>(p, '(', ')', rule));
  return p.limited('arguments', items);
}

/** operator rule */
export function prefixed<Kind extends string, Operator extends string, E>(
  p: Parser<Kind>,
  operator: Operator,
  rule: Rule<Kind, E>,
): Unary<Operator, E> {
  const { start } = p.advance();
  const operand = p.nested('expressions', rule);
  return { kind: 'Unary', operator, operand, start, end: p.end };
}

/** ( rule ) | [ rule ] */
export function enclosed<Kind extends string, E>(p: Parser<Kind>, close: Kind, rule: Rule<Kind, E>): E {
  const open = p.advance();
  const inner = p.nested('expressions', rule);
  const { kind } = p.token;
  const hint = kind === ',' && close === ']' ? 'each index has its own brackets: `a[i][j]`' : undefined;
  p.close(close, open, kind === close ? undefined : { hint: kind === '=' ? COMPARE : hint });
  return inner;
}

/** ([ rule ])* */
export function indices<Kind extends string, E>(p: With<Kind, '[' | ']'>, rule: Rule<Kind | '[' | ']', E>): E[] {
  const found: E[] = [];
  while (p.at('[')) found.push(enclosed(p, ']', rule));
  return p.limited('indices', found);
}

/**
 * (name =)* rest, from after the first operand. The names are read in a loop, so that they count as a chain and not as
 * nesting. `rest` reads whatever else follows an operand.
 */
export function assignmentChain<Kind extends string, E extends Node>(
  p: With<Kind, '='>,
  first: E,
  operand: Rule<Kind | '=', E>,
  rest: (p: With<Kind, '='>, operand: E) => E,
  assign: (target: E, equals: Token, value: E) => E,
): E {
  const targets: [E, Token][] = [];
  let last = first;
  for (; last.kind === 'Name' && p.at('='); last = operand(p)) targets.push([last, p.advance()]);
  return targets.reduceRight(
    (value, [target, equals]) => {
      p.link();
      return assign(target, equals, value);
    },
    rest(p, last),
  );
}

/** { item* } */
export function braced<Kind extends string, T>(
  p: With<Kind, '{' | '}'>,
  item: Rule<Kind | '{' | '}', T | undefined>,
  expectation?: Expectation,
): Block<T> {
  const open = p.expect('{', expectation);
  const statements = p.nested('blocks', () => p.sequence(() => p.at('}'), item));
  p.close('}', open);
  return { kind: 'Block', statements, start: open.start, end: p.end };
}

/** For a `;` that is missing where the language lets that pass. */
export function warnOfSemicolon<Kind extends string>(p: Parser<Kind>): void {
  const place = { start: p.end, end: p.end };
  p.warn('missing-semicolon', place, `expected \`;\` after ${quote(p.previous.text)}`, {
    hint: 'end every statement with `;`, even the last of a block',
    fixes: [fix('insert `;`', place, ';')],
  });
}

/** Refuses a function or a class, with this name, that stands in a block. */
export function nestedDeclaration<Kind extends string>(p: Parser<Kind>, what: string, declared: Span): never {
  const hint = `move ${quote(p.setting.source.slice(declared))} to the top level`;
  return p.refuse('nested-declaration', declared, `a ${what} cannot be declared inside a block`, { hint });
}

/** Whether a block follows the parentheses that open `distance` tokens after the next one. */
export function blockFollows<Kind extends string>(p: Parser<Kind>, distance: number): boolean {
  for (let n = distance + 1, depth = 1; ; n++) {
    const { kind } = p.peek(n);
    if (depth === 0 || kind === '{' || kind === '}' || kind === 'end-of-file') return depth === 0 && kind === '{';
    if (kind === '(') depth++;
    else if (kind === ')') depth--;
  }
}
