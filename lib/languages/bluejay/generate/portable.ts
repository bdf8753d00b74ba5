// Bluejay's specification leaves open the order of operands, and which int a true comparison is. Where it and the
// course's compilers differ, there is no escape in a string, and the intrinsics are spelt as in its own samples.
import { narrowed } from '../../../dialect/dialect.js';
import type { Expression, Statement } from '../../../dialect/nodes.js';
import type { Portable, Samples } from '../../../dialect/subject.js';
import { BluejayPrinter, DIALECT } from './dialect.js';

class PortablePrinter extends BluejayPrinter {
  override literal(node: Expression<'literal'>) {
    return typeof node.value === 'bigint' && node.value < 0n ? `0 - ${-node.value}` : super.literal(node);
  }

  override print({ operands }: Statement<'print'>) {
    return operands.map((node) => `print${node.type.kind}(${this.expression(node)});`).join(' ');
  }
}

const program = (body: string) => `${body}\nreturn 0;`;
const show = (...values: string[]) => values.map((value) => `printint(${value}); printstring(" ");`).join('\n');
const tell = (...conditions: string[]) => conditions.map((test, n) => `if (${test}) printint(${n + 1});`).join('\n');

export const PORTABLE: Portable = {
  dialect: narrowed(DIALECT, ['implicits', 'promotion', 'exit'], {
    printer: new PortablePrinter(DIALECT.printer.ranks),
  }),
  separator: ' ',
  counters: 'row col turn lap',
  shortCircuits: true,
};

export const SAMPLES: Samples = {
  'hexadecimal and octal ints': program(show('0x<digit>F', '0xA0', '017', '0<{2|3|7}>00', '0')),
  comments: program(`# printint(1);\n${show('<digit>')} # printint(2);\n# <word>\nprintstring("# <word>");`),
  'precedence of comparisons, `!` and bitwise operators': program(
    `var n int := <digit>;\n${tell('n | 1 == 0', '0 & n == 0', 'n ^ 1 == 0', 'n < 1 == 0', 'n == 20 < 1', '!n + 1', '!n * 0', 'n + 1 > 20', '1 > n + 20', '0 && 1 | 1')}`,
  ),
  'an `otherwise` that runs': program(
    'var n int := 1<digit>;\nwhile (n < <digit>)\n  printint(1);\notherwise\n  printstring("never ran");',
  ),
  'an `otherwise` that does not run': program(
    `var n int := 0;\nwhile (n < <digit>)\n  n := n + 1;\notherwise\n  printstring("wrong");\n${show('n')}`,
  ),
  'an `otherwise` in a loop': program(
    'var n int := 2;\nrepeat (3)\n  while (n > 0)\n    n := n - 1;\n  otherwise\n    printint(<digit>);\n  printstring(".");',
  ),
  'bodies on the same line': program(
    'if (0) printint(1); printint(<digit>);\nif (0) printint(3); if (1) printint(<digit>);\nrepeat (2) printint(5); printint(6);',
  ),
  'nested blocks and their `else`': program(
    'if (0)\n  printint(1);\n  if (1)\n    printint(2);\nif (<digit>)\n  if (0)\n    printint(3);\nelse\n  printint(4);\nprintint(<digit>);',
  ),
  'a tab among spaces': program(
    'repeat (2)\n    printint(1);\n\tprintint(<digit>);\n\tif (0)\n\t    printint(3);\n    printint(4);\nprintint(5);',
  ),
  'a tab is deeper than two spaces': program(
    'repeat (2)\n  if (0)\n    printint(1);\n\tprintint(2);\n  printint(<digit>);',
  ),
  'a tab is no deeper than four spaces': program('repeat (2)\n    if (0)\n        printint(1);\n\tprintint(<digit>);'),
  'the automatic `i` and `j`': program(
    'fun f void ()\n  printint(i);\n  printint(j);\n  i := i + <digit>;\n  j := i;\n  printint(j);\nf();\nf();',
  ),
  'each call has its own `i`': program(
    'fun f void (n int)\n  i := i + n;\n  if (n > 0) f(n - 1);\n  printint(i);\nf(<digit>);',
  ),
  '`implicit` variables': program(
    'implicit own int := <digit>;\nimplicit word string := "<word>";\nfun f void ()\n  own := own * 2;\n  printint(own);\n  printstring(word);\nfun g void ()\n  own := 1;\n  f();\n  printint(own);\ng();\nf();',
  ),
  'a call of a function that is defined further down': program(
    'fun even int (n int)\n  if (n == 0) return 1;\n  return odd(n - 1);\nfun odd int (n int)\n  if (n == 0) return 0;\n  return even(n - 1);\nprintint(even(<digit>));\nprintint(odd(1<digit>));',
  ),
  'a function and a variable of one name': program(
    `var f int := <digit>;\nvar g int := f * 10;\nfun f int ()\n  return f + g;\n${show('f()', 'f')}`,
  ),
  '`exit` in a function': program(
    'fun stop void ()\n  printint(<digit>);\n  exit(0);\n  printint(1);\nstop();\nprintint(2);',
  ),
  '`return` at the top level': program('printint(<digit>);\nif (1) return 0;\nprintint(1);'),
  '`repeat` evaluates its count once': program(
    'fun times int ()\n  printstring("once");\n  return <digit>;\nrepeat (times())\n  printint(1);',
  ),
  'a `repeat` that calls another': program(
    'fun twice void ()\n  repeat (2) printint(1);\nrepeat (<digit>)\n  twice();\n  printint(0);',
  ),
};
