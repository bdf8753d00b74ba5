import { COMPARATORS, INT } from '../tree.js';
import { dialect, Printer } from './printer.js';

class GojoLinkPrinter extends Printer {
  program({ functions, main }) {
    const all = [...functions, { signature: { name: 'main', parameters: [] }, body: main }];
    return all.flatMap(({ signature: { name, parameters }, body }) => {
      const list = parameters.map((parameter) => `${parameter.type.key} ${parameter.name}`).join(', ');
      return this.braces(`func ${name}(${list})`, body);
    });
  }

  use({ variable: { name, type } }) {
    return type === INT ? name : `${name}[]`;
  }

  index({ array, at }) {
    return `${array.variable.name}.get(${this.expression(at)})`;
  }

  length({ operand }) {
    return `${operand.variable.name}.length()`;
  }

  assign(node) {
    const { target, value } = node;
    return target.array ? `${target.array.variable.name}.assign(${this.list([target.at, value])})` : super.assign(node);
  }

  declare({ variable: { name }, value, size }) {
    if (size) return `${name}[${size.value}] = [${this.list(value.operands)}];`;
    return value ? `${name} = ${this.expression(value)};` : `int ${name};`;
  }

  print({ operands }) {
    return operands.map((operand) => `cout << ${this.expression(operand)};`).join(' ');
  }

  read({ target }) {
    return `cin >> ${this.use(target)};`;
  }

  if(node) {
    return super.if(node, 'elif');
  }
}

export const gojolink = dialect({
  language: 'gojolink',
  printer: new GojoLinkPrinter(['=', '&& ||', COMPARATORS.join(' '), '+ -', '* /', '%', '**', 'sign']),
  scalars: [INT],
  ordered: [INT],
  inputs: [INT],
  operators: ['+', '+', '-', '-', '*', '*', '/', '%', '**'],
  comparators: () => COMPARATORS.filter((operator) => operator !== '!='),
  features: 'functionScope initialisers lists negate mainFunction exitCode',
});
