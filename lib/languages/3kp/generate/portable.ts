// 3KP's specification gives no escapes, no format for a double, and no separator between the values of a `write`.
// Its grammar and its samples agree only on parameters of one type.
import { narrowed } from '../../../dialect/dialect.js';
import type { Block, Program, Statement } from '../../../dialect/nodes.js';
import { indented } from '../../../dialect/notation.js';
import type { Portable, Samples } from '../../../dialect/subject.js';
import { BOOL, binary, FLOAT, INT, literal } from '../../../dialect/tree.js';
import { DIALECT, ThreeKpPrinter, typeName } from './dialect.js';

const OPPOSITES: Readonly<Record<string, string>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
};

class PortablePrinter extends ThreeKpPrinter {
  override program(program: Program) {
    return super.program(program, 'test', ({ name, type }, n) => (n === 0 ? `${typeName(type)} ${name}` : name));
  }

  override braces(head: string, body: Block, tail = ';') {
    return super.braces(head, body, tail);
  }

  override print({ operands }: Statement<'print'>) {
    return operands.map((operand) => `write(${this.expression(operand)});`).join(' ');
  }

  override if({ arms, otherwise }: Statement<'if'>) {
    const branches = arms.flatMap(({ condition, body }, n) =>
      this.braces(
        `${n === 0 ? 'if' : 'else if'} ${this.expression(condition)} then`,
        body,
        n < arms.length - 1 || otherwise ? '' : ';',
      ),
    );
    return [...branches, ...(otherwise ? this.braces('else', otherwise) : [])];
  }

  override do({ body, condition }: Statement<'do'>) {
    const opposite = condition.kind === 'binary' && OPPOSITES[condition.operator];
    const isOver = opposite ? { ...condition, operator: opposite } : binary(condition, '==', literal(BOOL, 0n));
    return this.braces('repeat', body, ` until ${this.expression(isOver)};`);
  }
}

const program = (body: string, definitions = '') => `program test;\n${definitions}\n{\n${indented(body)}\n}.`;
const show = (...values: string[]) => values.map((value) => `write(${value}); write(" ");`).join('\n');

export const PORTABLE: Portable = {
  dialect: narrowed(
    DIALECT,
    ['hidesLocals', 'promotion', 'coercion', 'assignsInExpressions', 'switch', 'forwardCalls', 'exitCode'],
    {
      printer: new PortablePrinter(DIALECT.printer.ranks),
      scalars: [INT, FLOAT, BOOL],
      conditions: [INT],
    },
  ),
  separator: ' ',
  shortCircuits: true,
  defines: ({ signature }) => new Set(signature.parameters.map(({ type }) => type)).size <= 1,
};

export const SAMPLES: Samples = {
  'bools and chars as ints': program(
    show('1 + (3 < 2<digit>)', '<digit> + (2 == 3)', 'true + true', "'a' + <digit>", "'Z' - 'A'"),
  ),
  'assignments in expressions': program(
    `int a, b, c;\na = b = c = <digit>;\nc = (a = 1<digit>) + 1;\n${show('a', 'b', 'c')}`,
  ),
  'precedence of comparisons and logic': program(
    show(
      '(<digit> < 1 == 0) + 0',
      '(<digit> == 20 < 1) + 0',

      '(<digit> + 9 > 10) + 0',
      '(1 || 0 && 0) + 0',
    ),
  ),
  '`in` a range': program(`int i;\nfor i = 1 to 7 do\n  if (i in <{2|3}> .. <{4|5|6}>) then write(i);`),
  '`down to`': program(
    `int i;\nfor i = <digit> down to 1 do write(i);\nfor i = 1 down to 2 do write(0);\nfor i = 3 down to 3 do write(i);`,
  ),
  'a range as a `case`': program(
    'int i;\nfor i = 0 to 6 do {\n  switch i of {\n    case <{2|3}> .. <{4|5}>: write("in")\n  };\n  write(i);\n};',
  ),
  'a `switch` with several cases': program(
    'int i;\nfor i = 0 to 4 do\n  switch i * 2 of {\n    case 2: { write("<word>"); }\n    case <{3|4}> .. 6: { write(i); };\n  end };',
  ),
  '`break` in a `switch`': program(
    'int i;\nfor i = 1 to <digit> do {\n  switch i of { case 2: break };\n  write(i);\n};',
  ),
  'a dangling `else`': program(
    'int a;\nfor a = 0 to 2 do\n  if a > 0 then if a > 1 then write("<word>") else write(<digit>);',
  ),
  'an array of two dimensions': program(
    `int i, j;\nfor i = 0 to 1 do\n  for j = 0 to 2 do grid[i][j] = i * 10 + j + <digit>;\n${show('grid[0][2]', 'grid[1][0]', 'grid[1][2]')}`,
    'int grid[2][3];',
  ),
  'forms of numbers': program(
    `int n;\nn = .5 * 2<{0|4|8}>;\n${show('n')}\nn = <digit>E2;\n${show('n')}\nn = <digit>. + 25e-2 * 4;\n${show('n', '010')}`,
  ),
  comments: program(`/* write(1); /* */ write(<digit>); /* two\nlines */\nwrite("/* <word> */");`),
  'arrays of bools and chars': program(
    `bool flags[2];\nchar letters[2];\nflags[0] = true;\nflags[1] = <digit> < 1;\nletters[0] = 'x';\nletters[1] = 'b';\n${show('flags[0] + flags[1]', 'letters[0] - letters[1]')}`,
  ),
  'forms of names': program(
    `int Total, total, _n2;\nTotal = <digit>;\ntotal = 1<digit>;\n_n2 = Total - total;\n${show('_n2')}`,
  ),
  '`read`': {
    source: program(`int a, b[2];\nread(a);\nread(b[1]);\n${show('a - b[1] * <digit>')}`),
    input: '1<digit>\n<digit>',
  },
};
