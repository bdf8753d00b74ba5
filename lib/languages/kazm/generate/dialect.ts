import { dialect } from '../../../dialect/dialect.js';
import type { Definition, Expression, Program, Statement, Type, Variable } from '../../../dialect/nodes.js';
import { indent, Printer } from '../../../dialect/printer.js';
import { assign, BOOL, CHAR, declare, elementOf, FLOAT, INT, partsOf, STRING } from '../../../dialect/tree.js';

function typeName(type: Type): string {
  if (type.kind === 'list') return `${typeName(elementOf(type))}[]`;
  if (type.kind === 'tuple') return `tuple (${partsOf(type).map(typeName).join(', ')})`;
  return type === FLOAT ? 'double' : type === STRING ? 'String' : type.key;
}

const typed = ({ name, type }: Variable) => `${typeName(type)} ${name}`;

export class KazmPrinter extends Printer {
  protected readonly mainHead: string = 'int main()';

  program({ classes, globals, functions, main }: Program) {
    const ownedBy = (type?: Type) =>
      functions.filter(({ signature }) => signature.owner === type).flatMap((f) => this.function(f));
    const definitions = classes.flatMap((type) => {
      const fields = (type.fields ?? []).map((field) => this.declare(declare(field, field.value)));
      return [`class ${type.key} {`, ...indent([...fields, ...ownedBy(type)]), '};'];
    });
    return [...definitions, ...this.lines(globals), ...ownedBy(undefined), ...this.braces(this.mainHead, main)];
  }

  function({ signature: { name, parameters, result, role }, body }: Definition) {
    return this.braces(`${role ? name : typed({ name, type: result })}(${parameters.map(typed).join(', ')})`, body);
  }

  member({ object, position }: Expression<'member'>) {
    const { fields } = object.type;
    return this.tight(object) + (fields ? `.${fields[position]?.name}` : `[${position}]`);
  }

  length({ operand }: Expression<'length'>) {
    return `len(${this.expression(operand)})`;
  }

  concat({ left, right }: Expression<'concat'>) {
    return `${this.tight(left)}.concat(${this.expression(right)})`;
  }

  override call(node: Expression<'call'>) {
    return (node.receiver ? `${this.tight(node.receiver)}.` : '') + super.call(node);
  }

  build({ type, operands }: Expression<'build'>) {
    if (type.kind === 'list') return `[${this.list(operands)}]`;
    return `${type.kind === 'class' ? type.key : ''}(${this.list(operands)})`;
  }

  input({ type }: Expression<'input'>) {
    return `read_${type === STRING ? 'line' : typeName(type)}()`;
  }

  declare({ variable, value, size, width }: Statement<'declare'>) {
    const lengths = [size, width].map((length) => (length ? `[${this.expression(length)}]` : '')).join('');
    return `${typed(variable)}${lengths}${value ? ` = ${this.expression(value)}` : ''};`;
  }

  resize({ target, size }: Statement<'resize'>) {
    return `${this.tight(target)}.resize(${this.expression(size)});`;
  }

  print({ operands }: Statement<'print'>) {
    return `print(${this.list(operands)});`;
  }

  for({ counter, declares, start, condition, stride, body }: Statement<'for'>) {
    const first = `${declares ? 'int ' : ''}${this.assign(assign(counter, start))}`;
    const next =
      stride.kind === 'literal' && stride.value === 1n
        ? `${this.use(counter)}++`
        : this.assign(assign(counter, stride, '+'));
    return this.braces(`for (${first}; ${this.expression(condition)}; ${next})`, body);
  }
}

export const DIALECT = dialect({
  language: 'kazm',
  printer: new KazmPrinter(['=', '||', '&&', '!', '== !=', '< <= > >=', '+ -', '* / %', 'sign']),
  intBits: 64,
  floatBits: 64,
  defaultChar: 109n,
  scalars: [INT, INT, FLOAT, BOOL, CHAR, STRING],
  ordered: [INT, FLOAT, CHAR],
  conditions: [INT],
  inputs: [INT, INT, FLOAT, STRING],
  features: [
    'hidesGlobals',
    'initialisers',
    'lists',
    'values',
    'assignsInExpressions',
    'compound',
    'for',
    'blocks',
    'mainFunction',
    'printf',
    'readsInExpressions',
  ],
});
