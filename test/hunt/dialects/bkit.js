import { BOOL, COMPARATORS, FLOAT, INT, STRING } from '../tree.js';
import { dialect, dimensions, indent, Printer } from './printer.js';

const named = ({ name, type }) => name + dimensions(type);

class BkitPrinter extends Printer {
  program({ globals, functions, main }) {
    const all = [...functions, { signature: { name: 'main', parameters: [] }, body: main }];
    return [...this.lines(globals), ...all.flatMap((func) => this.function(func))];
  }

  function({ signature: { name, parameters }, body }) {
    const list = parameters.length > 0 ? ` Parameter: ${parameters.map(named).join(', ')}` : '';
    return [...this.clause(`Function: ${name}${list} Body:`, body), 'EndBody.'];
  }

  clause(head, body) {
    return [head, ...indent(this.lines(body))];
  }

  literal(node) {
    return node.type === BOOL ? ['False', 'True'][node.value] : super.literal(node);
  }

  build({ operands }) {
    return `{${this.list(operands)}}`;
  }

  spelling({ operator, left }) {
    if (left.type === FLOAT && operator === '!=') return '=/=';
    return operator.replace('/', '\\') + (left.type === FLOAT ? '.' : '');
  }

  negate(node) {
    return super.negate(node, node.type === FLOAT ? '-.' : '-');
  }

  convert({ type, operand }) {
    return `${type === FLOAT ? 'float_to_int' : `${type.kind}_of_${operand.type.kind}`}(${this.expression(operand)})`;
  }

  input({ type }) {
    return type === STRING ? 'read()' : `${type.kind}_of_string(read())`;
  }

  declare({ variable, value }) {
    return `Var: ${named(variable)}${value ? ` = ${this.expression(value)}` : ''};`;
  }

  print({ operands }) {
    const text = (operand) =>
      operand.type === STRING ? this.expression(operand) : this.convert({ type: STRING, operand });
    return operands.map((operand) => `print(${text(operand)});`).join(' ');
  }

  return(node) {
    return super.return(node).replace('r', 'R');
  }

  break() {
    return 'Break;';
  }

  continue() {
    return 'Continue;';
  }

  if({ arms, otherwise }) {
    const branches = arms.flatMap(({ condition, body }, position) =>
      this.clause(`${position === 0 ? 'If' : 'ElseIf'} ${this.expression(condition)} Then`, body),
    );
    return [...branches, ...(otherwise ? this.clause('Else', otherwise) : []), 'EndIf.'];
  }

  while({ condition, body }) {
    return [...this.clause(`While ${this.expression(condition)} Do`, body), 'EndWhile.'];
  }

  do({ body, condition }) {
    return [...this.clause('Do', body), `While ${this.expression(condition)} EndDo.`];
  }

  for({ counter, start, condition, stride, body }) {
    return [
      ...this.clause(`For (${this.use(counter)} = ${this.list([start, condition, stride])}) Do`, body),
      'EndFor.',
    ];
  }
}

export const bkit = dialect({
  language: 'bkit',
  printer: new BkitPrinter([`= ${COMPARATORS.join(' ')}`, '&& ||', '+ -', '* / %', '!', 'sign']),
  scalars: [INT, FLOAT, FLOAT, BOOL, STRING],
  ordered: [INT, FLOAT],
  inputs: [INT, FLOAT, STRING],
  declarations: 'block',
  comparators: (type) => COMPARATORS.filter((operator) => type === INT || operator !== '=='),
  conversions: { int: [FLOAT], float: [INT], string: [INT, FLOAT, BOOL] },
  features: `globals hidesGlobals hidesLocals literalInitialisers arrays arrayValues negate not unequal for do break
    continue void forwardCalls mainFunction missingResultFails readsInExpressions lineInput javaFloats`,
});
