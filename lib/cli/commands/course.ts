import { $isTerminal } from '../../../runtime-js/io/descriptors.js';
import { $printable } from '../../../runtime-js/values/printable.js';
import { reportOn, STAGES } from '../../course/report.js';
import { readSource } from '../../files/read.js';
import { CommandFailure } from '../../source/failure.js';
import { alternatives } from '../../source/wording.js';
import { choice, parseFlags, singleFile } from '../flags.js';
import { print } from '../terminal.js';

export const FLAGS = {};

/** transpile course STAGE FILE. The file is BKIT whatever its name. */
export function main(argv: string[]): number {
  const [name, ...files] = parseFlags(argv, FLAGS)._;
  if (name === undefined) throw new CommandFailure('no stage is named', `name one of ${alternatives(STAGES)}`);
  const stage = choice('the stage', name, STAGES);
  const { text, failed } = reportOn(readSource(singleFile(files)), stage);
  // A report repeats the program's strings, and a terminal would obey the control characters in them.
  print(`${$isTerminal(1) ? $printable(text) : text}\n`);
  return failed ? 1 : 0;
}
