// GojoLink as its rules and its prose both allow it. They say nothing of escapes, or of `&&` and `||` stopping early.
import { narrowed } from '../../../dialect/dialect.js';
import type { Expression, Node, Statement } from '../../../dialect/nodes.js';
import { indented } from '../../../dialect/notation.js';
import type { Portable, Samples } from '../../../dialect/subject.js';
import { BOOL, STRING } from '../../../dialect/tree.js';
import { DIALECT, GojoLinkPrinter } from './dialect.js';

class PortablePrinter extends GojoLinkPrinter {
  /** Only a variable or a string can be printed. */
  override print({ operands }: Statement<'print'>) {
    const written = operands.map((operand) => {
      const text = this.expression(operand);
      return operand.kind === 'use' || operand.type === STRING ? `cout << ${text};` : `shown = ${text}; cout << shown;`;
    });
    return written.join(' ');
  }

  override if({ arms, otherwise }: Statement<'if'>) {
    const rest: Statement<'if'>['otherwise'] =
      arms.length > 1 ? [{ kind: 'if', arms: arms.slice(1), otherwise }] : otherwise;
    return super.if({ kind: 'if', arms: arms.slice(0, 1), otherwise: rest }).with(-1, '};');
  }

  override while(node: Statement<'while'>) {
    return super.while(node).with(-1, '};');
  }
}

const isTerm = ({ kind }: Expression) => kind !== 'binary';

function permits(node: Node): boolean {
  if (node.kind === 'index') return node.at.kind === 'literal';
  if (node.kind === 'assign') return node.target.kind !== 'index' || node.value.kind === 'literal';
  if (node.kind === 'logical') return node.right.kind === 'binary';
  if (node.kind !== 'binary') return true;
  if (node.operator === '**')
    return node.right.kind === 'use' || (node.right.kind === 'literal' && Number(node.right.value) < 10);
  return node.type !== BOOL || isTerm(node.right);
}

const program = (body: string, functions = '') => `${functions}\nfunc main() {\n${indented(`${body}\nreturn 0;`)}\n}`;
const show = (...values: string[]) => values.map((value) => `shown = ${value}; cout << shown; cout << " ";`).join('\n');

export const PORTABLE: Portable = {
  dialect: narrowed(DIALECT, ['functionScope', 'negate'], { printer: new PortablePrinter(DIALECT.printer.ranks) }),
  separator: ' ',
  counters: 'row col turn lap',
  defines: ({ body }) => body.at(-1)?.kind === 'return',
  permits,
  omits: ['`&&` within `||`', 'computed indices'],
};

export const SAMPLES: Samples = {
  'signs and leading zeros': program(
    show('0<digit>', '010', '+<digit>', '<digit> - -<digit>', '-<digit> ** 2', '-2 ** 3'),
  ),
  'an array that is filled up with zeros': program(
    `items[5] = [<digit>, -1<digit>];\n${show('items.get(1)', 'items.get(2)', 'items.get(4)', 'items.length()')}`,
  ),
  comments: program(`#"cout 1"\ncout << "<word> <digit>";\n#"<word>"\ncout << "if while";`),
  'forms of names': program(`Total = <digit>;\ntotal = 1<digit>;\nwhile2 = Total - total;\n${show('while2')}`),
  'arrays as arguments': program(
    `short[2] = [1, 2];\nlong[<digit>] = [3];\npass(long[]);\n${show('size(short[])', 'size(long[])', 'long.get(1)')}`,
    'func size(int[] all) {\n  all.assign(1, <digit>);\n  return all.length();\n}\nfunc pass(int[] all) {\n  size(all[]);\n  return 0;\n}',
  ),
  'variables of one name in two functions': program(
    `own = <digit>;\nother(1);\n${show('own')}`,
    'func other(int step) {\n  own = step + 10;\n  return own;\n}',
  ),
  '`cin`': {
    source: program(`aa = 0;\nbb = 0;\ncin >> aa;\ncin >> bb;\n${show('aa - bb * <digit>')}`),
    input: '1<digit>\n<digit>',
  },
};
