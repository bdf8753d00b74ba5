// Where the steps are, and where each motion leads.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { depthOf, framesOf, globalsOf } from '#lib/editor/debugger/frames.js';
import { lookUp } from '#lib/editor/debugger/look-up.js';
import { DEEPEST_CALLS } from '#lib/editor/debugger/run.js';
import { debug, globals, lines, stack } from '../../support/debugging.js';

const FACTORIAL = `int fact(int n) {
  if (n < 2) { return 1; }
  return n * fact(n - 1);
}

void main() {
  int a = fact(2) + fact(1);
  // Twice.
  int b = fact(a);
  println(b);
}`;

function stopAt(language, source, line, input) {
  const session = debug(language, source, input);
  session.setBreakpoints([line]);
  session.move('continue');
  session.setBreakpoints([]);
  return session;
}

test("a step is a statement, a further test or a return, and never one of the compiler's own", () => {
  const bkit = `Function: main
Body:
  Var: i, j = 2;
  For (i = 0, i < 2, 1) Do
    If i == 5 Then Break;
    ElseIf i == 0 Then Continue;
    EndIf.
  EndFor.
  Do
    j = j - 1;
  While j > 0 EndDo.
EndBody.`;
  assert.deepEqual(lines(debug('bkit', bkit)), [3, 4, 5, 6, 6, 4, 5, 6, 4, 9, 10, 11, 10, 11, 12]);
  const threeKp = `program p;
{
  int i, n;
  read(n);
  for i = n to n + 1 do
    print(i, " ", 4 / i);
  repeat { n = n - 1; }
  until n == 0;
}.`;
  const session = debug('3kp', threeKp, '1');
  assert.deepEqual(lines(session), [3, 4, 5, 6, 5, 6, 5, 7, 7, 8, 9]);
  session.move(3);
  assert.deepEqual(stack(session), ['top level:6 i=1 n=1']);
  assert.deepEqual(
    lines(debug('bluejay', 'var n int := 2;\nrepeat (n)\n  n := n + 1;\nprint_int(n);\n')),
    [2, 3, 2, 3, 2, 4],
  );
  const gojolink = 'func main() {\n  a = 1;\n  if (a > 0) {\n    b = 2;\n  }\n  cout << b;\n}';
  assert.deepEqual(lines(debug('gojolink', gojolink)), [2, 3, 4, 6, 7]);
});

test('constructors, methods and destructors are frames, also where an array is filled', () => {
  const source = `class P {
  int x;
  P() {
    me.x = 4;
  }
  ~P() { println(me.x); }
  void bump() { me.x++; }
}
void main() {
  P many[2];
  P one;
  one.bump();
}`;
  assert.deepEqual(stack(stopAt('kazm', source, 4)), ['P:4 me=P {x: 0}', 'main:10']);
  assert.equal(stack(stopAt('kazm', source, 7))[0], 'P.bump:7 me=P {x: 4}');
  assert.deepEqual(stack(stopAt('kazm', source, 6)), [
    '~P:6 me=P {x: 5}',
    'main:11 many=[P {x: 4}, P {x: 4}] one=P {x: 5}',
  ]);
});

test('over passes every call of a statement, and out comes to the caller', () => {
  assert.deepEqual(lines(debug('kazm', FACTORIAL), 'over'), [7, 9, 10, 11]);
  const session = debug('kazm', FACTORIAL);
  for (const motion of ['into', 'into', 'into']) session.move(motion);
  assert.deepEqual(stack(session), ['fact:2 n=1', 'fact:3 n=2', 'main:7']);
  session.move('out');
  assert.deepEqual(stack(session), ['fact:3 n=2 fact returned=1 → 2', 'main:7']);
  session.move('out');
  assert.deepEqual(stack(session), ['main:9 a=3 fact returned=2']);
  session.move('back-over');
  assert.deepEqual(stack(session), ['main:7']);
});

test('over and out show the result of the call that they leave, until the next motion', () => {
  for (const motion of ['over', 'out', 'into']) {
    const session = stopAt('kazm', 'int f(int n) {\n  return n * 2;\n}\nint a = 1 + f(4);\nprint(a);\nprint(a);', 2);
    session.move(motion);
    assert.deepEqual(stack(session), ['top level:5 f returned=8']);
    session.move(motion === 'out' ? 'next' : motion);
    assert.deepEqual(stack(session), ['top level:6']);
  }
});

test("a main block's last assignment is shown at its end", () => {
  const session = debug('3kp', 'program p;\n{\n  int x;\n  x = 7;\n}.');
  for (const motion of ['over', 'over']) session.move(motion);
  assert.deepEqual(stack(session), ['top level:5 x=7']);
});

test('breakpoints move to a line with a step, and stop once a line in both directions', () => {
  const session = debug('kazm', FACTORIAL);
  assert.deepEqual(session.setBreakpoints([2, 8, 40]), [2, 9, undefined]);
  session.move('continue');
  assert.deepEqual(lines(session, 'continue'), [2, 2, 2, 9, 2, 2, 2]);
  assert.equal(session.output(), '6\n');
  session.move('reverse');
  assert.deepEqual([stack(session)[0], depthOf(session), session.output()], ['fact:2 n=1', 4, '']);
  session.setBreakpoints([]);
  session.move('reverse');
  assert.equal(session.run.step, 0);
});

test('a failed run keeps its frames, and can be left backwards', () => {
  const session = debug(
    'gojolink',
    'func f(int n) {\n  return 6 / n;\n}\nfunc main() {\n  cout << f(2);\n  cout << f(0);\n}',
  );
  session.move('continue');
  assert.deepEqual([session.run.ending.error.code, ...stack(session)], ['division-by-zero', 'f:2 n=0', 'main:6']);
  session.move('previous');
  assert.deepEqual([session.run.ending, session.output()], [undefined, '3']);
});

test('a run without end can be interrupted, and stops at the last step allowed', () => {
  const session = debug('kazm', 'int n = 0;\nwhile (true) { n++; }');
  assert.equal(session.travel('continue').next().done, false);
  assert.ok(session.run.step > 1000);
  session.lastStep = 300_000;
  for (const motion of ['continue', 'over', 'next', 400_000]) session.move(motion);
  assert.deepEqual([session.run.step, globals(session)], [300_000, 'n=150000']);
});

test('runaway recursion ends at the limit of depth, and sooner if each call holds an array', () => {
  const session = debug('kazm', 'void f() { f(); }\nvoid main() { f(); }');
  session.move('continue');
  assert.deepEqual([session.run.ending.error.code, depthOf(session)], ['stack-overflow', DEEPEST_CALLS]);
  assert.match(session.run.ending.error.hint, /the debugger holds 120,000/);
  const hidden = debug('kazm', 'class P { int x = P().x; }\nvoid main() { P p; }');
  hidden.move('continue');
  assert.equal(hidden.run.ending.error.code, 'stack-overflow');
  const heavy = debug('bkit', 'Function: main\nBody:\n  Var: a[1000000];\n  a[0] = 1;\n  main();\nEndBody.');
  heavy.move('continue');
  assert.deepEqual([heavy.run.ending.error.code, depthOf(heavy) < 200], ['stack-overflow', true]);
});

test("values and types are in the language's notation", () => {
  const bkit = stopAt(
    'bkit',
    `Var: m[2][2] = {{1, 2}, {3, 4}}, t[2] = {True, False}, f = 0.1, s = "a'"b\\n";\nFunction: main\nBody:\n  f = f;\n  Return;\nEndBody.`,
    5,
  );
  assert.equal(globals(bkit), `m={{1, 2}, {3, 4}} t={True, False} f=0.1 s="a'"b\\n"`);
  assert.deepEqual(
    globalsOf(bkit).map(({ typeName }) => typeName),
    ['int[2][2]', 'bool[2]', 'float', 'string'],
  );
  const kazm = `void main() {
  int x = 9007199254740993;
  tuple (char, double, String) t = ('\\n', 2.0, "é");
  println(x);
}`;
  assert.deepEqual(stack(stopAt('kazm', kazm, 4)), [`main:4 x=9007199254740993 t=('\\n', 2.0, "é")`]);
});

test('a variable that an inner one hides is still shown', () => {
  const source = 'program p;\n{\n  int x;\n  x = 1;\n  {\n    bool x;\n    print(x);\n  }\n}.';
  assert.deepEqual(stack(stopAt('3kp', source, 7)), ['top level:7 x (outer)=1 x=false']);
});

test('a hover finds variables, fields and elements, and says what it cannot show', () => {
  const source = 'class P { int[] v; }\nvoid main() {\n  P p;\n  p.v = [5, 6, 7];\n  int i = 1;\n  println(i);\n}';
  const { variables } = framesOf(stopAt('kazm', source, 6))[0];
  const shown = (text) => lookUp(text, variables).text();
  assert.deepEqual(['i', 'p.v', 'p.v[i + 1]', 'p.v.get(p.v[0] - 5)'].map(shown), ['1', '[5, 6, 7]', '7', '5']);
  assert.throws(() => shown('q'), /`q` is no variable in scope/);
  assert.throws(() => shown('p.v[3]'), /has no index 3/);
  assert.throws(() => shown('p.w'), /has no field `w`/);
  assert.throws(() => shown('i[0]'), /has no elements/);
  for (const text of ['', 'i = 2', 'p.v[', 'p.v[1', '(i)']) assert.throws(() => shown(text), /only a variable/);
});
