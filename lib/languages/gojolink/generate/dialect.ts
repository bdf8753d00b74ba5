import { dialect } from '../../../dialect/dialect.js';
import type { Expression, Program, Statement } from '../../../dialect/nodes.js';
import { Printer } from '../../../dialect/printer.js';
import { COMPARATORS, INT, variableOf } from '../../../dialect/tree.js';

const nameOf = (array: Expression) => variableOf(array)?.name;

export class GojoLinkPrinter extends Printer {
  program({ functions, main }: Program) {
    const all = [...functions, { signature: { name: 'main', parameters: [] }, body: main }];
    return all.flatMap(({ signature: { name, parameters }, body }) => {
      const list = parameters.map((parameter) => `${parameter.type.key} ${parameter.name}`).join(', ');
      return this.braces(`func ${name}(${list})`, body);
    });
  }

  override use({ variable: { name, type } }: Expression<'use'>) {
    return type === INT ? name : `${name}[]`;
  }

  override index({ array, at }: Expression<'index'>) {
    return `${nameOf(array)}.get(${this.expression(at)})`;
  }

  length({ operand }: Expression<'length'>) {
    return `${nameOf(operand)}.length()`;
  }

  override assign(node: Expression<'assign'>) {
    const { target, value } = node;
    return target.kind === 'index'
      ? `${nameOf(target.array)}.assign(${this.list([target.at, value])})`
      : super.assign(node);
  }

  declare({ variable: { name }, value, size }: Statement<'declare'>) {
    if (size && value?.kind === 'build') return `${name}[${this.expression(size)}] = [${this.list(value.operands)}];`;
    return value ? `${name} = ${this.expression(value)};` : `int ${name};`;
  }

  print({ operands }: Statement<'print'>) {
    return operands.map((operand) => `cout << ${this.expression(operand)};`).join(' ');
  }

  read({ target }: Statement<'read'>) {
    return `cin >> ${this.expression(target)};`;
  }

  override if(node: Statement<'if'>) {
    return super.if(node, 'elif');
  }
}

export const DIALECT = dialect({
  language: 'gojolink',
  printer: new GojoLinkPrinter(['=', '&& ||', COMPARATORS.join(' '), '+ -', '* /', '%', '**', 'sign']),
  scalars: [INT],
  ordered: [INT],
  inputs: [INT],
  operators: ['+', '+', '-', '-', '*', '*', '/', '%', '**'],
  comparators: () => COMPARATORS.filter((operator) => operator !== '!='),
  features: ['functionScope', 'initialisers', 'lists', 'mainFunction'],
  lacks: ['globals', 'not', 'unequal', 'break', 'void', 'forwardCalls'],
});
