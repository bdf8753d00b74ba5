// What `--update` writes: Lectern's answer, for each test that keeps its expectation in a file.
import { basename } from 'node:path';
import pLimit from 'p-limit';
import { $text } from '../../runtime-js/values/encoding.js';
import { isReport } from '../course/stages.js';
import { judge } from './judge.js';
import { lectern } from './reference.js';
import type { Settings, TestCase } from './test-case.js';

/** A file that is right already is left alone, and so is one whose program does not finish. */
export async function outdatedFiles(
  tests: readonly TestCase[],
  settings: Settings,
): Promise<{ path: string; content: Uint8Array; program: string }[]> {
  const files = new Map<TestCase, { path: string; content: Uint8Array; program: string }>();
  await pLimit(settings.jobs).map(tests, async (test) => {
    const { expected, expectedPath: path } = test;
    if (!path || test.unusable || (expected && expected.from !== basename(path))) return;
    const answer = await lectern(settings).answer(test);
    if (answer.stopped || (answer.outcome !== 'finished' && !isReport(test))) return;
    if (expected && !judge(test, { ...expected, exitCode: answer.exitCode }, answer, settings.exact)) return;
    files.set(test, { path, content: $text(answer.output), program: test.path });
  });
  return tests.flatMap((test) => files.get(test) ?? []);
}
