// BKIT's specification does not say how floats and bools are written out, or that a whole array may be assigned.
import { narrowed } from '../../../dialect/dialect.js';
import type { Statement } from '../../../dialect/nodes.js';
import { certain } from '../../../dialect/notation.js';
import type { Portable, Samples } from '../../../dialect/subject.js';
import { convert, STRING } from '../../../dialect/tree.js';
import { BkitPrinter, DIALECT } from './dialect.js';
import { func, main } from './semantics.js';

class PortablePrinter extends BkitPrinter {
  override print({ operands }: Statement<'print'>) {
    const value = certain(operands[0]);
    return `printStrLn(${this.expression(value.type === STRING ? value : convert(STRING, value))});`;
  }
}

const show = (...values: string[]) => values.map((value) => `printStrLn(string_of_int(${value}));`).join('\n');
const tell = (condition: string, word: string) => `If ${condition} Then\n  printStrLn("${word}");\nEndIf.`;

export const PORTABLE: Portable = {
  dialect: narrowed(DIALECT, ['forwardCalls'], {
    printer: new PortablePrinter(DIALECT.printer.ranks),
    conversions: {},
  }),
  separator: '\n',
  ordersOperands: true,
  shortCircuits: true,
};

export const SAMPLES: Samples = {
  'hexadecimal and octal ints': main(show('0x<digit>F', '0XA<digit>', '0o17', '0O70 + <digit>')),
  'forms of floats': main(
    show(...['<digit>.5e1', '<digit>E2', '1<digit>.', '<digit>500e-2', '<digit>.E+1'].map((x) => `int_of_float(${x})`)),
  ),
  'escapes for tabs, line breaks and backslashes': main(
    'printStrLn("<word>\\t<word>\\n<word>");\nprintLn();\nprintStrLn("a\\\\n \\\\ b");\nprintStrLn("");\nprintStrLn("end");',
  ),
  'quotes in a string': main(`printStrLn("it\\'s '"<word>'"");`),
  comments: main(`** <word> ** ${show('<digit>')} ** printLn(); **\n** two\n* lines **\nprintStrLn("** <word> **");`),
  '`int_of_float`': main(show('int_of_float(<digit>.75)', 'int_of_float(-.<digit>.75)')),
  'an int as a float': main(show('int_of_float(float_to_int(<digit>) \\. 4. *. 100.)')),
  'printing without a line break': main('print("<word>");\nprint(" <digit>");\nprintLn();\nprint("end");'),
  'conversions from strings': main(
    `${show('int_of_string("1<digit>") + 1', 'int_of_float(float_of_string("<digit>.5") *. 2.)')}\n${tell('bool_of_string(string_of_bool(1 < <digit>))', 'true')}`,
  ),
  'a `For` whose step changes': main(
    `Var: i = 0, step = 1;\nFor (i = <digit>, i < 40, step) Do\n  step = step * 2;\n  ${show('i')}\nEndFor.`,
  ),
  'a `For` that counts down': main(
    `Var: i = 0;\nFor (i = 1<digit>, i > 0, -<{2|3|4}>) Do\n  ${show('i')}\nEndFor.\n${show('i')}`,
  ),
  'a `For` whose body changes its variable': main(
    `Var: i = 0;\nFor (i = 0, i < 2<digit>, 2) Do\n  i = i + <digit>;\n  ${show('i')}\nEndFor.`,
  ),
  'an array of two dimensions': main(
    `Var: grid[2][3] = {{1, 2, 3}, {4, 5, 6}};\ngrid[1][0] = 1<digit>;\ngrid[0][2] = 2<digit>;\n${show('grid[0][1]', 'grid[0][2]', 'grid[1][0]', 'grid[1][2]')}`,
  ),
  'a global array of three dimensions': `Var: cube[2][1][2] = {{{1, 2}}, {{3, <digit>}}};\n${main(`cube[0][0][1] = cube[1][0][1] * 10;\n${show('cube[0][0][1]', 'cube[1][0][0]')}`)}`,
  'arrays of strings, floats and bools': main(
    `Var: names[2] = {"<word>", "b"}, halves[2] = {0.5, <digit>.5}, flags[2] = {True, False};\nnames[1] = names[0];\nflags[1] = halves[1] >. halves[0];\nprintStrLn(names[1]);\n${tell('flags[0] && flags[1]', 'both')}`,
  ),
  'an array as a result': `${func('make', 'n', 'Var: pair[2] = {1, 2};\npair[1] = n * 10;\nReturn pair;')}\n${main(show('make(<digit>)[1]', 'make(1)[0]'))}`,
  'floats and bools as arguments': `${func('half', 'x, exact', 'If exact Then\n  Return x \\. 2.;\nEndIf.\nReturn 0.;')}\n${main(show('int_of_float(half(<digit>., True) *. 10.)', 'int_of_float(half(9., False))'))}`,
  'variables of each type': main(
    `Var: a = <digit>, b = True, c = 1.5, d = "<word>";\nb = !b || (a > 1);\nb = !!b;\n${tell('b', 'b')}\nprintStrLn(d);\n${show('- -a + int_of_float(c)')}`,
  ),
  'a `While` in a `Do`': main(
    `Var: n = 0;\nDo\n  While n < <digit> Do\n    n = n + 1;\n  EndWhile.\n  n = n * 2;\nWhile n < 40 EndDo.\n${show('n')}`,
  ),
};
