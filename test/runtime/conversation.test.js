// `read` and `write` of the library's `run` and a module's.
import assert from 'node:assert/strict';
import test from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { run } from 'lectern-js';
import { GAME, player } from '../support/conversation.js';
import { eachLanguage, programOf } from '../support/dialects.js';
import { fixtures } from '../support/fixtures.js';
import { load, typeError } from '../support/modules.js';

/** Each gives `{ stdout, exitCode, error }`, where `error` is a code. */
const HOSTS = {
  library: async (source, options) => {
    const { stdout, exitCode, diagnostics } = await run(source, { language: 'kazm', ...options });
    return { stdout, exitCode, error: diagnostics.find(({ phase }) => phase === 'run')?.code };
  },
  'library within limits': (source, options) => HOSTS.library(source, { timeout: 60_000, maxMemory: 256, ...options }),
  module: async (source, { language = 'kazm', maxSteps, plain, ...options }) => {
    const program = await load(language, { source, maxSteps, plain, format: 'cjs' });
    const { stdout, exitCode, error } = await program.run(options);
    return { stdout, exitCode, error: error?.code };
  },
};

function typing(...lines) {
  return async () => {
    await setImmediate();
    return lines.shift() ?? null;
  };
}

for (const [name, converse] of Object.entries(HOSTS)) {
  test(`${name}: a host sees each prompt before it is asked for the answer`, async () => {
    const { log, read, write } = player();
    const { stdout, exitCode } = await converse(GAME, { read, write });
    assert.equal(log.text, 'Guess: <50>Lower.\nGuess: <25>Higher.\nGuess: <37>Right in 3.\n');
    assert.deepEqual([stdout, exitCode], [log.text.replace(/<\d+>/g, ''), 0]);
  });

  eachLanguage((language, d) => {
    if (!d.read) return;
    test(`${name}: ${language} asks only for the lines that it needs`, async () => {
      const source = programOf(language, [d.read, d.print('x+1'), d.read, d.print('x+1')]);
      const lines = ['1', '20\r\n', '300'];
      const { stdout } = await converse(source, { language, read: () => lines.shift() });
      assert.deepEqual([stdout, lines], ['2\n21\n', ['300']]);
    });
  });

  test(`${name}: every example does on typed lines what it does on its whole input`, async () => {
    const examples = fixtures().filter(({ folder, expected }) => folder === 'examples' && expected.input);
    assert.ok(examples.length > 0);
    for (const { path, language, source, expected } of examples) {
      const { stdout } = await converse(source, { language, read: typing(...expected.input.match(/.*\n|.+/g)) });
      assert.equal(stdout.replace(/\n$/, ''), expected.output, path);
    }
  });

  test(`${name}: a number waits past blank lines, and null ends the input`, async () => {
    const source = 'void main() { while (true) { println(read_int()); } }';
    assert.deepEqual(await converse(source, { read: typing('', ' 1 2 ', '\t', '3\n4') }), {
      stdout: '1\n2\n3\n4\n',
      exitCode: 70,
      error: 'end-of-input',
    });
  });

  test(`${name}: initialisers, constructors, an array's elements and destructors can wait`, async () => {
    const source = `class Cell { int n; Cell() { me.n = read_int(); } ~Cell() { print(read_int()); } }
int first = read_int();
void main() { Cell[] cells[2]; println(first + cells[0].n * cells[1].n); Cell last; println(last.n); }`;
    const lines = ['1', '2', '3', '4', '5', '6', '7'];
    for (const plain of [false, true]) {
      const whole = await converse(source, { plain, stdin: lines.join('\n') });
      assert.match(whole.stdout, /^7\n4\n5/);
      assert.deepEqual(await converse(source, { plain, read: typing(...lines) }), whole);
    }
  });

  test(`${name}: a program waits at the bottom of a deep recursion`, async () => {
    const source = `int down(int n) { if (n == 0) { return read_int(); } return (down(n - 1) + 1) % 2000000; }
void main() { println(down(200000)); }`;
    assert.equal((await converse(source, { read: typing('7') })).stdout, '200007\n');
  });

  test(`${name}: steps are counted across waits`, async () => {
    const source = 'void main() { while (true) { print(read_int()); } }';
    const whole = await converse(source, { maxSteps: 5, stdin: '1\n'.repeat(9) });
    assert.equal(whole.error, 'step-limit');
    assert.deepEqual(await converse(source, { maxSteps: 5, read: async () => '1' }), whole);
  });

  test(`${name}: what read or write throws is the rejection`, async () => {
    const thrown = new Error('the user has left');
    const fail = () => {
      throw thrown;
    };
    const isSame = (error) => error === thrown;
    await assert.rejects(converse(GAME, { read: fail }), isSame);
    await assert.rejects(converse(GAME, { read: () => Promise.reject(thrown) }), isSame);
    await assert.rejects(converse(GAME, { read: () => '37', write: fail }), isSame);
    await assert.rejects(
      converse(GAME, { read: async () => 37 }),
      typeError(/`read` must give a string or null, not 37/),
    );
    await assert.rejects(converse(GAME, { read: '37' }), typeError(/read`? must be a function/));
    await assert.rejects(converse(GAME, { read: fail, stdin: '' }), typeError(/`stdin` or `read`, but not both/));
  });

  if (name.includes('limits')) continue;
  test(`${name}: write alone gets each line as it ends`, async () => {
    const parts = [];
    const source = 'void main() { print("é"); println(read_int()); println(2); print(3); }';
    const { stdout } = await converse(source, { stdin: '1', write: (text) => parts.push(text) });
    assert.deepEqual([parts, stdout], [['é', '1\n', '2\n', '3'], 'é1\n2\n3']);
  });
}

test('conversations of one module take turns, each with its own globals', async () => {
  const source = 'int total; void main() { for (int i = 0; i < 3; i++) { total += read_int(); } print(total); }';
  const { default: program } = await load('kazm', { source });
  const results = await Promise.all(['1', '10', '100'].map((line) => program.run({ read: typing(line, line, line) })));
  assert.deepEqual(
    results.map(({ stdout }) => stdout),
    ['3', '30', '300'],
  );
});

test('a module gives a promise exactly when it is given read', async () => {
  for (const source of ['void main() { print(1); }', 'int one() { return 1; }']) {
    const { default: program } = await load('kazm', { source });
    assert.ok(program.run({ read: () => null }) instanceof Promise);
    assert.equal(typeof program.run({ write() {} }).exitCode, 'number');
  }
});

test('the calls behind an error are found without asking or writing again', async () => {
  const source =
    'int share(int n) { return 6 / n; }\nvoid main() { print(share(read_int()));\nprint(share(read_int())); }';
  let written = '';
  const write = (text) => {
    written += text;
  };
  const { diagnostics } = await run(source, { language: 'kazm', read: typing('3', '0'), write });
  assert.deepEqual([written, diagnostics[0].notes[0].message], ['2', 'in `share`, called from `main` on line 3']);
});
