// Writes the tree as source text with no more parentheses than it needs. What is here is the syntax of C; a dialect
// overrides what its language does otherwise. A method has the name of the kind of node that it writes.
import type { Block, Expression, Program, Statement, Type } from './nodes.js';
import { BOOL, CHAR, elementOf, FLOAT, STRING } from './tree.js';

type Lines = string | string[];

/** A language has methods for the kinds of node that it has. */
type Methods = { [K in Expression['kind']]?: (node: Expression<K>) => string } & {
  [K in Statement['kind']]?: (node: Statement<K>) => Lines;
};

export const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

/** The lengths of a fixed array, as they follow its name. */
export const dimensions = (type: Type): string =>
  type.kind === 'array' ? `[${type.length}]${dimensions(elementOf(type))}` : '';

export abstract class Printer {
  private readonly levels: string[][];

  /** `ranks` are the operators from the loosest to the tightest, with `sign` and `!` for the prefix ones. */
  constructor(readonly ranks: readonly string[]) {
    this.levels = ranks.map((level) => level.split(' '));
  }

  abstract program(program: Program): string[];

  levelOf(operator: string) {
    return this.levels.findIndex((level) => level.includes(operator));
  }

  /** The operator that holds the written expression together, if any. */
  topOperator(node: Expression) {
    if (node.kind === 'literal') return typeof node.value !== 'string' && node.value < 0 ? 'sign' : undefined;
    if (node.kind === 'binary' || node.kind === 'logical') return node.operator;
    const others: Partial<Record<Expression['kind'], string>> = { assign: '=', negate: 'sign', not: '!', within: 'in' };
    return others[node.kind];
  }

  /** In parentheses if it binds more loosely than the level `least`. */
  expression(node: Expression, least = 0): string {
    const [operator, text] = [this.topOperator(node), this.write<string>(node)];
    return operator && this.levelOf(operator) < least ? `(${text})` : text;
  }

  private write<Text extends Lines>(node: Expression | Statement) {
    return ((this as Methods)[node.kind] as (node: Expression | Statement) => Text).call(this, node);
  }

  tight = (node: Expression) => this.expression(node, this.levels.length);
  list = (nodes: readonly Expression[]) => nodes.map((node) => this.expression(node)).join(', ');
  lines = (statements: Block) => statements.flatMap((statement) => this.write<Lines>(statement));

  braces(head: string, body: Block, tail = '') {
    return [`${head} {`.trim(), ...indent(this.lines(body)), `}${tail}`];
  }

  literal({ type, value, spelling }: Expression<'literal'>) {
    if (spelling) return spelling;
    if (type === STRING) return `"${value}"`;
    if (type === CHAR) return `'${String.fromCharCode(Number(value))}'`;
    if (type === BOOL) return String(value === 1n);
    return type === FLOAT ? String(value).replace('+', '').replace(/^\d+$/, '$&.0') : String(value);
  }

  spelling({ operator }: Expression<'binary' | 'logical'>) {
    return operator;
  }

  binary(node: Expression<'binary' | 'logical'>) {
    const level = this.levelOf(node.operator);
    return `${this.expression(node.left, level)} ${this.spelling(node)} ${this.expression(node.right, level + 1)}`;
  }

  logical(node: Expression<'logical'>) {
    return this.binary(node);
  }

  negate({ operand }: Expression<'negate'>, sign = '-') {
    const text = this.expression(operand, this.levelOf('sign'));
    return text.startsWith('-') ? `${sign} ${text}` : sign + text;
  }

  not({ operand }: Expression<'not'>) {
    return `!${this.expression(operand, this.levelOf('!'))}`;
  }

  use({ variable }: Expression<'use'>) {
    return variable.name;
  }

  index({ array, at }: Expression<'index'>) {
    return `${this.tight(array)}[${this.expression(at)}]`;
  }

  assign({ target, operator = '', value }: Expression<'assign'>) {
    return `${this.expression(target)} ${operator}= ${this.expression(value)}`;
  }

  call({ signature, operands }: Expression<'call'>) {
    return `${signature.name}(${this.list(operands)})`;
  }

  perform({ value }: Statement<'perform'>) {
    return `${this.expression(value)};`;
  }

  return({ value }: Statement<'return'>) {
    return value ? `return ${this.expression(value)};` : 'return;';
  }

  break() {
    return 'break;';
  }

  continue() {
    return 'continue;';
  }

  block({ body }: Statement<'block'>) {
    return this.braces('', body);
  }

  if({ arms, otherwise }: Statement<'if'>, elseIf = 'else if') {
    const branches = arms.flatMap(({ condition, body }, position) =>
      this.braces(`${position === 0 ? 'if' : elseIf} (${this.expression(condition)})`, body),
    );
    return [...branches, ...(otherwise ? this.braces('else', otherwise) : [])];
  }

  while({ condition, body }: Statement<'while'>) {
    return this.braces(`while (${this.expression(condition)})`, body);
  }
}
