import { dialect } from '../../../dialect/dialect.js';
import type { Expression, Program, Statement, Type, Variable } from '../../../dialect/nodes.js';
import { dimensions, indent, Printer } from '../../../dialect/printer.js';
import { BOOL, CHAR, FLOAT, INT, innermost } from '../../../dialect/tree.js';

export const typeName = (type: Type) => (innermost(type) === FLOAT ? 'double' : innermost(type).kind);
const typed = ({ name, type }: Variable) => `${typeName(type)} ${name}${dimensions(type)}`;

export class ThreeKpPrinter extends Printer {
  program(
    { globals, functions, main }: Program,
    title = 'hunt',
    parameter: (one: Variable, n: number) => string = typed,
  ) {
    const definitions = functions.flatMap(({ signature: { name, parameters, result }, body }) =>
      this.braces(`${typeName(result)} ${name}(${parameters.map(parameter).join(', ')})`, body, ';'),
    );
    return [`program ${title};`, ...this.lines(globals), ...definitions, ...this.braces('', main, '.')];
  }

  span(low: Expression, high?: Expression) {
    return [low, high].flatMap((bound) => (bound ? this.expression(bound, this.levelOf('+')) : [])).join(' .. ');
  }

  within({ operand, low, high }: Expression<'within'>) {
    return `${this.expression(operand, this.levelOf('in'))} in ${this.span(low, high)}`;
  }

  declare({ variable }: Statement<'declare'>) {
    return `${typed(variable)};`;
  }

  print({ operands }: Statement<'print'>) {
    return `write(${this.list(operands)});`;
  }

  read({ target }: Statement<'read'>) {
    return `read(${this.expression(target)});`;
  }

  override while({ condition, body }: Statement<'while'>) {
    return this.braces(`while ${this.expression(condition)} do`, body);
  }

  do({ body, condition }: Statement<'do'>) {
    return this.braces('repeat', body, ` until ${this.expression(condition, this.levelOf('=='))} == false;`);
  }

  range({ counter, start, end, down, body }: Statement<'range'>) {
    const bounds = `${this.expression(start)} ${down ? 'down to' : 'to'} ${this.expression(end)}`;
    return this.braces(`for ${this.expression(counter)} = ${bounds} do`, body);
  }

  switch({ subject, arms }: Statement<'switch'>) {
    const cases = arms.flatMap(({ low, high, body }) => this.braces(`case ${this.span(low, high)}:`, body));
    return [`switch ${this.expression(subject)} of {`, ...indent(cases), '}'];
  }
}

export const DIALECT = dialect({
  language: '3kp',
  printer: new ThreeKpPrinter(['=', '||', '&&', '== !=', '< <= > >= in', '+ -', '* / %', 'sign']),
  scalars: [INT, FLOAT, FLOAT, BOOL, CHAR],
  ordered: [INT, FLOAT],
  conditions: [INT, FLOAT, CHAR],
  inputs: [INT, INT, FLOAT, CHAR],
  features: [
    'hidesGlobals',
    'hidesLocals',
    'arrays',
    'promotion',
    'coercion',
    'assignsInExpressions',
    'range',
    'do',
    'switch',
    'continue',
    'printf',
    'endOfInputExits',
  ],
  lacks: ['not', 'void'],
});
