// Writes the tree as source text with no more parentheses than it needs. What is here is the syntax of C; a dialect
// overrides what its language does otherwise. A method has the name of the kind of node that it writes.
import { BOOL, CHAR, FLOAT, STRING } from '../tree.js';

export const indent = (lines) => lines.map((line) => `  ${line}`);

/** The lengths of a fixed array, as they follow its name. */
export const dimensions = (type) => (type.kind === 'array' ? `[${type.length}]${dimensions(type.element)}` : '');

export class Printer {
  /** `levels` are the operators from the loosest to the tightest, with `sign` and `!` for the prefix ones. */
  constructor(levels) {
    this.levels = levels.map((level) => level.split(' '));
  }

  levelOf(operator) {
    return this.levels.findIndex((level) => level.includes(operator));
  }

  /** The operator that holds the written expression together, if any. */
  topOperator(node) {
    if (node.kind === 'literal') return node.value < 0n && node.type !== STRING ? 'sign' : undefined;
    return { assign: '=', negate: 'sign', not: '!', within: 'in' }[node.kind] ?? node.operator;
  }

  /** In parentheses if it binds more loosely than the level `least`. */
  expression(node, least = 0) {
    const [operator, text] = [this.topOperator(node), this[node.kind](node)];
    return operator && this.levelOf(operator) < least ? `(${text})` : text;
  }

  tight = (node) => this.expression(node, this.levels.length);
  list = (nodes) => nodes.map((node) => this.expression(node)).join(', ');
  lines = (statements) => statements.flatMap((statement) => this[statement.kind](statement));
  braces = (head, body, tail = '') => [`${head} {`.trim(), ...indent(this.lines(body)), `}${tail}`];

  literal({ type, value }) {
    if (type === STRING) return `"${value}"`;
    if (type === CHAR) return `'${String.fromCharCode(Number(value))}'`;
    if (type === BOOL) return String(value === 1n);
    return type === FLOAT ? String(value).replace('+', '').replace(/^\d+$/, '$&.0') : String(value);
  }

  spelling({ operator }) {
    return operator;
  }

  binary(node) {
    const level = this.levelOf(node.operator);
    return `${this.expression(node.left, level)} ${this.spelling(node)} ${this.expression(node.right, level + 1)}`;
  }

  logical(node) {
    return this.binary(node);
  }

  negate({ operand }, sign = '-') {
    const text = this.expression(operand, this.levelOf('sign'));
    return text.startsWith('-') ? `${sign} ${text}` : sign + text;
  }

  not({ operand }) {
    return `!${this.expression(operand, this.levelOf('!'))}`;
  }

  use({ variable }) {
    return variable.name;
  }

  index({ array, at }) {
    return `${this.tight(array)}[${this.expression(at)}]`;
  }

  assign({ target, operator = '', value }) {
    return `${this.expression(target)} ${operator}= ${this.expression(value)}`;
  }

  call({ signature, operands }) {
    return `${signature.name}(${this.list(operands)})`;
  }

  perform({ value }) {
    return `${this.expression(value)};`;
  }

  return({ value }) {
    return value ? `return ${this.expression(value)};` : 'return;';
  }

  break() {
    return 'break;';
  }

  continue() {
    return 'continue;';
  }

  block({ body }) {
    return this.braces('', body);
  }

  if({ arms, otherwise }, elseIf = 'else if') {
    const head = (condition, position) => `${position === 0 ? 'if' : elseIf} (${this.expression(condition)})`;
    const branches = arms.flatMap(({ condition, body }, position) => this.braces(head(condition, position), body));
    return [...branches, ...(otherwise ? this.braces('else', otherwise) : [])];
  }

  while({ condition, body }) {
    return this.braces(`while (${this.expression(condition)})`, body);
  }
}

/**
 * Completes the description of a language.
 * - `scalars`, `ordered`, `inputs`: the types of variables, of operands of `<`, and of what can be read
 * - `conditions`: the types besides bool that may stand as a condition
 * - `operators`: those on ints; here and in the lists of types, a repeated item is more likely
 * - `declarations`: where they stand: `anywhere`, or at the start of the `block` or of the `function`
 * - `features`: the words that the generator and the evaluator ask about with `has`
 */
export function dialect({ features, printer, ...rest }) {
  const all = new Set(features.trim().split(/\s+/));
  return {
    intBits: 32,
    floatBits: 32,
    operators: ['+', '+', '-', '*', '/', '%'],
    declarations: 'anywhere',
    conditions: [],
    inputs: [],
    has: (feature) => all.has(feature),
    print: (program) => `${printer.program(program).join('\n')}\n`,
    ...rest,
  };
}
