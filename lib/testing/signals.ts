// Tells that a program below the command's shell died of a signal, which is a crash and never a refusal.
import { constants } from 'node:os';

/** The signals that end a process, with what a shell or `make` says of each. */
const FATAL: Readonly<Record<string, string | undefined>> = {
  SIGHUP: 'Hangup',
  SIGINT: undefined,
  SIGQUIT: 'Quit',
  SIGILL: 'Illegal instruction',
  SIGTRAP: 'Trace/breakpoint trap',
  SIGABRT: 'Aborted',
  SIGBUS: 'Bus error',
  SIGFPE: 'Floating point exception',
  SIGKILL: 'Killed',
  SIGUSR1: 'User defined signal 1',
  SIGSEGV: 'Segmentation fault',
  SIGUSR2: 'User defined signal 2',
  SIGPIPE: undefined,
  SIGALRM: 'Alarm clock',
  SIGTERM: 'Terminated',
  SIGXCPU: 'CPU time limit exceeded',
  SIGXFSZ: 'File size limit exceeded',
  SIGSYS: 'Bad system call',
};

/** As `sh`, `bash` and `make` write it. */
const notice = (words: string) =>
  new RegExp(
    `^(?:.*: line \\d+: +\\d+ ${words}\\b.*|(?:make.*: \\*\\*\\* \\[.*\\] )?${words}(?: \\(core dumped\\))?)$`,
    'm',
  );
const NOTICES = Object.entries(FATAL).flatMap(([name, words]) => (words ? [[name, notice(words)] as const] : []));

/**
 * A shell passes the signal on as 128 more than its number. Where a pipe or a script has put another exit code in its
 * place, the shell's notice still tells.
 */
export function signalBelow(exitCode: number, errors: string): string | undefined {
  if (exitCode === 0) return undefined;
  const numbers: Readonly<Record<string, number | undefined>> = constants.signals;
  return (
    Object.keys(FATAL).find((name) => numbers[name] === exitCode - 128) ??
    NOTICES.find(([, pattern]) => pattern.test(errors))?.[0]
  );
}
