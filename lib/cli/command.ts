import type { FlagSpec } from './flags.js';

/** What a command's file exports. */
export interface Command {
  readonly FLAGS: FlagSpec;
  /** For the help: each option that only this command has, and what it does. */
  readonly OPTIONS?: Readonly<Record<string, string>>;
  /** What `--watch` looks at, if that is more than the files named. A command offers it by having it in `FLAGS`. */
  watched?(argv: string[]): Watched;
  /** Takes the arguments without the command's name. Gives the exit code, or nothing where a running program sets it. */
  main(argv: string[]): number | undefined | Promise<number | undefined>;
}

export interface Watched {
  readonly paths: readonly string[];
  /** Which files count in a folder, by their names. Without it, no folder is searched. */
  readonly isInput?: (name: string) => boolean;
}
