// Kazm as its manual has it. That has no `%`, no escapes and no way into a tuple, prints only ints and strings, does
// not rank `&&` against `||` or let them stop early, and leaves open how far a name is visible.
import { narrowed } from '../../../dialect/dialect.js';
import type { Expression, Statement } from '../../../dialect/nodes.js';
import { indented } from '../../../dialect/notation.js';
import type { Portable, Samples } from '../../../dialect/subject.js';
import { BOOL, FLOAT, INT, STRING } from '../../../dialect/tree.js';
import { DIALECT, KazmPrinter } from './dialect.js';

class PortablePrinter extends KazmPrinter {
  protected override readonly mainHead = 'void main()';

  override print({ operands }: Statement<'print'>) {
    return `println(${this.list(operands.slice(0, 1))});`;
  }

  override logical({ left, operator, right }: Expression<'logical'>) {
    const operand = (node: Expression) => this.expression(node, this.levelOf('=='));
    return `${operand(left)} ${operator} ${operand(right)}`;
  }

  override not({ operand }: Expression<'not'>) {
    return `!${this.tight(operand)}`;
  }

  override for(node: Statement<'for'>) {
    return super.for(node).map((line, n) => (n === 0 ? line.replace('++', ' += 1') : line));
  }
}

const program = (body: string, definitions = '') => `${definitions}\nvoid main() {\n${indented(body)}\n}`;
const show = (...values: string[]) => values.map((value) => `println(${value});`).join('\n');
const tell = (...conditions: string[]) =>
  conditions.map((test, n) => `if (${test}) {\n  println(${n + 1});\n}`).join('\n');

const COUNTER = `class Counter {
  int count;
  int step;
  Counter(int count, int step) {
    me.count = count;
    me.step = step;
  }
  void advance() {
    me.count += me.step;
  }
  int twice() {
    me.advance();
    me.advance();
    return me.count;
  }
};`;

export const PORTABLE: Portable = {
  dialect: narrowed(DIALECT, ['hidesGlobals', 'negate', 'assignsInExpressions', 'forwardCalls', 'exitCode'], {
    printer: new PortablePrinter(DIALECT.printer.ranks),
    scalars: [INT, FLOAT, BOOL, STRING],
    ordered: [INT, FLOAT],
    operators: ['+', '+', '-', '*', '/'],
    conditions: [],
  }),
  separator: '\n',
  permits: (node) => node.kind !== 'binary' || node.operator !== '%',
};

export const SAMPLES: Samples = {
  'ints of 64 bits': program(
    show(
      '300000000<digit> + 300000000<digit>',
      '10000<digit> * 10000<digit>',
      '900719925474099<{3|5|7}>',
      '-400000000<digit> - 1',
    ),
  ),
  'compound assignments': program(
    `int n = 1<digit>0;\n${['+=', '-=', '*=', '/='].map((sign) => `n ${sign} <digit> + 1;\nprintln(n);`).join('\n')}`,
  ),
  'chained assignments': program(
    `int a = 1;\nint b = 2;\nint c = <digit>;\na = b = c;\n${show('a')}\na += b += 10;\n${show('a', 'b')}`,
  ),
  'compound assignments to elements': program(
    `int[] items[3] = [1, 2, 3];\nitems[1] += <digit>;\nitems[2] *= items[1];\n${show('items[1]', 'items[2]')}`,
  ),
  'an int as a condition': program('int n = <digit>;\nwhile (n) {\n  println(n);\n  n -= 1;\n}'),
  'precedence of `!` and comparisons': program(
    `int n = <digit>;\n${tell('!n < 1', '!n == n', 'n < 1 == n < 0', 'n + 9 > 10')}`,
  ),
  chars: program(
    `char c = 'k';\nString word = "kazm";\n${tell("c == 'k'", "c == 'K'", 'word[0] == c', "word[<{1|2|3}>] != 'z'")}`,
  ),
  doubles: program(
    `double x = .<{25|5|75}>;\nx *= 4.0;\nx += <digit>.5;\n${tell('x > 3.25', 'x < 3.25', '16777217.0 > 16777216.0')}`,
  ),
  '`concat`': program(
    `String first = "<word>";\nprintln(first.concat(" by ").concat("<word>"));\nprintln("n: ", <digit>);`,
  ),
  comments: program(
    '// println(1);\nprintln(<digit>); // println(2);\n/* println(3);\n*/ println("// <word> /* */");\nint n\n= <digit>;\nprintln(n);',
  ),
  'fields and methods': program(
    `Counter c = Counter(<digit>, 1<digit>);\nc.advance();\n${show('c.count', 'c.twice()', 'c.step')}`,
    COUNTER,
  ),
  'two objects of one class': program(
    `Counter a = Counter(1, <digit>);\nCounter b = Counter(2, 10);\na.advance();\nb.count = 50;\n${show('a.count', 'b.twice()')}`,
    COUNTER,
  ),
  'an object as an argument is copied': program(
    `Counter c = Counter(<digit>, 1);\nchange(c);\n${show('c.count')}`,
    `${COUNTER}\nvoid change(Counter own) {\n  own.advance();\n  println(own.count);\n}`,
  ),
  'an assigned object is copied': program(
    `Counter a = Counter(<digit>, 1);\nCounter b = a;\nb.advance();\n${show('a.count', 'b.count')}`,
    COUNTER,
  ),
  'initial values of fields': program(
    `Outer o;\no.inner.size += <digit>;\no.size = 1;\n${show('o.inner.size', 'o.size', 'o.name')}`,
    'class Inner {\n  int size = 1<digit>;\n};\nclass Outer {\n  int size = 0;\n  String name = "<word>";\n  Inner inner;\n};',
  ),
  'an array as an argument, and `len`': program(
    'int[] list[4] = [1, <digit>, 1<digit>, 20];\nint sum = sum(list);\nprintln(sum);',
    'int sum(int[] all) {\n  int result = 0;\n  for (int i = 0; i != len(all); i += 1) {\n    result += all[i];\n  }\n  return result;\n}',
  ),
  'a `for` with other steps': program(
    'for (int i = 1<digit>; i > 0; i -= <{2|3|4}>) {\n  println(i);\n}\nfor (int k = 1; k < 50; k *= <{2|3}>) {\n  println(k);\n}',
  ),
};
