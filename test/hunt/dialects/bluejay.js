import { INT, STRING } from '../tree.js';
import { dialect, indent, Printer } from './printer.js';

class BluejayPrinter extends Printer {
  /** The top level has no variables of its own, so those of `main` are the last globals. */
  program({ globals, implicits, functions, main }) {
    const declarations = main.filter(({ kind }) => kind === 'declare');
    return [
      ...this.lines(globals),
      ...implicits.filter(({ automatic }) => !automatic).map((node) => this.declare(node, 'implicit')),
      ...this.lines(declarations),
      ...functions.flatMap((func) => this.function(func)),
      ...this.lines(main.slice(declarations.length)),
    ];
  }

  function({ signature: { name, parameters, result }, body }) {
    const list = parameters.map((parameter) => `${parameter.name} ${parameter.type.kind}`).join(', ');
    return this.braces(`fun ${name} ${result.kind} (${list})`, body);
  }

  braces = (head, body) => [head, ...indent(this.lines(body))];

  /** There is no sign, so a large negative number is written as its bits, and a small one as a difference. */
  literal(node) {
    if (node.type !== INT || node.value >= 0n) return super.literal(node);
    return node.value < -100n ? `0x${(2n ** 32n + node.value).toString(16).toUpperCase()}` : `0 - ${-node.value}`;
  }

  spelling({ operator }) {
    return operator === '!=' ? '<>' : operator;
  }

  assign({ target, value }) {
    return `${this.use(target)} := ${this.expression(value)}`;
  }

  declare({ variable: { name, type }, value }, keyword = 'var') {
    return `${keyword} ${name} ${type.kind} := ${value ? this.expression(value) : type === INT ? '0' : '""'};`;
  }

  print({ operands }) {
    return operands
      .map((node) => `print_${node.type === STRING ? 'string' : 'int'}(${this.expression(node)});`)
      .join(' ');
  }

  exit({ value }) {
    return `exit(${this.expression(value)});`;
  }

  if({ arms: [{ condition, body }, ...arms], otherwise }) {
    const rest = arms.length > 0 ? [{ kind: 'if', arms, otherwise }] : otherwise;
    return super.if({ arms: [{ condition, body }], otherwise: rest });
  }

  while(node) {
    return [...super.while(node), ...(node.otherwise ? this.braces('otherwise', node.otherwise) : [])];
  }

  repeat({ count, body }) {
    return this.braces(`repeat (${this.expression(count)})`, body);
  }
}

export const bluejay = dialect({
  language: 'bluejay',
  printer: new BluejayPrinter(['=', '||', '&&', '|', '^', '&', '== !=', '< <= > >=', '+ - sign', '* / %', '!']),
  scalars: [INT, INT, STRING],
  ordered: [INT],
  conditions: [INT],
  operators: ['+', '+', '-', '*', '*', '/', '%', '&', '|', '^'],
  declarations: 'function',
  features: `globals mainDeclaresGlobals implicits initialisers not unequal promotion repeat void forwardCalls exit
    exitCode`,
});
