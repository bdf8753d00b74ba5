// Where a breakpoint on each kind of line stops.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';
import { debug, stack } from '../../support/debugging.js';
import { fixtures } from '../../support/fixtures.js';
import { generatedPrograms } from '../../support/generated.js';

/** What `note` gives at each breakpoint that the run comes to. */
function hits(session, note, most = 200) {
  const found = [];
  session.move(0);
  if (!session.isAtBreakpoint) session.move('continue');
  for (; session.point && found.length < most; session.move('continue')) found.push(note(session));
  return found;
}

/** Each line ends with `§`, the line on which its breakpoint lies or `-`, and after `×` how often it stops. */
function assertStops(language, marked) {
  const rows = marked.split('\n').map((row) => row.split(/ *§ /));
  const session = debug(language, rows.map(([text]) => text).join('\n'));
  const found = rows.map(([text], n) => {
    const [placed] = session.setBreakpoints([n + 1]);
    const lines = hits(session, ({ point }) => point.line);
    for (const line of lines) assert.equal(line, placed);
    return [text, placed ? `${placed}×${lines.length}` : '-'];
  });
  assert.deepEqual(found, rows);
}

test('in Kazm a breakpoint stops in its own block, or is not placed', () => {
  assertStops(
    'kazm',
    `int g = 1;                      § -
class P {                       § -
  int x;                        § -
  P(int x) {                    § 5×1
    me.x = x;                   § 5×1
  }                             § 6×1
}                               § -
int f(int n) {                  § 9×2
  if (n > 0)                    § 9×2
  {                             § 11×1
    return 1;                   § 11×1
  }                             § 12×1
  return 2;                     § 13×1
}                               § 14×2
// A comment.                   § 17×1
int main() {                    § 17×1
  P p = P(g);                   § 17×1
  if (g == 0) {                 § 18×1
    println(1);                 § 19×0
    // The last of its block.   § 21×0
  } else {                      § 22×1
    println(f(1),               § 22×1
      f(0));                    § 22×1
  }                             § 24×1
  while (true) {                § 25×3
    if (g == 3) {               § 26×3
      break;                    § 27×1
    } else if (g == 2) {        § 28×2
    }                           § 29×1
    g++;                        § 30×2
  }                             § 31×2
  return 0;                     § 32×1
}                               § 33×1`,
  );
});

test('in BKIT an ending keyword stops after each block of its statement', () => {
  assertStops(
    'bkit',
    `Var: g = 1;                  § -
Function: main               § 4×4
  Body:                      § 4×4
    For (g = 0, g < 3, 1) Do § 4×4
      If g > 0               § 5×3
      Then                   § 7×2
        print("a");          § 7×2
        ** The last. **      § -
      Else                   § 10×1
        Var: k = 0;          § 10×1
        k = 1;               § 11×1
      EndIf.                 § 12×3
    EndFor.                  § 13×3
  EndBody.                   § 14×1`,
  );
});

test('in 3KP, GojoLink and Bluejay too', () => {
  assertStops(
    '3kp',
    `program p;                § -
int g;                    § -
int f(int n)              § 5×2
{                         § 5×2
  if n > 0 then           § 5×2
  {                       § 7×1
    return 1;             § 7×1
  }                       § 8×1
  else                    § 10×1
    g = 2;                § 10×1
};                        § 11×2
{                         § 13×1
  int i;                  § 13×1
  for i = 0 to 1 do {     § 14×3
    g = f(i);             § 15×2
  }                       § 16×2
  return 0;               § 17×1
}.                        § 18×1`,
  );
  assertStops(
    'gojolink',
    `func main() {      § 2×1
  if (1 > 0) {     § 2×1
    cout << 1;     § 3×1
  }                § 4×1
  else {           § 6×0
    cout << 2;     § 6×0
  }                § 7×0
  return 0;        § 8×1
}                  § 9×1`,
  );
  assertStops(
    'bluejay',
    `var g int := 1;     § -
fun f void (n int)  § 3×1
  if (n)            § 3×1
    g := 2;         § 4×1
    # The last.     § -
  else              § 7×0
    g := 3;         § 7×0
  # The last.       § -
f(1);               § 9×1`,
  );
});

test("the end of a block shows the block's variables and any result, and the steps around it stay as they are", () => {
  const session = debug('kazm', 'int f() {\n  return 5;\n}\nvoid main() {\n  {\n    int a = f();\n  }\n  print(1);\n}');
  session.setBreakpoints([3, 7]);
  const go = (motion) => [session.move(motion), stack(session)[0]][1];
  assert.deepEqual(['continue', 'continue', 'next', 'previous', 'continue', 'previous', 'over', 'over'].map(go), [
    'f:3 → 5',
    'main:7 a=5',
    'main:8',
    'f:2 → 5',
    'f:3 → 5',
    'f:2 → 5',
    'f:3 → 5',
    'main:7 a=5 f returned=5',
  ]);
});

test("a constructor that only stores its arguments is a frame, and so are fields' initialisers that compute", () => {
  const source = `int zero = 0;
class P {
  int a = 7;
  int b = 1 / zero;
  P(int a) { me.a = a; }
}
class Q { P p = P(1); }
void main() {
  Q q;
}`;
  const session = debug('kazm', source);
  assert.deepEqual(session.setBreakpoints([3, 4]), [undefined, 4]);
  session.move('continue');
  const frames = ['P:4 me=P {a: 7, b: 0}', 'P:5 a=1', 'Q:7 me=Q {p: P {a: 0, b: 0}}', 'main:9'];
  assert.deepEqual(stack(session), frames);
  session.move('continue');
  assert.deepEqual([session.run.ending.error.code, stack(session)], ['division-by-zero', frames]);
});

test('in the examples, a breakpoint can be placed on every closing line that control can reach', () => {
  for (const { path, language, source } of fixtures().filter(({ folder }) => folder === 'examples')) {
    const { stops } = debug(language, source).debuggee;
    for (const [n, text] of source.split('\n').entries()) {
      const isClass = language === 'kazm' && /^\};?$/.test(text) && !stops.has(n + 1);
      const isEndless = text === '}.' && source.includes('while true');
      if (/^\s*(\}[;.]?|End(If|For|While|Body)\.)$/.test(text) && !isClass && !isEndless) {
        // A 3KP `switch` ends with `end`, and its `}` follows.
        const line = /^\s*end$/.test(source.split('\n')[n - 1]) ? n : n + 1;
        assert.equal(stops.get(n + 1)?.line, line, `${path}:${n + 1}`);
      }
    }
  }
});

for (const language of LANGUAGE_NAMES) {
  test(`with a breakpoint on every line of a ${language} program, going back meets the same stops`, () => {
    for (const { source, stdin } of generatedPrograms(language, 4, 5)) {
      const session = debug(language, source, stdin);
      session.setBreakpoints(source.split('\n').map((_, n) => n + 1));
      const state = () => [session.run.moment, stack(session), session.output()];
      const seen = hits(session, state, 60);
      assert.ok(seen.length > 0);
      for (const expected of seen.toReversed()) {
        session.move('reverse');
        assert.deepEqual(state(), expected, source);
      }
    }
  });
}
