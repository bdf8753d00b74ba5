import { CommandFailure } from '../../source/failure.js';
import { quote } from '../../source/wording.js';
import { parseFlags } from '../flags.js';

/** Editors pass these by habit. The server's library reads the second itself. */
export const FLAGS = { '--stdio': Boolean, '--clientProcessId': String };

export const OPTIONS = { '--clientProcessId PID': "end when this process, the editor's, does" };

/** transpile lsp. The server sets the exit code when it ends. */
export async function main(argv: string[]): Promise<undefined> {
  const [extra] = parseFlags(argv, FLAGS)._;
  if (extra !== undefined) {
    const hint = 'an editor starts this command and sends it the files; to check one yourself, use `transpile check`';
    throw new CommandFailure(`\`lsp\` takes no file, but was given ${quote(extra)}`, hint);
  }
  const { serve } = await import('../../integrations/lsp/server.js');
  serve(process.stdin, process.stdout);
}
