import { readProgram } from '../../files/read.js';
import { LANGUAGE_NAMES } from '../../languages/registry.js';
import { CommandFailure } from '../../source/failure.js';
import { quote } from '../../source/wording.js';
import { tuneForDebugging } from '../engine.js';
import { choice, parseFlags } from '../flags.js';

/** Editors pass it by habit. */
export const FLAGS = { '--stdio': Boolean };

/** transpile dap. It ends when the editor disconnects. */
export async function main(argv: string[]): Promise<undefined> {
  const [extra] = parseFlags(argv, FLAGS)._;
  if (extra !== undefined) {
    const hint = 'an editor starts this command, and names the program in its `launch` request';
    throw new CommandFailure(`\`dap\` takes no file, but was given ${quote(extra)}`, hint);
  }
  const { Adapter } = await import('../../integrations/dap/adapter.js');
  tuneForDebugging();
  const adapter = new Adapter((path, language) =>
    readProgram(path, language === undefined ? undefined : choice('`language`', language, LANGUAGE_NAMES)),
  );
  adapter.start(process.stdin, process.stdout);
}
