import { dialect } from '../../../dialect/dialect.js';
import type { Block, Definition, Expression, Program, Statement } from '../../../dialect/nodes.js';
import { indent, Printer } from '../../../dialect/printer.js';
import { INT, STRING } from '../../../dialect/tree.js';

export class BluejayPrinter extends Printer {
  /** The top level has no variables of its own, so those of `main` are the last globals. */
  program({ globals, implicits, functions, main }: Program) {
    const declarations = main.filter(({ kind }) => kind === 'declare');
    return [
      ...this.lines(globals),
      ...implicits.filter(({ automatic }) => !automatic).map((node) => this.declare(node, 'implicit')),
      ...this.lines(declarations),
      ...functions.flatMap((func) => this.function(func)),
      ...this.lines(main.slice(declarations.length)),
    ];
  }

  function({ signature: { name, parameters, result }, body }: Definition) {
    const list = parameters.map((parameter) => `${parameter.name} ${parameter.type.kind}`).join(', ');
    return this.braces(`fun ${name} ${result.kind} (${list})`, body);
  }

  override braces(head: string, body: Block) {
    return [head, ...indent(this.lines(body))];
  }

  /** There is no sign, so a large negative number is written as its bits, and a small one as a difference. */
  override literal(node: Expression<'literal'>) {
    if (typeof node.value !== 'bigint' || node.value >= 0n) return super.literal(node);
    return node.value < -100n ? `0x${(2n ** 32n + node.value).toString(16).toUpperCase()}` : `0 - ${-node.value}`;
  }

  override spelling({ operator }: Expression<'binary' | 'logical'>) {
    return operator === '!=' ? '<>' : operator;
  }

  override assign({ target, value }: Expression<'assign'>) {
    return `${this.expression(target)} := ${this.expression(value)}`;
  }

  declare({ variable: { name, type }, value }: Statement<'declare'>, keyword = 'var') {
    return `${keyword} ${name} ${type.kind} := ${value ? this.expression(value) : type === INT ? '0' : '""'};`;
  }

  print({ operands }: Statement<'print'>) {
    return operands
      .map((node) => `print_${node.type === STRING ? 'string' : 'int'}(${this.expression(node)});`)
      .join(' ');
  }

  exit({ value }: Statement<'exit'>) {
    return `exit(${this.expression(value)});`;
  }

  override if({ arms, otherwise }: Statement<'if'>) {
    const rest: Block | undefined = arms.length > 1 ? [{ kind: 'if', arms: arms.slice(1), otherwise }] : otherwise;
    return super.if({ kind: 'if', arms: arms.slice(0, 1), otherwise: rest });
  }

  override while(node: Statement<'while'>) {
    return [...super.while(node), ...(node.otherwise ? this.braces('otherwise', node.otherwise) : [])];
  }

  repeat({ count, body }: Statement<'repeat'>) {
    return this.braces(`repeat (${this.expression(count)})`, body);
  }
}

export const DIALECT = dialect({
  language: 'bluejay',
  printer: new BluejayPrinter(['=', '||', '&&', '|', '^', '&', '== !=', '< <= > >=', '+ - sign', '* / %', '!']),
  scalars: [INT, INT, STRING],
  ordered: [INT],
  conditions: [INT],
  operators: ['+', '+', '-', '*', '*', '/', '%', '&', '|', '^'],
  declarations: 'function',
  features: ['mainDeclaresGlobals', 'implicits', 'initialisers', 'promotion', 'repeat', 'exit'],
  lacks: ['negate', 'break'],
});
