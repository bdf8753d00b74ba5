// Shrinking, against compilers that are Lectern with one mistake.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { courseReport, parse } from 'lectern-js';
import { lectern } from '#lib/testing/reference.js';
import { shrink } from '#lib/testing/shrink/index.js';
import { scratch } from '../support/process.js';
import { bkitMain, POSIX, report } from '../support/testing.js';

const SETTINGS = { jobs: 1, seconds: 300, maxOutput: 2 ** 20, exact: false };
const EFFORT = { seconds: 300, secondsEach: 300, onProgress() {} };

/** A compiler that reads every program as `misread` rewrites it. */
const misreading = (misread) => async (question) => {
  const { output, exitCode } = await lectern(SETTINGS).answer({ ...question, source: misread(question.source) });
  return { output, exitCode };
};

async function shrunk(language, stage, source, answer, input = '') {
  const result = await shrink({ language, stage, source, input, path: 'a' }, { name: '', answer }, SETTINGS, EFFORT);
  assert.equal(result.unfinished, false, result);
  return result;
}

const lines = (source) => source.trimEnd().split('\n').length;

const PROGRAMS = {
  bkit: `** Parity **
Var: limit = 3;
Function: rest
    Parameter: n, m
    Body:
        Return (n + 4) % m;
    EndBody.
Function: main
    Body:
        Var: i;
        For (i = 0, i < limit, 1) Do
            If i == 0 Then
                printLn();
            Else
                Var: r;
                r = rest(i, 2);
                print(string_of_int(r));
            EndIf.
        EndFor.
    EndBody.
`,
  bluejay: `var limit int := 3;
fun rest int (n int, m int)
  return (n + 4) % m;
repeat (limit)
  if (limit < 0)
    print_string("-");
  else
    print_int(rest(limit, 2));
`,
  '3kp': `program parity;
int limit, unused[3];
int rest(int n, m) { return (n + 4) % m; };
{
    int i;
    limit = 3;
    for i = 0 to limit do {
        if i == 0 then print("none") else print(i, " ", rest(i, 2));
    }
}.
`,
  gojolink: `func rest(int n, int m) {
    return (n + 4) % m;
}
func main() {
    i = 0;
    while (i < 3) {
        if (i == 0) { cout << "none"; } elif (i > 0) { cout << rest(i, 2); }
        i = i + 1;
    }
    return 0;
}
`,
  kazm: `class Counter {
  int n;
  int rest(int m) {
    return (me.n + 4) % m;
  }
}
void main() {
  Counter c;
  for (int i = 0; i < 3; i++) {
    c.n = i;
    println(i, " ", c.rest(2));
  }
}
`,
};

for (const [language, source] of Object.entries(PROGRAMS)) {
  test(`${language}: a wrong operator leaves one statement`, async () => {
    const result = await shrunk(
      language,
      'run',
      source,
      misreading((text) => text.replaceAll('%', '+')),
    );
    assert.match(result.source, /(?:\(|cout << )\d % \d\)*;/);
    assert.ok(lines(result.source) <= 5, result.source);
    assert.match(result.failure.explanation, /remainder has the sign/);
  });
}

test('a program that must be refused keeps its one fault', async () => {
  const source = PROGRAMS.kazm.replace('c.n = i;', 'c.n = true;');
  const result = await shrunk('kazm', 'check', source, async () => ({ output: '', exitCode: 0 }));
  assert.equal(result.failure.explanation.match(/error\[.*?\]/g).join(), 'error[type-mismatch]');
  assert.ok(lines(result.source) <= 6, result.source);
});

test('a program with a syntax error is shrunk too', async () => {
  const source = PROGRAMS.gojolink.replace('i = i + 1', 'i = i + * 1');
  const result = await shrunk(
    'gojolink',
    'parse',
    source,
    misreading((text) => text.replace('+ *', '+')),
  );
  assert.ok(result.source.includes('+ *') && lines(result.source) <= 3, result.source);
  assert.equal(parse(result.source, { language: 'gojolink' }).diagnostics.length, 1);
});

test("a lexer's fault comes down to its characters, line endings included", async () => {
  const source = PROGRAMS.bkit.replace('= 3', '= 0X3F');
  assert.equal(
    (
      await shrunk(
        'bkit',
        'lex',
        source,
        misreading((text) => text.replace('0X', '0 X')),
      )
    ).source,
    '0X3',
  );
  const crlf = await shrunk(
    'bkit',
    'lex',
    source.replaceAll('\n', '\r\n'),
    misreading((text) => text.replace('\r', '?')),
  );
  assert.equal(crlf.source, '\r\n');
});

test('a printed tree stays a printed tree', async () => {
  const tree = courseReport(PROGRAMS.bkit.replace('printLn()', 'i = True'), 'ast');
  const result = await shrunk('bkit', 'check', tree, async () => ({ output: '', exitCode: 0 }));
  assert.match(courseReport(result.source, 'check'), /^Type Mismatch In Statement: /);
  assert.ok(result.source.length < tree.length / 2, result.source);
});

test('the result reads no variable that was never set, and no input that is not there', async () => {
  const always = async () => ({ output: 'wrong', exitCode: 0 });
  const needing = (pattern) => (question) => (pattern.test(question.source) ? always() : misreading(String)(question));
  const set = await shrunk('3kp', 'run', 'program p; { int x, y; y = 2; x = 0; write(x); }.', needing(/write\(x\)/));
  assert.match(set.source, /int x; x = 0; write\(x\);/);
  const read = await shrunk('bkit', 'run', bkitMain('printLn();\nprint(read());'), needing(/print\(read/), 'a\nb\n');
  assert.match(read.input, /^[ab]\n$/);
});

test('the result comes to rest on no other open point', async () => {
  // Each compiler has one mistake, and settles an open point in another way than Lectern.
  const wrongOn = (mistake, openPoint) => async (question) => {
    const answer = await misreading(String)(question);
    return mistake.test(question.source) || openPoint(answer.output) ? { output: 'wrong', exitCode: 0 } : answer;
  };
  for (const [source, mistake, openPoint] of [
    ['println((-7 + 9) % 4);', /\+ 9\) % 4/, (output) => output.startsWith('-')],
    ['double d = 0.5; if (d < 1.0) { println(20 + 3); }', /20 \+ 3/, (output) => output.includes('.')],
    ['println((4611686018427387904 - 1) * 2);', /904 - 1\) \* 2/, (output) => output.startsWith('-')],
  ]) {
    const result = await shrunk('kazm', 'run', `void main() { ${source} }`, wrongOn(mistake, openPoint));
    assert.match(result.source, mistake);
  }
});

test('a crash stays the same crash', async () => {
  const answer = async ({ source }) => {
    const errors = /while/.test(source) ? (/cout/.test(source) ? 'KeyError: 1' : 'TypeError: none') : '';
    return errors ? { output: '', exitCode: 1, errors } : { output: 'wrong', exitCode: 0 };
  };
  const result = await shrunk('gojolink', 'run', PROGRAMS.gojolink, answer);
  assert.equal(result.failure.errors, 'KeyError: 1');
});

test('a hang is shrunk with little patience, and confirmed with all of it', async () => {
  const waits = [];
  const answer = async (question) => {
    if (!question.source.includes('repeat')) return misreading(String)(question);
    waits.push(question.seconds);
    return { output: '', exitCode: 137, stopped: { kind: 'timeout', message: 'did not end' } };
  };
  const result = await shrunk('bluejay', 'run', PROGRAMS.bluejay, answer);
  assert.ok(result.source.includes('repeat') && lines(result.source) <= 4, result.source);
  assert.deepEqual([waits[0], waits.at(-1)], [EFFORT.secondsEach, undefined]);
});

test('an exception stays at its line, and a program that parses gains no later error', async () => {
  const thrown = (line, key) => {
    const errors = `Traceback (most recent call last):\n  File "gen.py", line ${line}, in emit\nKeyError: '${key}'`;
    return { output: '', exitCode: 1, errors };
  };
  const answer = async ({ source }) => (source.includes('%') ? thrown(12, 'mod') : thrown(40, 'main'));
  assert.match((await shrunk('bluejay', 'run', PROGRAMS.bluejay, answer)).source, /%/);
  const refusing = async ({ source }) => ({ output: '', exitCode: source.includes('return') ? 1 : 0 });
  const { source } = await shrunk('bluejay', 'parse', 'fun f void ()\n  return;\nf();\n', refusing);
  assert.equal(source, 'fun f void ()\n  return;\n');
});

test('the command shrinks one failure of a cause, and says why it cannot', POSIX, (t) => {
  const cwd = scratch(t, { 'a.bluejay': 'print_int(1);\nprint_int(22);\n', 'b.bluejay': PROGRAMS.bluejay });
  const { causes } = report(cwd, '.', '--with', 'true', '--shrink');
  assert.deepEqual(
    causes.map(({ tests, shrunk }) => [tests, shrunk.source]),
    [[['a.bluejay', 'b.bluejay'], 'print_int(1);\n']],
  );
  const [{ notShrunk }] = report(
    scratch(t, { 'c.bluejay': '', 'c.expected': 'x' }),
    '.',
    '--with',
    'true',
    '--shrink',
  ).tests;
  assert.equal(notShrunk, 'given a copy of the program, the command agrees with Lectern');
});
