// What Lectern says of a derived program, and so whether it is the test that was meant.
import { courseReport } from '../../course/report.js';
import { check, run } from '../../index.js';
import { LANGUAGES, type LanguageName } from '../../languages/registry.js';
import { SourceFile } from '../../source/source-file.js';
import { parseStrictly } from '../../syntax/parse.js';
import { objections } from '../objections.js';
import type { GeneratedTest } from '../plan.js';

/** Each gives the test, or nothing if the program is not as meant. */
export interface Judge {
  sound(source: string): GeneratedTest | undefined;
  /** Whether a sound program may be put to a compiler that goes on to run it. */
  mayBeRun(source: string): Promise<boolean>;
  /** It must not parse. */
  malformed(source: string): GeneratedTest | undefined;
  /** It must have this error and no other: a diagnostic's code, or a part of the course's report. */
  faulty(source: string, error: string): GeneratedTest | undefined;
}

/** A compiler may refuse what can only fail. */
const BY_ZERO = /[/%] [(!]*0\b/;

/** Loop rounds and calls within which a program ends at once, however slow its interpreter. */
const FEW_STEPS = 1000;

/** Whether it ends at once, without input, with exit code 0. */
export async function endsWell(language: LanguageName, source: string): Promise<boolean> {
  return (await run(source, { language, plain: true, maxSteps: FEW_STEPS })).exitCode === 0;
}

function parses(language: LanguageName, source: string): boolean {
  return parseStrictly(LANGUAGES[language], new SourceFile(source, 'generated')).isSound;
}

/** A sound program passes the checker at every stage, as a compiler may not stop after parsing. */
export function acceptance(language: LanguageName): Judge {
  const findings = (source: string) => (parses(language, source) ? objections(check(source, { language })) : undefined);
  return {
    sound: (source) => (!BY_ZERO.test(source) && findings(source)?.length === 0 ? { source, expected: '' } : undefined),
    mayBeRun: (source) => endsWell(language, source),
    malformed: (source) => (parses(language, source) ? undefined : { source }),
    faulty(source, error) {
      const codes = findings(source)?.map(({ code }) => code);
      return codes?.join() === error ? { source } : undefined;
    },
  };
}

/** The checker's programs are held to the honours rules at both stages, so that they have one fault under either. */
export function reports(language: LanguageName, stage: 'lex' | 'parse' | 'ast' | 'check' | 'honours'): Judge {
  const strictest = stage === 'check' ? 'honours' : stage;
  const test = (source: string, fits: (report: string) => boolean) => {
    const expected = courseReport(source, stage);
    return fits(expected) && expected === courseReport(source, strictest) ? { source, expected } : undefined;
  };
  return {
    sound: (source) =>
      test(source, (report) =>
        stage === 'parse' ? report === 'successful' : /^(Program\(|$)|(^|,)<EOF>$/.test(report),
      ),
    // Before the checker, what is sound need not be a whole program.
    mayBeRun: async (source) => strictest !== 'honours' || endsWell(language, source),
    // Which token is blamed for a fault in a `While` header depends on how a grammar is written.
    malformed: (source) => test(source, (report) => report !== 'successful' && !report.endsWith(': While')),
    faulty: (source, error) => test(source, (report) => report.includes(error)),
  };
}

/** Gives each program to the judge as `adapt` rewrites it. */
export function adapting(judge: Judge, adapt: (source: string) => string): Judge {
  return {
    sound: (source) => judge.sound(adapt(source)),
    mayBeRun: judge.mayBeRun,
    malformed: (source) => judge.malformed(adapt(source)),
    faulty: (source, error) => judge.faulty(adapt(source), error),
  };
}
