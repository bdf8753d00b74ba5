// BKIT's errors, under the course's ordinary rules. Every function but `main` ends with a `Return`, no `Return` has a
// void call and no void call is an argument, since compilers disagree on what those mean.
import { indented, type Piece, pieces, words } from '../../../dialect/notation.js';
import type { Grammar, Semantics } from '../../../dialect/subject.js';

export function func(name: string, parameters: string, body: string): string {
  return `Function: ${name}${parameters && ` Parameter: ${parameters}`} Body:\n${indented(body)}\nEndBody.`;
}

export const main = (body: string) => func('main', '', body);

/** A whole program, with what it uses of the library. */
export function whole(...parts: string[]): Piece {
  const first = parts.findIndex((part) => part.startsWith('Function'));
  return ['program', ['$globals', ...parts.toSpliced(first, 0, '$functions'), '$later'].join('\n')];
}

/** Well-typed programs. `u`, `v`, `cells`, the parameter of `ignore` and the result of `later` have no type yet. */
export const TYPED: Grammar = {
  rules: {
    program: [whole(main('<block>'))[1], whole(func('work', '', '<block>\n<return>'), main('n = work();'))[1]],
    return: ['Return <int>;'],
    block: ['<statement>', '<statement>\n<statement>', 'Var: own;\nown = <int>;\n<statement>'],
    statement: [
      'n = <int>;',
      'r = <float>;',
      'ok = <bool>;',
      'a[<index>] = <int>;',
      'printStrLn(<string>);',
      'show(<int>);',
      'If <bool> Then\n  <block>\nEndIf.',
      'If <bool> Then\n  <block>\nElseIf <bool> Then\n  <block>\nElse\n  <block>\nEndIf.',
      'For (n = <int>, <bool>, <int>) Do\n  <block>\nEndFor.',
      'While <bool> Do\n  <block>\nEndWhile.',
      'Do\n  <block>\nWhile <bool> EndDo.',
    ],
    index: words('0 1 n'),
    int: ['n', '<digit>', '-n', 'a[<index>]', 'grid[<index>][<index>]', 'twice(<int>)', '<int> <operator> n'],
    float: ['r', '<digit>.5', '-.r', 'float_to_int(<int>)', '<float> <float-operator> r'],
    bool: ['ok', 'True', '!ok', 'ok && False || ok', '<int> <relation> <int>', '<float> <float-relation> <float>'],
    string: ['"<word>"', 'read()', 'string_of_int(<int>)', 'string_of_float(<float>)', 'string_of_bool(<bool>)'],
    operator: words('+ - * \\ %'),
    relation: words('== != < > <= >='),
    'float-operator': words('+. -. *. \\.'),
    'float-relation': words('=/= <. >. <=. >=.'),
  },
  library: {
    globals: {
      n: 'Var: n = 1;',
      r: 'Var: r = 0.5;',
      ok: 'Var: ok = True;',
      a: 'Var: a[3] = {1, 2, 3};',
      grid: 'Var: grid[2][3] = {{1, 2, 3}, {4, 5, 6}};',
      u: 'Var: u;',
      v: 'Var: v;',
      cells: 'Var: cells[3];',
    },
    functions: {
      twice: func('twice', 'k', 'Return k * 2;'),
      show: func('show', 'k', 'printStrLn(string_of_int(k));\nReturn;'),
      first: func('first', 'row[3]', 'Return row[0] + 1;'),
      ignore: func('ignore', 'p', 'Return 1;'),
    },
    later: { later: func('later', '', 'Return {1, 2};'), after: func('after', 'p', 'Return p + 1;') },
  },
};

export const PLACES = {
  assign: ['statement', 'n = @;'],
  target: ['statement', 'a[@] = <digit>;'],
  call: ['statement', 'show(@);'],
  if: ['statement', 'If @ > 0 Then\n  <statement>\nEndIf.'],
  elseIf: ['statement', 'If ok Then\nElseIf @ > 0 Then\n  <statement>\nEndIf.'],
  first: ['statement', 'For (n = @, n < <digit>, 1) Do\nEndFor.'],
  test: ['statement', 'For (n = 0, n < @, 1) Do\nEndFor.'],
  step: ['statement', 'For (n = 0, n < <digit>, @) Do\nEndFor.'],
  while: ['statement', 'While @ > 0 Do\n  <statement>\nEndWhile.'],
  do: ['statement', 'Do\n  <statement>\nWhile @ > 0 EndDo.'],
  return: ['return', 'Return @;'],
} satisfies Record<string, Piece>;

const { assign, ...otherPlaces } = PLACES;

export const SEMANTICS = {
  places: [assign, ...Object.values(otherPlaces)],
  operands: ['@', '-(@)', '(@) + <digit>', '<digit> * (@)', 'a[@]', 'twice(@)'],
  anywhere: {
    'Undeclared Identifier': ['missing', 'missing[0]', 'main'],
    'Undeclared Function': ['missing()', 'missing(<digit>)', 'n(<digit>)'],
    'Type Cannot Be Inferred': ['ignore(u)', 'later()[0]', 'ignore(u) + u', 'ignore(cells[0])'],
    'Type Mismatch In Expression': [
      'r <operator> <digit>',
      'n <operator> ok',
      '-r',
      'int_of_float(n <float-operator> r)',
      'int_of_float(-.n)',
      ...['r <relation> r', 'r <float-relation> n', '!n', '<{ok && n|r && ok}>'].map(
        (test) => `int_of_string(string_of_bool(${test}))`,
      ),
      'a[r]',
      'n[0]',
      'grid[1]',
      'twice(1, <digit>)',
      'twice(r)',
      'first(grid)',
    ],
  },
  faults: {
    'Redeclared Variable': [
      whole('Var: x, y[<digit>], x;', main('<statement>')),
      whole(func('f', 'x', 'Var: x;\nReturn;'), main('f(<digit>);')),
      ...pieces('statement', [
        'If ok Then\nElse\n  Var: x;\n  Var: x;\nEndIf.',
        'For (n = 0, ok, 1) Do\n  Var: x, x;\nEndFor.',
        'While ok Do\n  Var: x, y, x;\nEndWhile.',
        'Do\n  Var: x = <digit>, x;\nWhile ok EndDo.',
      ]),
    ],
    'Redeclared Parameter': [whole(func('f', 'x, y, x', 'Return;'), main('f(1, 2, <digit>);'))],
    'Redeclared Function': [
      whole(func('f', '', 'Return;'), main('f();\n<statement>'), func('f', 'x', 'Return;')),
      whole('Var: f;', func('f', '', 'Return;'), main('<statement>')),
      whole(func('<{printStrLn|printLn|read|int_of_float}>', '', 'Return;'), main('<statement>')),
    ],
    'No Entry Point': [whole('Var: main;', func('f', '', '<statement>\nReturn;'))],
    'Undeclared Identifier': pieces('statement', [
      'If ok Then\n  Var: x = <digit>;\nElse\n  n = x;\nEndIf.',
      'Do\n  Var: x = <digit>;\nWhile x > 0 EndDo.',
      'While ok Do\n  Var: x = <digit>;\nEndWhile.\nx = 0;',
      'For (i = 0, ok, <digit>) Do\nEndFor.',
    ]),
    'Undeclared Function': pieces('block', ['missing(<digit>);', 'Var: printStrLn = <digit>;\nprintStrLn("<word>");']),
    'Type Cannot Be Inferred': [
      ['statement', 'u = v;'],
      ['return', 'Return u;'],
      whole(main('f(u);'), func('f', 'x', 'Return;')),
    ],
    'Type Mismatch In Statement': [
      ...pieces('statement', [
        'r = <int>;',
        'a = {1, <digit>};',
        'u = u > <digit>;',
        'u = show(<digit>);',
        'If <int> Then\nEndIf.',
        'If ok Then\nElseIf <float> Then\nEndIf.',
        'For (r = 0, ok, 1) Do\nEndFor.',
        'For (n = <float>, ok, 1) Do\nEndFor.',
        'For (n = 0, <int>, 1) Do\nEndFor.',
        'For (n = 0, ok, <float>) Do\nEndFor.',
        'While <string> Do\nEndWhile.',
        'Do\nWhile <int> EndDo.',
        'show();',
        'show(<float>);',
        'twice(<int>);',
        'If ok Then\n  u = <digit>;\nEndIf.\nu = <float>;',
        'n = ignore(<digit>);\nok = after(1) > 0;\nr = after(n);',
      ]),
      ['return', 'If ok Then\n  Return <float>;\nEndIf.\nReturn <int>;'],
      whole(main('n = f() + <digit>;'), func('f', '', 'Return;')),
      whole(main('f(<digit>);'), func('f', 'x', 'x = 1.5;\nReturn;')),
    ],
  },
  traps: [
    [
      'block',
      'Var: i, x, b;\nb = !b && (i == -i) || (i != i + i - i) || (i < i * i \\ i % i);\nb = (i > i) && (i <= i) && (i >= i);\nb = (x =/= -.x) && (x <. x +. x -. x) && (x >. x *. x \\. x);\nb = (x <=. x) && (x >=. x);',
    ],
    [
      'statement',
      'n = int_of_string(read());\nr = float_of_string(string_of_float(r));\nok = bool_of_string(string_of_bool(ok));\nprintStrLn(string_of_int(int_of_float(<float>)));\nprintLn();',
      'the types of the built-ins',
    ],
    ['statement', 'r = float_to_int(<int>) +. r;'],
    ['statement', 'print(<string>);'],
    ['statement', 'n = u + ignore(u);\nv = v + <digit>;\nn = after(v);'],
    ['statement', 'n = u;\nv = r;\ncells[0] = u;\nn = first(cells) - int_of_float(v);'],
    ['statement', 'For (u = v, cells[0], <digit>) Do\n  n = u + v;\nEndFor.\nok = !cells[1];'],
    ['statement', 'If ok Then\n  Var: n = "<word>", twice;\n  printStrLn(n);\n  twice = 1.5;\nEndIf.\nn = twice(n);'],
    ['statement', 'Do\n  Var: ok = <digit>;\n  u = ok;\nWhile ok && (u > 0) EndDo.'],
    whole(func('f', 'n, f', 'Return n && f;'), main('ok = f(True, n > <digit>);')),
    whole(func('f', 'x', 'If x == 0 Then\n  Return 1;\nEndIf.\nReturn x * f(x - 1);'), main('n = f(<digit>);')),
    whole(func('f', '', 'Return a;'), main('f()[1] = first(f());\ncells = f();\nn = cells[f()[0]];')),
  ],
} satisfies Semantics;
