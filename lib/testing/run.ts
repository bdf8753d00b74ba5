// Puts every test to every compiler, several at a time.
import { createHash } from 'node:crypto';
import { isReport } from '../course/stages.js';
import { accountOf } from './account.js';
import { expectationFrom, judge } from './judge.js';
import { forEachCompiler } from './parallel.js';
import { lectern } from './reference.js';
import { Refusals } from './refusals.js';
import type {
  Account,
  Answer,
  Compiler,
  Expectation,
  Question,
  Result,
  Settings,
  Sheet,
  TestCase,
  Trial,
} from './test-case.js';

/** As the judge of another compiler, Lectern has at least this long, so that a tight limit skips no test. */
const JUDGE_SECONDS = 10;

/** Stands for Lectern itself, and in a kit for the answers that are recorded there. */
export const NO_COMMAND: Compiler = { name: '', answer: () => Promise.reject(new Error('there is no command')) };

export async function runTests(
  tests: readonly TestCase[],
  compilers: readonly Compiler[],
  settings: Settings,
  onResult: (result: Result) => void = () => {},
): Promise<Sheet[]> {
  const examiner = new Examiner(settings);
  const sheets = compilers.map((compiler) => ({ compiler, results: new Array<Result>(tests.length) }));
  await forEachCompiler(sheets, settings.jobs, ({ compiler, results }) =>
    tests.map((test, n) => async () => {
      results[n] = await examiner.examine(test, compiler);
      onResult(results[n]);
    }),
  );
  return sheets;
}

export class Examiner {
  private readonly own: Compiler;
  private readonly judge: Compiler;
  private readonly refusals: Refusals;
  private readonly accounts = new Map<string, Promise<Account>>();
  private readonly references = new Map<Question, Promise<Answer>>();

  constructor(private readonly settings: Settings) {
    this.own = lectern(settings);
    this.judge = lectern({ ...settings, seconds: Math.max(settings.seconds, JUDGE_SECONDS) });
    this.refusals = new Refusals(settings, (question) => this.reference(question));
  }

  async examine(test: TestCase, compiler: Compiler): Promise<Result> {
    const skipped = (reason: string): Result => ({ test, status: 'skipped', seconds: 0, reason });
    if (test.unusable) {
      return { test, status: 'failed', seconds: 0, failure: { kind: 'unusable', message: test.unusable } };
    }
    const declined = test.unplaced ?? compiler.declines?.(test);
    if (declined) return skipped(declined);
    const alone = compiler === NO_COMMAND && !test.recorded;
    const written = await this.writtenFor(test);
    if (!written && !alone) {
      const reason = whyNoReference(test, await this.reference(test));
      if (reason) return skipped(reason);
    }

    const start = performance.now();
    const answer =
      compiler !== NO_COMMAND ? await compiler.answer(test) : (test.recorded ?? (await this.own.answer(test)));
    const seconds = (performance.now() - start) / 1000;
    const expected = await this.settle(
      test,
      written ?? (alone ? { from: '', outcome: 'finished' } : undefined),
      answer,
    );
    const failure = judge(test, expected, answer, this.settings.exact);
    const unearned =
      !failure && compiler !== NO_COMMAND && (await this.refusals.objection(test, expected, answer, compiler));
    if (unearned) return { test, status: 'failed', seconds, failure: unearned };
    if (!failure) return { test, status: 'passed', seconds, nothingExpected: (alone && !written) || undefined };
    const reference = alone ? answer : await this.reference(test);
    const disputes =
      !alone && written && judge(test, await this.settle(test, written, reference), reference, this.settings.exact);
    const trial = { question: test, failure, answer, reference, disputed: disputes ? written.from : undefined };
    return { test, status: 'failed', seconds, failure: await this.account(trial, test.name) };
  }

  /** Many in a class give one wrong answer, and explaining it may take several runs. */
  private account(trial: Trial, name: string): Promise<Account> {
    const key = createHash('sha256')
      .update(JSON.stringify([name, trial.failure.message, trial.answer]))
      .digest('base64');
    const account = this.accounts.get(key) ?? accountOf(trial, this.settings);
    this.accounts.set(key, account);
    return account;
  }

  private reference(test: Question): Promise<Answer> {
    const answer = this.references.get(test) ?? this.judge.answer(test);
    this.references.set(test, answer);
    return answer;
  }

  /** A program that must be refused may pass the stages before the one that finds its fault. */
  private async writtenFor(test: TestCase): Promise<Expectation | undefined> {
    const { expected, stage } = test;
    if (expected?.outcome !== 'refused' || stage === 'run') return expected;
    const reference = await this.reference(test);
    if (reference.outcome === 'refused') return expected;
    const checked = await this.judge.answer({ ...test, stage: isReport(test) ? 'honours' : 'check' });
    return checked.outcome === 'refused' ? expectationFrom(test, reference) : expected;
  }

  /** Completes what is written down with what only Lectern knows, as far as this answer needs it. */
  private async settle(test: TestCase, written: Expectation | undefined, answer: Answer): Promise<Expectation> {
    if (!written) return expectationFrom(test, await this.reference(test));
    if (written.outcome === 'refused' && isReport(test) && answer.output.trim() !== '') {
      const reference = await this.reference(test);
      return reference.outcome === 'refused' ? expectationFrom(test, reference) : written;
    }
    if (written.outcome !== 'finished' || written.exitCode !== undefined || answer.exitCode === 0) return written;
    const reference = answer.outcome ? answer : await this.reference(test);
    return reference.outcome === 'finished' ? { ...written, exitCode: reference.exitCode } : written;
  }
}

function whyNoReference(test: TestCase, { stopped, outcome, diagnostics = [] }: Answer): string | undefined {
  if (stopped) return `nothing is expected of it, and in Lectern it ${stopped.message}`;
  // How much stack and memory there is, each compiler decides for itself.
  const exhausted = diagnostics.find(({ code }) => code === 'stack-overflow' || code === 'out-of-memory');
  if (exhausted) return `nothing is expected of it, and in Lectern it ends with ${exhausted.code}`;
  const misread = diagnostics.find(({ code, message }) => code === 'invalid-input' && message.endsWith('as UTF-8'));
  if (misread) return `its input cannot be read: ${misread.message}`;
  // A kit's code generator does not check its input, and what it leaves for a faulty one is no verdict.
  const hasOutput = !test.recorded || test.stage !== 'run' || outcome === 'finished';
  return hasOutput
    ? undefined
    : `it has no right output, as ${outcome === 'refused' ? 'it has errors' : 'it fails when run'}`;
}
