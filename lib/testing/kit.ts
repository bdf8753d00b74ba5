// A compiler that is a BKIT kit, driven through its own TestUtils.py. It runs with the user's own rights.
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onExit } from 'signal-exit';
import { KIT_DRIVER } from '../course/kit-driver.js';
import { cannotLoad, PYTHON, sourceFolder, whyNot } from '../course/kit-setup.js';
import { SUITES } from '../course/suite.js';
import { withFile } from '../source/failure.js';
import { runShell } from './shell.js';
import type { Answer, Compiler, Limits, Question } from './test-case.js';

/** Loading a kit for the first time may take longer than a test is allowed. */
const SECONDS_TO_LOAD = 60;

export async function kitCompiler(path: string, limits: Limits): Promise<Compiler> {
  const source = sourceFolder(path);
  const loaded = await drive(source, '', undefined, { ...limits, seconds: Math.max(limits.seconds, SECONDS_TO_LOAD) });
  if (loaded.exitCode !== 0) throw cannotLoad(source, loaded);
  const helpers = loaded.output.split(' ');
  return {
    name: '',
    declines: (question) => whyNot(question, helpers),
    async answer(question) {
      const { helper, method } = SUITES[question.stage];
      const seconds = question.seconds ?? limits.seconds;
      return { ...(await drive(source, `${helper}.${method}`, question, { ...limits, seconds })), isKits: true };
    },
  };
}

/** Each run has a folder of its own, so a class that fails to assemble cannot be mistaken for that of an earlier test. */
async function drive(source: string, helper: string, question: Question | undefined, limits: Limits): Promise<Answer> {
  const folder = withFile('write', tmpdir(), () => mkdtempSync(join(tmpdir(), 'lectern-')));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const forget = onExit(remove, { alwaysLast: true });
  try {
    withFile('write', folder, () => {
      for (const name of ['testcases', 'solutions']) mkdirSync(join(folder, 'test', name), { recursive: true });
      for (const name of ['lib', 'external']) {
        if (existsSync(join(source, name))) symlinkSync(join(source, name), join(folder, name), 'junction');
      }
      writeFileSync(join(folder, 'driver.py'), KIT_DRIVER);
      writeFileSync(join(folder, 'input'), question?.source.replace(/^\uFEFF/, '') ?? '');
    });
    const variables = { LECTERN_KIT: source, LECTERN_HELPER: helper };
    return await runShell(`${PYTHON} -B driver.py`, { ...limits, folder, variables, input: question?.input ?? '' });
  } finally {
    forget();
    remove();
  }
}
