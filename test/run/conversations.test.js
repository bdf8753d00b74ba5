// Conversations within limits. test/runtime/conversation.test.js has what they share with the others.
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import test from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { run } from 'lectern-js';
import { GAME, player } from '../support/conversation.js';
import { verdict } from '../support/hostile.js';

const kazm = (source, options) => run(source, { language: 'kazm', timeout: 60_000, ...options });

test('the wait for an answer is not timed, and the work between answers is', async () => {
  const slow = player(() => setTimeout(400));
  assert.equal(verdict(await kazm(GAME, { timeout: 500, read: slow.read, write: slow.write })), '0');
  const source =
    'void main() { int n = 1; while (true) { n += read_int(); for (int i = 0; i < 300000; i++) { n = n * 31 % 1000003; } } }';
  assert.equal(verdict(await kazm(source, { timeout: 200, read: () => '1' })), '70 time-limit');
});

test('memory and output are limited after an answer too', async () => {
  const greedy = 'void main() { int n = read_int(); double[] a[n]; a[n - 1] = 1.0; print(a.length); }';
  assert.equal(verdict(await kazm(greedy, { maxMemory: 32, read: () => '20000000' })), '70 out-of-memory');
  const { stdout, diagnostics } = await kazm(GAME, { maxOutput: 20, read: () => '50' });
  assert.deepEqual([stdout, diagnostics[0].code], ['Guess: Lower.\nGuess:', 'output-limit']);
});

test('a long line arrives whole', async () => {
  const line = 'é'.repeat(100_000);
  assert.equal((await kazm('void main() { print(read_line()); }', { read: () => line })).stdout, line);
});

test('programs that wait leave their cores to others, and a signal ends them', async () => {
  const stop = new AbortController();
  const endings = [];
  const asked = Array.from(
    { length: Math.min(availableParallelism() + 1, 9) },
    () =>
      new Promise((hasAsked) => {
        const read = () => new Promise(() => hasAsked());
        endings.push(kazm(GAME, { read, signal: stop.signal }).catch(({ name }) => name));
      }),
  );
  await Promise.all(asked);
  assert.equal((await kazm('void main() { print(1); }')).stdout, '1');
  stop.abort();
  assert.deepEqual([...new Set(await Promise.all(endings))], ['AbortError']);
  assert.equal(verdict(await kazm(GAME, { read: () => '37' })), '0');
});

test('output comes while the program still runs', async () => {
  const stop = new AbortController();
  const running = kazm('void main() { println(1); while (true) {} }', {
    signal: stop.signal,
    write: (text) => stop.abort(text),
  });
  await assert.rejects(running, (reason) => reason.startsWith('1'));
});
