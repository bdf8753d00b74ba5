import { BOOL, CHAR, FLOAT, INT, innermost } from '../tree.js';
import { dialect, dimensions, indent, Printer } from './printer.js';

const typeName = (type) => (innermost(type) === FLOAT ? 'double' : innermost(type).kind);
const typed = ({ name, type }) => `${typeName(type)} ${name}${dimensions(type)}`;

class ThreeKpPrinter extends Printer {
  program({ globals, functions, main }) {
    const definitions = functions.flatMap(({ signature: { name, parameters, result }, body }) =>
      this.braces(`${typeName(result)} ${name}(${parameters.map(typed).join(', ')})`, body, ';'),
    );
    return ['program hunt;', ...this.lines(globals), ...definitions, ...this.braces('', main, '.')];
  }

  span(low, high) {
    return [low, high].flatMap((bound) => (bound ? this.expression(bound, this.levelOf('+')) : [])).join(' .. ');
  }

  within({ operand, low, high }) {
    return `${this.expression(operand, this.levelOf('in'))} in ${this.span(low, high)}`;
  }

  declare({ variable }) {
    return `${typed(variable)};`;
  }

  print({ operands }) {
    return `write(${this.list(operands)});`;
  }

  read({ target }) {
    return `read(${this.expression(target)});`;
  }

  while({ condition, body }) {
    return this.braces(`while ${this.expression(condition)} do`, body);
  }

  do({ body, condition }) {
    return this.braces('repeat', body, ` until ${this.expression(condition, this.levelOf('=='))} == false;`);
  }

  range({ counter, start, end, down, body }) {
    const bounds = `${this.expression(start)} ${down ? 'down to' : 'to'} ${this.expression(end)}`;
    return this.braces(`for ${this.expression(counter)} = ${bounds} do`, body);
  }

  switch({ subject, arms }) {
    const cases = arms.flatMap(({ low, high, body }) => this.braces(`case ${this.span(low, high)}:`, body));
    return [`switch ${this.expression(subject)} of {`, ...indent(cases), '}'];
  }
}

export const threeKp = dialect({
  language: '3kp',
  printer: new ThreeKpPrinter(['=', '||', '&&', '== !=', '< <= > >= in', '+ -', '* / %', 'sign']),
  scalars: [INT, FLOAT, FLOAT, BOOL, CHAR],
  ordered: [INT, FLOAT],
  conditions: [INT, FLOAT, CHAR],
  inputs: [INT, INT, FLOAT, CHAR],
  features: `globals hidesGlobals hidesLocals arrays negate unequal promotion coercion assignsInExpressions range do
    switch break continue forwardCalls exitCode printf endOfInputExits`,
});
