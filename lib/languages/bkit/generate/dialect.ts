import { dialect } from '../../../dialect/dialect.js';
import type { Block, Definition, Expression, Program, Statement, Variable } from '../../../dialect/nodes.js';
import { dimensions, indent, Printer } from '../../../dialect/printer.js';
import { BOOL, COMPARATORS, convert, FLOAT, INT, STRING, VOID } from '../../../dialect/tree.js';

const named = ({ name, type }: Variable) => name + dimensions(type);

export class BkitPrinter extends Printer {
  program({ globals, functions, main }: Program) {
    const all = [...functions, { signature: { name: 'main', parameters: [], result: VOID }, body: main }];
    return [...this.lines(globals), ...all.flatMap((func) => this.function(func))];
  }

  function({ signature: { name, parameters }, body }: Definition) {
    const list = parameters.length > 0 ? ` Parameter: ${parameters.map(named).join(', ')}` : '';
    return [...this.clause(`Function: ${name}${list} Body:`, body), 'EndBody.'];
  }

  clause(head: string, body: Block) {
    return [head, ...indent(this.lines(body))];
  }

  override literal(node: Expression<'literal'>) {
    return node.type === BOOL ? (node.value ? 'True' : 'False') : super.literal(node);
  }

  build({ operands }: Expression<'build'>) {
    return `{${this.list(operands)}}`;
  }

  override spelling({ operator, left }: Expression<'binary' | 'logical'>) {
    if (left.type === FLOAT && operator === '!=') return '=/=';
    return operator.replace('/', '\\') + (left.type === FLOAT ? '.' : '');
  }

  override negate(node: Expression<'negate'>) {
    return super.negate(node, node.type === FLOAT ? '-.' : '-');
  }

  convert({ type, operand }: Expression<'convert'>) {
    return `${type === FLOAT ? 'float_to_int' : `${type.kind}_of_${operand.type.kind}`}(${this.expression(operand)})`;
  }

  input({ type }: Expression<'input'>) {
    return type === STRING ? 'read()' : `${type.kind}_of_string(read())`;
  }

  declare({ variable, value }: Statement<'declare'>) {
    return `Var: ${named(variable)}${value ? ` = ${this.expression(value)}` : ''};`;
  }

  print({ operands }: Statement<'print'>) {
    const text = (operand: Expression) =>
      operand.type === STRING ? this.expression(operand) : this.convert(convert(STRING, operand));
    return operands.map((operand) => `print(${text(operand)});`).join(' ');
  }

  override return(node: Statement<'return'>) {
    return super.return(node).replace('r', 'R');
  }

  override break() {
    return 'Break;';
  }

  override continue() {
    return 'Continue;';
  }

  override if({ arms, otherwise }: Statement<'if'>) {
    const branches = arms.flatMap(({ condition, body }, position) =>
      this.clause(`${position === 0 ? 'If' : 'ElseIf'} ${this.expression(condition)} Then`, body),
    );
    return [...branches, ...(otherwise ? this.clause('Else', otherwise) : []), 'EndIf.'];
  }

  override while({ condition, body }: Statement<'while'>) {
    return [...this.clause(`While ${this.expression(condition)} Do`, body), 'EndWhile.'];
  }

  do({ body, condition }: Statement<'do'>) {
    return [...this.clause('Do', body), `While ${this.expression(condition)} EndDo.`];
  }

  for({ counter, start, condition, stride, body }: Statement<'for'>) {
    return [
      ...this.clause(`For (${this.use(counter)} = ${this.list([start, condition, stride])}) Do`, body),
      'EndFor.',
    ];
  }
}

export const DIALECT = dialect({
  language: 'bkit',
  printer: new BkitPrinter([`= ${COMPARATORS.join(' ')}`, '&& ||', '+ -', '* / %', '!', 'sign']),
  scalars: [INT, FLOAT, FLOAT, BOOL, STRING],
  ordered: [INT, FLOAT],
  inputs: [INT, FLOAT, STRING],
  declarations: 'block',
  comparators: (type) => COMPARATORS.filter((operator) => type === INT || operator !== '=='),
  conversions: { int: [FLOAT], float: [INT], string: [INT, FLOAT, BOOL] },
  features: [
    'hidesGlobals',
    'hidesLocals',
    'literalInitialisers',
    'arrays',
    'arrayValues',
    'for',
    'do',
    'continue',
    'mainFunction',
    'missingResultFails',
    'readsInExpressions',
    'lineInput',
    'javaFloats',
  ],
  lacks: ['exitCode'],
});
