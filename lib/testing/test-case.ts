// What a test is, what a compiler makes of one, and how that is judged.
import type { Stage } from '../course/stages.js';
import type { LanguageName } from '../languages/registry.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { count, grouped } from '../source/wording.js';

/** The file that tells the stage of the tests in and below its folder: `{ "version": 1, "stage": "lex" }`. */
export const FOLDER_NOTE = 'lectern-tests.json';

/** The ending of the file that holds the sound twin of a program that must be refused. */
export const TWIN = '.twin';

/** What a compiler is asked. */
export interface Question {
  readonly language: LanguageName;
  readonly stage: Stage;
  readonly source: string;
  readonly input: string;
  /** The file that the program is named after. */
  readonly path: string;
  /** The source is not what that file holds. */
  readonly edited?: boolean;
  /** Less time than the usual for a command, and a limit on Lectern's loop rounds and calls. */
  readonly seconds?: number | undefined;
  readonly maxSteps?: number | undefined;
}

/** The ending of the file that names the point that a test checks. */
export const POINT = '.point';

export interface TestCase extends Question {
  /** The path as it was reached, with `/` between its parts. */
  readonly name: string;
  /** What it was made to check. */
  readonly point?: string | undefined;
  /** Missing where nothing is written down. */
  readonly expected?: Expectation | undefined;
  /** Where the expected output is kept, or would be. */
  readonly expectedPath?: string | undefined;
  /** In a course kit, the answer that the student's compiler left there. */
  readonly recorded?: Answer | undefined;
  /** In a course kit, why its stage cannot be told. */
  readonly unplaced?: string | undefined;
  /** Why the test cannot be run. */
  readonly unusable?: string | undefined;
  /** A sound program like this one, which a command must accept for its refusal to count. */
  readonly twin?: string | undefined;
  readonly marking?: Marking | undefined;
}

/** What the notes of a test's folders say of its marks. */
export interface Marking {
  /** The tests of this folder share these points equally. */
  readonly weight?: { readonly folder: string; readonly points: number };
  /** The folder whose tests score only if all of them pass. */
  readonly allOrNothing?: string | undefined;
  /** Students are not shown it. */
  readonly hidden?: boolean;
}

/** `finished` includes an exit code that the program chose. `failed` is a run-time error. */
export type Outcome = 'finished' | 'refused' | 'failed';

export interface Expectation {
  /** Who says so: a file's name, `its comments`, `its name` or `Lectern`. */
  readonly from: string;
  /** Missing where the output alone tells it, as a course report does. */
  readonly outcome?: Outcome | undefined;
  readonly output?: string | undefined;
  /** The file's very bytes, read as a command's output is: a byte-order mark may be what the program prints. */
  readonly rawOutput?: string | undefined;
  /** The output is compared without one final newline. */
  readonly byLines?: boolean;
  /** Without it, a program that finishes may give 0 or its own code, since a simulator may not pass that on. */
  readonly exitCode?: number | undefined;
  /** Each as `3: error type-mismatch`. Only Lectern is held to them. */
  readonly diagnostics?: readonly string[] | undefined;
}

export interface Answer {
  /** It is a `losslessText`, as inputs and expected outputs are, so that different bytes are never equal. */
  readonly output: string;
  readonly exitCode: number;
  /** Its standard error. */
  readonly errors?: string | undefined;
  /** The name of the signal that ended it. */
  readonly signal?: string | undefined;
  /** Why there is no whole answer. */
  readonly stopped?: { readonly kind: 'timeout' | 'limit' | 'no-answer'; readonly message: string } | undefined;
  /** A course's kit wrote it, and would compare it exactly. Any exit code but 0 is an exception there. */
  readonly isKits?: boolean;
  /** Only Lectern tells these two. */
  readonly outcome?: Outcome;
  readonly diagnostics?: readonly Diagnostic[];
}

export interface Compiler {
  /** A submission's folder, or empty. */
  readonly name: string;
  /** Its runs share a folder, so they take turns. */
  readonly takesTurns?: boolean;
  /** Why it cannot be asked this, if it cannot. */
  declines?(question: Question): string | undefined;
  answer(question: Question): Promise<Answer>;
}

export interface Failure {
  readonly kind:
    | 'wrong-output'
    | 'wrong-exit-code'
    | 'wrong-diagnostics'
    | 'accepted'
    | 'refused'
    | 'unearned'
    | 'crashed'
    | 'timeout'
    | 'limit'
    | 'no-answer'
    | 'unusable';
  readonly message: string;
  /** As they were compared, where they differ. */
  readonly expected?: string | undefined;
  readonly actual?: string | undefined;
}

/** A compiler's wrong answer, beside Lectern's. They are one object where Lectern is the compiler. */
export interface Trial {
  readonly question: Question;
  readonly reference: Answer;
  readonly answer: Answer;
  readonly failure: Failure;
  /** The source of an expectation that Lectern does not meet either. */
  readonly disputed?: string | undefined;
}

/** What a compiler itself tells of why it fails. */
export interface Symptom {
  /** The line of its message that names the error or the exception. */
  readonly said?: string | undefined;
  /** The line of its own code that threw an exception by accident. */
  readonly place?: string | undefined;
  /** What failures of one cause are likely to share. It is empty where the compiler tells nothing. */
  readonly gist: string;
  /** What a smaller program must keep, which is more than the gist. */
  readonly words: string;
  /** How the answer differs from the right one, if that may be only in form. */
  readonly form?: string | undefined;
}

/** A failure with all that is shown of it. Every text is cut to a size fit for a report. */
export interface Account extends Failure {
  readonly symptom?: Symptom | undefined;
  readonly difference?: string | undefined;
  /** The command's standard error. */
  readonly errors?: string | undefined;
  /** Lectern's diagnostic, or the rules that give the right answer. */
  readonly explanation?: string | undefined;
}

export interface Result {
  readonly test: TestCase;
  readonly status: 'passed' | 'failed' | 'skipped';
  readonly seconds: number;
  /** Why it was skipped. */
  readonly reason?: string | undefined;
  /** It passed by running without an error, as nothing is written down and there is no other compiler to compare. */
  readonly nothingExpected?: true | undefined;
  readonly failure?: Account | undefined;
  shrunk?: Shrunk | undefined;
  /** The causes that shrinking has found for its failure. Results with one cause share the object. */
  findings?: readonly Finding[] | undefined;
  /** Why shrinking came to nothing. */
  notShrunk?: string | undefined;
}

export interface Finding {
  readonly shrunk: Shrunk;
  /** The name of the test that was shrunk. */
  readonly from: string;
}

export interface Shrunk {
  readonly source: string;
  readonly input: string;
  readonly failure: Account;
  /** The time ran out while there was more to try. */
  readonly unfinished: boolean;
}

/** One compiler's results, in the order of the tests. */
export interface Sheet {
  readonly compiler: Compiler;
  readonly results: readonly Result[];
  /** A submission's: its author's number in the course's system, and what befell it as a whole. */
  readonly id?: string | undefined;
  readonly verdict?: Verdict | undefined;
  /** What was done to its files so that they could be run. */
  readonly notes?: readonly string[] | undefined;
}

export interface Verdict {
  readonly kind: 'empty' | 'too-large' | 'unreadable' | 'no-program' | 'not-built' | 'gave-up';
  readonly message: string;
  /** What the build, or Lectern as the compiler, said. */
  readonly log?: string | undefined;
}

export interface Limits {
  readonly seconds: number;
  /** Bytes of output. */
  readonly maxOutput: number;
  /** MiB for a program that Lectern runs. A command's memory is not limited. */
  readonly maxMemory?: number | undefined;
}

export const timedOut = (seconds: number) =>
  ({ kind: 'timeout', message: `did not end within ${count(seconds, 'second')}` }) as const;
export const tooMuchOutput = (bytes: number) =>
  ({ kind: 'limit', message: `printed more than ${grouped(bytes)} bytes` }) as const;

export interface Settings extends Limits {
  readonly jobs: number;
  readonly exact: boolean;
  /** The only exit code that is a refusal, where the course fixes one. */
  readonly refusalCode?: number | undefined;
}
