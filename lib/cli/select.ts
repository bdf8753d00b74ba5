// Tells which command a command line asks for.
import { existsSync } from 'node:fs';
import { CommandFailure } from '../source/failure.js';
import { didYouMean } from '../source/suggest.js';
import { quote } from '../source/wording.js';
import type { Command } from './command.js';
import { COMMANDS, COMPILE } from './commands.js';
import { beforeSeparator, firstPositional } from './flags.js';

/** The command, and its arguments. Options may stand before its name. */
export async function selectCommand(argv: string[], commands = COMMANDS): Promise<[Command, string[]]> {
  const words = beforeSeparator(argv);
  for (const [position, word] of words.entries()) {
    const entry = commands.get(word);
    if (!entry) continue;
    const command = await entry.load();
    // The word may follow a file's name, or be an option's value, as in `-o run`.
    if (position > 0 && firstPositional(words, { ...(await COMPILE.load()).FLAGS, ...command.FLAGS }) !== position)
      continue;
    return [command, argv.toSpliced(position, 1)];
  }
  const compile = await COMPILE.load();
  const first = words[firstPositional(words, compile.FLAGS)] ?? '';
  const hint = argv.length > 1 && /^\w+$/.test(first) && !existsSync(first) && didYouMean(first, commands.keys());
  if (hint) throw new CommandFailure(`there is no command ${quote(first)}`, hint);
  return [compile, argv];
}
