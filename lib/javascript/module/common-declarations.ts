// The declarations that are the same for every program. They describe runtime-js/host/module.js.
import type { ModuleFormat } from './interface.js';

export type CommonNames = Record<'Host' | 'Instance' | 'RunResult' | 'RuntimeError' | 'ExitError' | 'program', string>;

export function commonDeclarations(names: CommonNames, format: ModuleFormat): string {
  const { Host, Instance, RunResult, RuntimeError, ExitError, program } = names;
  const commonJs = `export declare const run: typeof ${program}.run;
export declare const instantiate: typeof ${program}.instantiate;
`;
  return `export interface ${Host} {
    /** Takes the program's output. Without it, output goes to the console by lines. */
    write?: ((text: string) => void) | undefined;
    /** Gives the next line of input, or null at its end. */
    read?: (() => string | null | undefined) | undefined;
}
/** A fault of the running program, with its place in the source. */
export interface ${RuntimeError} extends Error {
    name: "RuntimeError";
    code: string;
    filename: string;
    line: number;
    column: number;
}
/** Thrown by a function that ends the program instead of returning. */
export interface ${ExitError} extends Error {
    name: "ExitError";
    code: "exit";
    exitCode: number;
}
export interface ${RunResult} {
    stdout: string;
    exitCode: number;
    error?: ${RuntimeError};
}
declare const ${program}: {
    /** Runs the program afresh, and waits for \`read\` whenever it needs a line. Null ends the input. */
    run(options: {
        read: () => string | null | undefined | PromiseLike<string | null | undefined>;
        write?: ((text: string) => void) | undefined;
        stdin?: undefined;
    }): Promise<${RunResult}>;
    /** Runs the program afresh, and collects its output, which \`write\` also gets as it comes. */
    run(options?: {
        stdin?: string | undefined;
        write?: ((text: string) => void) | undefined;
        read?: undefined;
    }): ${RunResult};
    /** Gives the program's functions over fresh globals. */
    instantiate(host?: ${Host}): ${Instance};
};
export default ${program};
${format === 'cjs' ? commonJs : ''}`;
}
