import { BOOL, CHAR, FLOAT, INT, STRING } from '../tree.js';
import { dialect, indent, Printer } from './printer.js';

function typeName(type) {
  if (type.kind === 'list') return `${typeName(type.element)}[]`;
  if (type.kind === 'tuple') return `tuple (${type.members.map(typeName).join(', ')})`;
  return { float: 'double', string: 'String' }[type.kind] ?? type.key;
}

const typed = ({ name, type }) => `${typeName(type)} ${name}`;

class KazmPrinter extends Printer {
  program({ classes, globals, functions, main }) {
    const ownedBy = (type) =>
      functions.filter(({ signature }) => signature.owner === type).flatMap((f) => this.function(f));
    const definitions = classes.flatMap((type) => {
      const fields = type.fields.map((field) => this.declare({ variable: field, value: field.value }));
      return [`class ${type.key} {`, ...indent([...fields, ...ownedBy(type)]), '};'];
    });
    return [...definitions, ...this.lines(globals), ...ownedBy(undefined), ...this.braces('int main()', main)];
  }

  function({ signature: { name, parameters, result, role }, body }) {
    return this.braces(`${role ? name : typed({ name, type: result })}(${parameters.map(typed).join(', ')})`, body);
  }

  member({ object, position }) {
    const { fields } = object.type;
    return this.tight(object) + (fields ? `.${fields[position].name}` : `[${position}]`);
  }

  length({ operand }) {
    return `len(${this.expression(operand)})`;
  }

  concat({ left, right }) {
    return `${this.tight(left)}.concat(${this.expression(right)})`;
  }

  call(node) {
    return (node.receiver ? `${this.tight(node.receiver)}.` : '') + super.call(node);
  }

  build({ type, operands }) {
    if (type.kind === 'list') return `[${this.list(operands)}]`;
    return `${type.kind === 'class' ? type.key : ''}(${this.list(operands)})`;
  }

  input({ type }) {
    return `read_${type === STRING ? 'line' : typeName(type)}()`;
  }

  declare({ variable, value, size }) {
    return `${typed(variable)}${size ? `[${this.expression(size)}]` : ''}${value ? ` = ${this.expression(value)}` : ''};`;
  }

  resize({ target, size }) {
    return `${this.tight(target)}.resize(${this.expression(size)});`;
  }

  print({ operands }) {
    return `print(${this.list(operands)});`;
  }

  for({ counter, declares, start, condition, stride, body }) {
    const first = `${declares ? 'int ' : ''}${this.assign({ target: counter, value: start })}`;
    const next =
      stride.value === 1n ? `${this.use(counter)}++` : this.assign({ target: counter, operator: '+', value: stride });
    return this.braces(`for (${first}; ${this.expression(condition)}; ${next})`, body);
  }
}

export const kazm = dialect({
  language: 'kazm',
  printer: new KazmPrinter(['=', '||', '&&', '!', '== !=', '< <= > >=', '+ -', '* / %', 'sign']),
  intBits: 64,
  floatBits: 64,
  defaultChar: 109n,
  scalars: [INT, INT, FLOAT, BOOL, CHAR, STRING],
  ordered: [INT, FLOAT, CHAR],
  conditions: [INT],
  inputs: [INT, INT, FLOAT, STRING],
  features: `globals hidesGlobals initialisers lists values negate not unequal assignsInExpressions compound for break
    blocks void forwardCalls mainFunction exitCode printf readsInExpressions`,
});
