// The search for repairs: what it reports, the fixes that it gives, and its bounds.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, parse } from 'lectern-js';
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';
import { judge, slipsOf } from '../../bench/slips.js';
import { applyFix, errorsOf, samples, times } from '../support/front-ends.js';

/** A sound program with a slip: `«lost|put»` marks the text that is lost, and what stands in its place. */
const UNDONE = {
  kazm: [
    'void main() {\n  if (true) {\n    println(1); // one«\n  }|»\n  println(2);\n}\nvoid f() {}\n',
    'void main() {\n  while (true)« {|»\n    println(1);\n    break;\n  }\n}\n',
    'void main() {\n  println("🙂", 1«| 1»);\n}\n',
    'void main() {\n  int[] a = «[1, 2]|{1, 2}»;\n}\n',
    'void main() {\n  if «(1 > 2)|1 > 2» { println(1); }\n}\n',
    '«int |»twice(int n) {\n  return 2 * n;\n}\nvoid main() { println(twice(1)); }\n',
    'void main() {\n  println(«"a"|\u201Ca\u201D»);\n}\n',
    'void main() {\n  int n = 1; /* one« */|»\n  if (n > 0) {\n    /* two */\n  }\n}\n',
  ],
  '3kp': [
    'program p;\nint a[2][2];\n{\n  a[0«][|,»1] = 1;\n}.\n',
    'program p;\nint n;\n{\n  repeat« {\n    n = 1;\n    n = 2;\n  }|\n    n = 1;\n    n = 2;»\n  until n == 2;\n}.\n',
  ],
  bkit: [
    'Function: main\n  Body:\n    If True Then\n      If False Then\n        printLn();«\n      EndIf.|»\n    EndIf.\n  EndBody.\n',
    'Function: main\n  Body:\n    «Var: |»a, b;\n    printLn();\n  EndBody.\n',
    'Function: main\n  Body:\n    While False Do\n    «EndWhile|Endwhile».\n  EndBody.\n',
  ],
  bluejay: ['var «n int|int n» := 1;\n', 'if (1 «<>|!=» 2) print_int(1);\n', 'print_string("a«"|»);\n'],
  gojolink: ['func main() {\n  n = 1;\n  if (n > 1) { n = 2; } «elif|else if» (n > 0) { n = 3; }\n  return 0;\n}\n'],
};

for (const [language, programs] of Object.entries(UNDONE)) {
  test(`${language}: the first fix undoes the slip`, () => {
    for (const marked of programs) {
      const [sound, faulty] = ['$1', '$2'].map((side) => marked.replace(/«([^|]*)\|([^»]*)»/, side));
      for (const source of [faulty, `\uFEFF${faulty.replaceAll('\n', '\r\n')}`]) {
        const errors = errorsOf(source, language);
        assert.equal(errors.length, 1, source);
        assert.equal(applyFix(source, errors[0].fixes[0]), sound);
      }
    }
  });
}

for (const language of LANGUAGE_NAMES) {
  test(`${language}: a slip of one token nearly always gets one error nearby, and the original program if it lost nothing`, () => {
    const slips = slipsOf(language, 100, 7);
    const verdicts = slips.map((slip) => judge(language, slip));
    for (const key of ['isAlone', 'isNear']) {
      assert.ok(verdicts.filter((verdict) => verdict[key]).length >= 95, key);
    }
    assert.ok(verdicts.filter(({ fixed, fixParses }) => fixed && !fixParses).length <= 3);
    const whole = verdicts.filter((_, n) => slips[n].losesNothing);
    assert.ok(whole.filter(({ fixRestores }) => fixRestores).length >= 0.9 * whole.length);
  });

  test(`${language}: a program that breaks off anywhere has a tree, and at most one syntax error`, () => {
    const [{ source, tokens }] = samples(language, 'examples');
    for (const { end } of tokens.filter((_, n) => n % 7 === 0)) {
      const { ast, diagnostics } = parse(source.slice(0, end), { language });
      const errors = diagnostics.filter(({ severity, code }) => severity === 'error' && code !== 'missing-main');
      assert.equal(ast.kind, 'Program');
      assert.ok(errors.length <= 1, `${source.slice(0, end)}\n${errors.map(({ message }) => message).join('\n')}`);
    }
  });
}

test('a line that is still being typed gets its one error, and takes nothing from the lines below', () => {
  const lines = {
    kazm: ['void main() {\n  §\n    println(1);\n  }\n  int late = 1;\n}\n', 'w', 'while', 'if (1 <', 'for (int i'],
    bkit: ['Function: f\n  Body:\n    Var: s;\n    §\n    Return 1;\n  EndBody.\n', 's =', 's = s +', 'print('],
    '3kp': [
      'program p;\n§\n{\n  return 1;\n};\nint late() { return 2; };\n{ write late(); }.\n',
      'int show',
      'int show(int',
    ],
  };
  for (const [language, [frame, ...starts]] of Object.entries(lines)) {
    for (const start of starts) {
      const { ast, diagnostics } = parse(frame.replace('§', start), { language });
      const line = frame.slice(0, frame.indexOf('§')).split('\n').length;
      assert.deepEqual(
        diagnostics.map((error) => error.start.line - line <= 1),
        [true],
        start,
      );
      assert.match(JSON.stringify(ast), language === 'bkit' ? /"Return"/ : /"late"/, start);
    }
  }
});

test('a diagnostic without a fix has no `fixes`', () => {
  const [error] = check('void main() { int a, b; }', { language: 'kazm' });
  assert.equal(error.code, 'multiple-variables');
  assert.ok(!('fixes' in error));
});

test('each of many errors is reported, although the search has a budget', () => {
  const source = `void main() {\n${times(90, (n) => `  int a${n} = (1 2 3 ] 4;\n  println(0);\n`)}}\n`;
  const lines = errorsOf(source, 'kazm').map(({ start }) => start.line);
  assert.deepEqual(
    lines,
    Array.from({ length: 90 }, (_, n) => 2 + 2 * n),
  );
});
