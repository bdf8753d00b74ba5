import assert from 'node:assert/strict';
import test from 'node:test';
import { HOSTILE } from '../support/hostile.js';
import { crowd, startService } from '../support/service.js';

test('the service of docs/service.md gives every verdict rightly, 20 requests at a time', async (t) => {
  const { post } = await startService(t);
  // The second round meets the processes that the first has used.
  for (const requests of [crowd(), crowd().reverse()]) {
    const answers = await Promise.all(requests.map(([, body]) => post(body)));
    requests.forEach(([name, , [verdict, stdout]], n) => {
      assert.deepEqual([name, answers[n][0], answers[n][1] === stdout], [name, verdict, true]);
    });
  }
  await assert.rejects(post({ source: HOSTILE.spins }, AbortSignal.timeout(100)), { name: 'TimeoutError' });
  assert.deepEqual(await post({ source: 'void main() { print(1); }' }), ['0', '1']);
});
