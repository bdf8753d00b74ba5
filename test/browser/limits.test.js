import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HOSTILE, verdict } from '../support/hostile.js';
import { openWithLibrary } from './support/page.js';

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script src="lectern.js"></script>';

test('a page runs limited programs in Web Workers', async (t) => {
  const page = await openWithLibrary(t, { 'index.html': PAGE });
  const attempt = ([source, { abortAfter, ...limits }]) =>
    lectern
      .run(source, { language: 'kazm', signal: abortAfter && AbortSignal.timeout(abortAfter), ...limits })
      .catch(({ name }) => name);
  const outcome = async (source, limits) => {
    const result = await page.evaluate(attempt, [source, limits]);
    return typeof result === 'string' ? result : [result.stdout, verdict(result)];
  };
  const timeout = 60_000;
  assert.deepEqual(await outcome('void main() { print(read_line()); }', { timeout, stdin: 'é' }), ['é', '0']);
  assert.deepEqual(await outcome(HOSTILE.spins, { timeout: 500 }), ['start', '70 time-limit']);
  assert.deepEqual(await outcome(HOSTILE.takesLongSteps, { timeout: 500 }), ['start', '70 time-limit']);
  assert.deepEqual(await outcome(HOSTILE.recurses, { timeout }), ['start', '70 stack-overflow']);
  assert.deepEqual(await outcome(HOSTILE.floods, { timeout, maxOutput: 7 }), ['start12', '70 output-limit']);
  const chatty = 'void main() { for (int i = 0; i < 5000; i++) { println(1); } print(2); while (true) {} }';
  assert.deepEqual(await outcome(chatty, { timeout: 2000 }), [`${'1\n'.repeat(5000)}2`, '70 time-limit']);
  assert.equal(await outcome(HOSTILE.spins, { abortAfter: 200 }), 'TimeoutError');
  assert.equal(await outcome(HOSTILE.spins, { maxMemory: 64 }), 'TypeError');
});
