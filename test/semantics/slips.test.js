// What one language notices, all five do. Each case is a program with the diagnostics that it must get, and no others.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from 'lectern-js';
import { applyFix, errorsOf } from '../support/front-ends.js';

/** Statements in a program that has the ints `x` and `y`, after some functions. */
const FRAMES = {
  bkit: (body, above) => `${above}\nFunction: main\n  Body:\n    Var: x = 1, y = 2;\n${body}\n  EndBody.\n`,
  bluejay: (body, above) => `var x int := 1;\nvar y int := 2;\n${above}\n${body.replace(/^ {4}/gm, '')}\n`,
  '3kp': (body, above) => `program p;\n${above}\n{\n    int x, y;\n${body}\n}.\n`,
  gojolink: (body, above) => `${above}\nfunc main() {\n    x = 1;\n    y = 2;\n${body}\n    return 0;\n}\n`,
  kazm: (body, above) => `${above}\nvoid main() {\n    int x = 1;\n    int y = 2;\n${body}\n}\n`,
};

/** `←` is the language's assignment. */
function programOf(language, text) {
  const [body, above = ''] = [text].flat();
  return FRAMES[language](body.replace(/^/gm, '    '), above).replaceAll('←', language === 'bluejay' ? ':=' : '=');
}

const all = (text) => Object.fromEntries(Object.keys(FRAMES).map((language) => [language, text]));
const without = (texts, ...languages) =>
  Object.fromEntries(Object.entries(texts).filter(([key]) => !languages.includes(key)));

const SQUARE = {
  bkit: 'Function: f Parameter: n Body: Var: t; t = n * n; Return t; EndBody.',
  bluejay: 'fun f int (n int)\n  var t int := n * n;\n  return t;',
  '3kp': 'int f(int n) { int t; t = n * n; return t; };',
  gojolink: 'func f(int n) { t = n * n; return t; }',
  kazm: 'int f(int n) { int t = n * n; return t; }',
};
/** The statements, after `f` or what `change` makes of it. */
const withSquare = (body, change = (f) => f) =>
  Object.fromEntries(Object.entries(SQUARE).map(([language, f]) => [language, [body, change(f, language)]]));
const SECOND_PARAMETER = { ...all('int n, int m'), bkit: 'n, m', bluejay: 'n int, m int' };

/** What the one diagnostic must say, the programs, and whether its first fix must make them sound. */
const SLIPS = {
  'a missing return': [
    /can reach its end/,
    {
      bkit: ['x = f(1);', 'Function: f Parameter: n Body: If n > 0 Then Return 1; EndIf. EndBody.'],
      bluejay: ['x := f(1);', 'fun f int (n int)\n  if (n > 0) return 1;'],
      '3kp': ['x = f(1);', 'int f(int n) { while 1 do if n > 0 then break; };'],
      gojolink: ['x = f(1);', 'func f(int n) { if (n > 0) { return 1; } }'],
      kazm: ['x = f(1);', 'int f(int n) { while (true) { if (n > 0) { break; } return 1; } }'],
    },
  ],
  'an assignment as a condition': [
    /compare with `==`/,
    { ...all('if (x ← y) { y = 1; }'), bkit: 'If x = y Then y = 1; EndIf.', bluejay: 'if (x := y) y := 1;' },
    true,
  ],
  'a comparison as a statement': [/assign (?:with|like)/, all('x == 5;'), true],
  'a dropped result': [/result of `f` is not used/, withSquare('f(2);')],
  'a loop whose body is `;`': [
    /body/,
    {
      ...all('while (x > 1);\n{\n    x = 0;\n}'),
      bkit: 'While x > 1 Do;\n    x = 0;\nEndWhile.',
      bluejay: 'while (x > 1);\n    x := 0;',
      '3kp': 'while x > 1 do;\n{ x = 0; }',
    },
    true,
  ],
  'a placeholder beside a value': [
    /`%d`/,
    { ...all('print("n: %d", x);'), bluejay: 'print_string("%d", x);', gojolink: 'cout << "%d" << x;' },
  ],
  'a placeholder before a value': [
    /`%5.2f` is printed as it stands/,
    {
      ...all('print("%5.2f");\nprint(x);'),
      bkit: 'print("%5.2f");\nprint(string_of_int(x));',
      bluejay: 'print_string("%5.2f");\nprint_int(x);',
      gojolink: 'cout << "%5.2f";\ncout << x;',
    },
  ],
  "another function's variable": [/exists only in its own/, withSquare('x ← f(2) + t;')],
  'a variable whose block has ended': [
    /exists only in its own block/,
    { bkit: 'If True Then Var: t = 1; EndIf.\nx = t;', '3kp': '{ int t; };\nx = t;', kazm: '{ int t; }\nx = t;' },
  ],
  'a duplicate function': [
    /already declared/,
    withSquare(
      'x ← f(1, 2);\ny ← f(3, 4);',
      (f, language) => `${f}\n${f.replace(/int n|n int|(?<=: )n/, SECOND_PARAMETER[language])}`,
    ),
  ],
  'a misspelt variable': [
    /did you mean `total`/,
    { ...all('int total;\nx = totl;'), bkit: 'Var: total;\nx = totl;', bluejay: 'var total int := 0;\nx := totl;' },
    true,
  ],
  'a misspelt keyword': [/did you mean `[Rr]eturn`/, { ...all('retrun 0;'), kazm: 'retrun;' }, true],
  'a look-alike character': [/minus sign/, all('x ← y \u2212 1;'), true],
  'a merge conflict': [/merge conflict/, all('x ← 1;\n§<<<<<<< ours\nx ← 2;\n§=======\nx ← 3;\n§>>>>>>> theirs'), true],
  "Python's blocks": [
    /a block (?:has|stands)/,
    {
      ...all('if x > 1:\n    y ← 1;\nelse:\n    y ← 2;\nwhile x > 1:\n    x ← 0;'),
      bkit: 'If x > 1:\n    y = 1;\nElse:\n    y = 2;\nWhile x > 1:\n    x = 0;',
    },
    true,
  ],
  "C's blocks": [
    /no braces/,
    {
      bkit: 'If x > 1 {\n    y = 1;\n} Else {\n    y = 2;\n}\nWhile x > 1 {\n    x = 0;\n}',
      bluejay: 'if (x > 1) {\n    y := 1;\n} else {\n    y := 2;\n}',
    },
    true,
  ],
  "Pascal's blocks": [
    /a block (?:has|stands)/,
    {
      ...all('while (x > 1) do\nbegin\n    y ← 1;\n    x ← 0;\nend;'),
      bkit: 'While x > 1 Do\nbegin\n    x = 0;\nend;',
    },
    true,
  ],
  'a modifier': [/no modifiers/, withSquare('x ← f(2);', (f) => `public static ${f}`), true],
  "another language's type": [/`Var: name;`|`int`|`bool`|an int/, all('boolean z;\nz ← z;')],
  "C's printing": [/print (?:with|a string)/, all('printf("%d", x);')],
  "Java's printing": [/print (?:with|a string)/, all('System.out.println(x);')],
  "C++'s printing": [/print (?:with|a string)/, without(all('cout << x << endl;'), 'gojolink')],
  'an increment': [/no `\+\+`/, without(all('x++;'), 'kazm'), true],
  'an operator of the other type': [/multiply floats with `\*\.`/, { bkit: 'Var: r = 0.5;\nr = r * r;' }, true],
};

for (const [name, [says, programs, isFixed]] of Object.entries(SLIPS)) {
  test(`${name} gets one diagnostic`, () => {
    for (const [language, text] of Object.entries(programs)) {
      const source = programOf(language, text).replace(/^ *§/gm, '');
      const found = check(source, { language });
      const words = found.flatMap(({ message, hint, notes }) => [message, hint, ...notes.map((note) => note.message)]);
      assert.equal(found.length, 1, `${source}\n${words.join('\n')}`);
      assert.match(words.join('\n'), says, source);
      if (!isFixed) continue;
      const fixed = applyFix(source, found[0].fixes[0]);
      assert.deepEqual(errorsOf(fixed, language), [], fixed);
    }
  });
}

/** Near misses, each of which is meant as it stands. */
const SOUND = {
  '3kp': [
    ['show(1);', 'int show(int n) { write n; };'],
    [
      'count(); x = f(1);',
      'int g; int count() { g = g + 1; return g; }; int f(int n) { while true do if n then return 1; };',
    ],
    ['while x = next() do; if ((x = y)) then x = 2;', 'int next() { return 0; };'],
    'write "100%d", x, "% done"; write "%d"; x = 1; write x;',
  ],
  kazm: [
    [
      'x = f(1); g();',
      '#include <stdlib.h>\nint f(int n) { if (n > 0) { return 1; } exit(1); }\nint g() { Loud l; return 1; }\nclass Loud { ~Loud() { print(1); } }',
    ],
    [
      'Box b; b.bump(); b.outer();',
      'class Box { int n; int bump() { me.n++; return 1; } int outer() { return me.bump(); } }',
    ],
    'next_int(); x > 0 && (y = 1) > 0 || read_int() > 0;',
  ],
  bluejay: [
    [
      'f();',
      'implicit k int := g();\nfun g int ()\n  var k int := 0;\n  x := 2;\n  return 1;\nfun f int ()\n  while (1) return 1;',
    ],
  ],
  gojolink: [['a[1] = [];\nf(a[]);', 'func f(int[] b) { b.assign(0, 1); return 0; }']],
};

test('what is meant gets no warning', () => {
  for (const [language, programs] of Object.entries(SOUND)) {
    for (const text of programs) assert.deepEqual(check(programOf(language, text), { language }), [], String(text));
  }
});

test('a word of another language gets no hint where it has another role', () => {
  for (const language of Object.keys(FRAMES)) {
    for (const name of ['input', 'real', 'final']) {
      const [{ hint }] = check(programOf(language, `x ← ${name};`), { language });
      assert.match(hint, /^(?:declare|set) it/, `${language} ${name}`);
    }
  }
});
