// A refusal must be earned. Whatever is missing or broken also ends with an error, so the same command must accept a
// sound twin of the program.
import { isReport } from '../course/stages.js';
import { minimalProgram, twinOf } from '../generate/twins.js';
import { accountOf } from './account.js';
import { expectationFrom, judge } from './judge.js';
import type { Account, Answer, Compiler, Expectation, Question, Settings, TestCase } from './test-case.js';

/** The most that is shown of a twin, in lines. */
const LINES_SHOWN = 30;

export class Refusals {
  private readonly twins = new Map<TestCase, Promise<Question>>();

  constructor(
    private readonly settings: Settings,
    private readonly reference: (question: Question) => Promise<Answer>,
  ) {}

  /** Why an answer that is right as it stands does not count, if it does not. */
  async objection(
    test: TestCase,
    expected: Expectation,
    answer: Answer,
    compiler: Compiler,
  ): Promise<Account | undefined> {
    const isRefusal = expected.outcome === 'refused';
    if (answer.exitCode === 0 || (!isRefusal && answer.output.trim() !== '')) return undefined;
    const { refusalCode = answer.exitCode } = this.settings;
    if (isRefusal && answer.exitCode !== refusalCode) {
      const message = `ended with exit code ${answer.exitCode}, where a refusal has ${refusalCode}`;
      const failure = { kind: 'unearned', message } as const;
      return accountOf({ question: test, failure, answer, reference: await this.reference(test) }, this.settings);
    }

    const twin = await this.twin(test, isRefusal);
    const [given, reference] = [await compiler.answer(twin), await this.reference(twin)];
    // What the twin prints is the business of other tests.
    const due: Expectation = isReport(twin) ? expectationFrom(twin, reference) : { from: '', outcome: 'finished' };
    const wrong = judge(twin, due, given, this.settings.exact);
    if (!wrong) return undefined;
    const how = given.stopped || given.signal ? `on a sound program it ${wrong.message}` : 'it refuses a sound one too';
    const failure = {
      kind: 'unearned',
      message: `${isRefusal ? 'refused the program' : 'ended with an error'}, but ${how}`,
    } as const;
    const lines = twin.source.trimEnd().split('\n');
    const shown = [...lines.slice(0, LINES_SHOWN), ...(lines.length > LINES_SHOWN ? ['…'] : [])];
    return {
      ...(await accountOf({ question: twin, failure, answer: given, reference }, this.settings)),
      explanation: ['This counts only if the command accepts this sound twin:', ...shown].join('\n    '),
    };
  }

  private twin(test: TestCase, isFaulty: boolean): Promise<Question> {
    const { language, stage, path } = test;
    const make = async () => {
      const source = test.twin ?? (await (isFaulty ? twinOf(language, test.source) : minimalProgram(language)));
      return { language, stage, path, source, input: '', edited: true };
    };
    const twin = this.twins.get(test) ?? make();
    this.twins.set(test, twin);
    return twin;
  }
}
