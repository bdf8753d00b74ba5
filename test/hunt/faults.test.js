// That the hunts would notice each kind of fault, and say whose it is.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DIALECTS } from '../support/generator-dialects.js';
import { blame } from './blame.js';
import { thresholds, transpile } from './compiler.js';
import { callFromHost, runConversation, runFunction, runModule, runScript, runScriptOnHeap } from './hosts.js';
import { wrongReport } from './outcomes.js';
import { huntPrograms } from './programs.js';
import { search } from './search.js';
import { withShallowStack } from './settings.js';

const SOURCE = `int half(int n) {
  if (n > 0) { return half(n - 1) + half(n - 2); }
  return 1 / n;
}
void main() { println(half(1)); }
`;
const CALL = { signature: { name: 'half' }, operands: [{ value: 1n }] };
const HOSTS = {
  script: ['script', (code) => runScript(code, '')],
  'run()': ['function', (code) => runFunction(code, '')],
  "module's run": ['cjs', (code) => runModule(code, '')],
  "host's call": ['cjs', (code) => callFromHost(code, [CALL], [], '', Infinity)],
};

for (const [name, [format, host]] of Object.entries(HOSTS)) {
  const { code } = transpile(SOURCE, { language: 'kazm', format, plain: true });

  test(`a ${name} gives the place and the message of an error`, () => {
    const outcome = host(code);
    const error = { error: 'division-by-zero', line: 3, column: 12, message: 'division by zero' };
    assert.deepEqual(outcome, { stdout: '', exitCode: 70, ...error });
    assert.equal(wrongReport(outcome, outcome), undefined);
    for (const change of [{ line: 2 }, { column: 1 }, { message: '' }]) {
      assert.ok(wrongReport({ ...outcome, ...change }, outcome));
    }
  });

  test(`a failed audit in a ${name} is a fault`, async () => {
    const audited = code.replace(/function half\(.*\{/, '$& throw new Error("audit failed: n is in 0..0");');
    const hunt = { generate: () => audited, smaller: () => [], examine: (it) => void host(it), describe: () => '' };
    const { fault } = await search(hunt, { seed: 1, count: 1 });
    assert.match(fault, /^audit failed.*audit failed: n is in 0\.\.0/s);
  });
}

test('with a shallow stack, the first recursive call is in the resumable form', () => {
  const settings = withShallowStack({ pick: ([first]) => first }, { lowered: [] });
  assert.equal(settings.lowered.length, thresholds.length);
  for (const [options, host] of [
    [{ format: 'script' }, runScriptOnHeap],
    [{ format: 'streams', converses: true }, runConversation],
    [{ format: 'cjs' }, runModule],
  ]) {
    const { code } = transpile(SOURCE, { language: 'kazm', plain: true, ...options, ...settings });
    assert.equal(host(code, '').error, 'division-by-zero');
    const marked = code.replace(/function\* half\$resumable\(.*\{/, '$& throw new Error("reached");');
    assert.throws(() => host(marked, ''), /reached/);
  }
});

test("an error on another line than the evaluator's is a fault", async () => {
  const dialect = DIALECTS.find(({ language }) => language === 'bluejay');
  let unmarked;
  // The expression that failed is looked for by a mark, which here always lands on a first line that has no code.
  const print = (program) => {
    const source = dialect.print(program);
    if (source.includes('§')) return `§\n${unmarked}`;
    unmarked = source;
    return `\n${source}`;
  };
  const { fault } = await huntPrograms({ ...dialect, print }, { seed: 1, count: 100 });
  assert.match(fault, /^an error on the wrong line.* is on line 1, not \d+/s);
});

test('the guilty pass is named, and so is a pass that only prepares the way', async () => {
  const passes = ['a', 'b', 'c', 'd'];
  const needing =
    (...needed) =>
    (skipped) =>
      !needed.some((name) => skipped.includes(name));
  assert.equal(await blame(needing('a', 'c'), passes), 'first appears with the pass: c\ncured by skipping: a, c');
  assert.match(await blame(needing(), passes), /^no pass is guilty/);
});
