// The example service under 20 requests at a time, hostile ones among them: how long its event loop stands still.
import { isDeepStrictEqual } from 'node:util';
import { printHeading, printRow } from '../measure.js';
import { asTest, testSupport } from '../support.js';

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds }) {
  return asTest(async (t) => {
    const { crowd, startService } = await testSupport('service');
    const service = await startService(t);
    /** @type {[name: string, body: unknown, answer: string[]][]} */
    const requests = crowd();
    let wrong = 0;
    for (let round = 0; round < rounds; round++) {
      const answers = await Promise.all(requests.map(([, body]) => service.post(body)));
      wrong += requests.filter(([, , answer], n) => !isDeepStrictEqual(answers[n], answer)).length;
    }
    printHeading(['Requests', 'Wrong verdicts', 'Longest stall of the event loop, in all rounds (ms)']);
    printRow([rounds * requests.length, wrong, (await service.longestStall()).toFixed(1)]);
  });
}
