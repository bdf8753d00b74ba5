// Rules that ask for the same code in many places must not make the output quadratic, nor change what a program does.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { run, transpile } from 'lectern-js';
import { debug, lines, stack } from '../support/debugging.js';
import { errorsIn, programPart, times } from '../support/front-ends.js';
import { optimise } from '../support/optimise.js';

const NOISY = 'class T { int id; T(int id) { me.id = id; } ~T() { print("~", me.id, " "); } }\n';
const objects = (count) => times(count, (k) => `T t${k} = T(${k});\n`);
const wide = (count) => `tuple (${times(count, () => 'int', ', ')})`;

const SHAPES = {
  kazm: {
    'objects and then returns': (n) =>
      `${NOISY} int f(int n) { ${objects(n)} ${times(n, (k) => `if (n == ${k}) { return ${k}; }`)} return 0; }
      void main() { print(f(read_int())); }`,
    'objects between returns': (n) =>
      `${NOISY} void f(int n) { ${times(n, (k) => `T t${k} = T(${k}); if (n == ${k}) { return; }`)} }
      void main() { f(read_int()); }`,
    'objects between breaks at the top level': (n) =>
      `${NOISY} int n = read_int(); while (true) { ${times(n, (k) => `T t${k} = T(${k}); if (n == ${k}) { break; }`)} }`,
    'objects with a long string': (n) =>
      `class A { String s = "${'s'.repeat(n * 10)}"; } void main() { ${times(n, (k) => `A a${k}; print(a${k}.s);`)} }`,
    'bare returns of a wide tuple': (n) =>
      `${wide(n)} f(int n) { ${times(n, (k) => `if (n == ${k}) { return; }`)} } void main() { print(f(read_int())[0]); }`,
    'resizes of a list of wide tuples': (n) =>
      `void main() { ${wide(n)}[] a; ${times(n, (k) => `a.resize(${k + 1});`)} print(a[0][0]); }`,
  },
  bluejay: {
    'implicit variables that can fail': (n) =>
      `var g int := 1; ${times(n, (k) => `implicit v${k} int := ${k} / g;`)}
      ${times(n, (k) => `fun f${k} int () return v${k};\n`)}${times(n, (k) => `g := f${k}();\n`)}`,
    'a chain of implicit variables': (n) =>
      `var g int := 1; ${times(n, (k) => `implicit v${k} int := ${k > 0 ? `v${k - 1}` : 'g'} + 1;`)}
      ${times(n, (k) => `fun f${k} int () return v${n - 1};\n`)}${times(n, (k) => `g := f${k}();\n`)}`,
    'one long implicit string': (n) =>
      `implicit s string := "${'s'.repeat(n * 20)}";
      ${times(n, (k) => `fun f${k} void () print_string(s);\n`)}${times(n, (k) => `f${k}();\n`)}`,
  },
};

for (const [language, shapes] of Object.entries(SHAPES)) {
  for (const [name, make] of Object.entries(shapes)) {
    test(`${language}: the output for ${name} is linear`, async () => {
      const [small, large] = await Promise.all([200, 600].map((n) => programPart(make(n), language)));
      assert.ok(large.length < small.length * 3.5, `${small.length} and then ${large.length} characters`);
    });
  }
}

test('kazm: a small function keeps its destructors at its returns', async () => {
  const code = await programPart(SHAPES.kazm['objects and then returns'](8), 'kazm');
  assert.doesNotMatch(code, /isBreaking/);
});

/** Statements as data: an object, a print, an exit if `n` has a value, or a block or a loop of more. */
const { block: BLOCK } = fc.letrec((tie) => ({
  block: fc.array(tie('statement'), { minLength: 2, maxLength: 5 }),
  statement: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constantFrom('object', 'print', 'return', 'break', 'break'), when: fc.nat(7) }),
    fc.record({ kind: fc.constantFrom('block', 'while', 'for'), body: tie('block') }),
  ),
}));
const GROUP = 30;

/** Each object of the data stands for a group, and each exit for many, so that the allowance runs out. */
function kazmOf(statements, inLoop, names) {
  return statements
    .map((statement) => {
      const { kind, when, body } = statement;
      const id = names.push(statement);
      if (kind === 'object') return times(GROUP, (k) => `T t${id}_${k} = T(${k === 0 ? id : 0});`);
      if (kind === 'print') return `print("p${id} ");`;
      if (kind === 'block') return `{ ${kazmOf(body, inLoop, names)} }`;
      if (kind === 'for') return `for (int k${id} = 0; k${id} < 2; k${id}++) { ${kazmOf(body, true, names)} }`;
      if (kind === 'while') return `int k${id} = 0; while (k${id} < 2) { k${id}++; ${kazmOf(body, true, names)} }`;
      const exit = kind === 'break' && inLoop ? 'break;' : `return ${id};`;
      return `${times(GROUP, () => `if (n < 0) { ${exit} }`)} if (n == ${when}) { ${exit} }`;
    })
    .join('\n');
}

/** Runs the statements by the language's rules. Gives `'break'`, a result, or nothing. */
function model(statements, n, inLoop, names, log) {
  const made = [];
  let exit;
  for (const statement of statements) {
    const { kind, when, body } = statement;
    const id = names.indexOf(statement) + 1;
    if (kind === 'object') made.unshift(id);
    else if (kind === 'print') log.output += `p${id} `;
    else if (kind === 'block') exit = model(body, n, inLoop, names, log);
    else if (body) {
      for (let round = 0; round < 2 && exit === undefined; round++, log.steps++)
        exit = model(body, n, true, names, log);
      if (exit === 'break') exit = undefined;
    } else if (n === when) exit = kind === 'break' && inLoop ? 'break' : id;
    if (exit !== undefined) break;
  }
  for (const id of made) log.output += `${'~0 '.repeat(GROUP - 1)}~${id} `;
  log.steps += 2 * GROUP * made.length;
  return exit;
}

test('kazm: deferred exits run the same destructors in the same order, and in as many steps', async () => {
  const counted = NOISY.replace('me.id = id;', 'me.id = id + 0;');
  let deferring = 0;
  const property = fc.asyncProperty(BLOCK, async (data) => {
    const [names, statements] = [[], [{ kind: 'object' }, ...structuredClone(data)]];
    const source = `${counted} int f(int n) { ${kazmOf(statements, false, names)} }
      void main() { for (int n = 0; n < 9; n++) { println(f(n)); } }`;
    const log = { output: '', steps: 1 + 2 * 9 };
    for (let n = 0; n < 9; n++) {
      const result = model(statements, n, false, names, log) ?? 0;
      log.output += `${result}\n`;
    }
    const { code, stdout } = optimise('kazm', source, { plain: true });
    if (code.includes('isBreaking')) deferring++;
    assert.equal(stdout, log.output);
    assert.equal(optimise('kazm', source).stdout, log.output);
    for (const [maxSteps, exitCode] of [
      [log.steps, 0],
      [log.steps - 1, 70],
    ])
      assert.equal((await run(source, { language: 'kazm', maxSteps })).exitCode, exitCode);
  });
  await fc.assert(property, { seed: 4, numRuns: 12, endOnFailure: true });
  assert.ok(deferring >= 6);
});

const DECOYS = times(40, () => 'if (n < 0) { return; } ');

test('kazm: after a deferred exit no later object is made, and a result is computed before the destructors', async () => {
  const fields = times(40, (k) => `int f${k};`);
  const source = `int g = 5; class Q { ~Q() { g = g + 1; } } class Big { ${fields} Big() { print("big "); } }
    Big f(int n) { ${times(40, (k) => `Q q${k};`)} ${DECOYS}
      Big first; first.f0 = g;
      if (n == 0) { return first; }
      Big second; second.f0 = 1 / (n - 1);
      return second;
    }
    void main() { for (int n = 0; n < 2; n++) { println(f(n).f0); } }`;
  for (const plain of [false, true]) {
    const { stdout, diagnostics } = await run(source, { language: 'kazm', plain });
    const [{ code, start }] = errorsIn(diagnostics);
    assert.deepEqual([stdout, code, start.line], ['big 5\nbig big ', 'division-by-zero', 5]);
  }
  assert.equal(optimise('kazm', source).stdout, 'big 5\nbig big ');
});

test('kazm: the debugger steps through a deferred exit as through any other', () => {
  const source = `class Q { ~Q() { } }
    void f(int n) { ${times(40, (k) => `Q q${k};`)}
      ${DECOYS}
      int x = 7;
      if (n == 0) {
        return;
      }
      Q late;
      println(x);
    }
    void main() { f(0); }`;
  const session = debug('kazm', source);
  while (session.point.line !== 6) session.move('next');
  assert.match(stack(session)[0], /^f:6 n=0 q0=.* x=7$/);
  assert.deepEqual(lines(session, 'over'), [6, 10, 11]);
});

test('bluejay: shared initialisers run as those that are written out do', async () => {
  const declarations = `var g int := 0;
implicit a int := note(1);
implicit b int := a + 10;
implicit c int := note(2) + g;
implicit s string := "s";
implicit d int := 100 / (9 - g);
§
fun note int (n int)
  var a int := 0; var c int := 0; var d int := 0;
  print_int(n);
  return n;
¶
fun all int () return c + j;
fun first int (a int) return a;
fun through int (a int) return b;
fun neither int (a int, c int)
  print_string(s);
  return a;
fun again int (n int)
  if (n > 0) g := g + again(n - 1);
  return c;
print_int(all()); print_int(first(7)); print_int(through(7)); print_int(neither(7, 8)); print_int(again(1));
g := 9;
print_int(all());
`;
  // The padding uses the allowance up, and is on one line, so that no place moves.
  const ballast = times(20, (k) => `implicit z${k} int := ${times(10, () => 'g', '+')} / (1 + 0 * g);`);
  const spared = times(20, (k) => `var z${k} int := 0;`);
  const small = declarations.replace(/[§¶]/g, '');
  const large = declarations
    .replace('§', ballast)
    .replace('var d int := 0;', `var d int := 0; ${spared}`)
    .replace(
      '¶',
      times(30, (k) => `fun pad${k} int () return 0;\n`),
    );
  assert.match((await transpile(large, { language: 'bluejay', plain: true })).code, /function all\(\) \{\s+implicit\(/);
  const outcome = async (source, options) => {
    const { stdout, diagnostics } = await run(source, { language: 'bluejay', ...options });
    return [stdout, errorsIn(diagnostics).map(({ code, start }) => (code === 'step-limit' ? code : [code, start]))];
  };
  assert.equal((await outcome(small))[0], '123271211s71212212');
  for (const options of [{}, { plain: true }, { maxSteps: 9 }, { maxSteps: 14 }])
    assert.deepEqual(await outcome(large, options), await outcome(small, options));
  const session = debug('bluejay', large);
  while (!stack(session)[0].startsWith('all:43')) session.move('next');
  assert.equal(stack(session)[0], 'all:43 c=2 j=1');
});
