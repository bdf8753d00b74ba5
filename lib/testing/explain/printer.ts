// Finds the statement that printed a given character, by a run in which every print also prints its own place.
import * as b from '../../ir/build.js';
import type { Expression } from '../../ir/nodes.js';
import { runProgram } from '../reference.js';
import type { Limits, Question } from '../test-case.js';

/** A character for private use, which stands around each place. */
const MARK = '\uE000';
/** Bytes that are allowed for each character and its place. */
const ROOM = 32;

/** The offset in the source at which the last character of `printed`, a start of the program's output, is printed. */
export async function printerOf(question: Question, printed: string, limits: Limits): Promise<number | undefined> {
  const marking = (node: Expression) =>
    node.kind === 'intrinsic' && node.name.startsWith('print')
      ? b.sequence([node], b.intrinsic('print', [b.string(MARK + node.at + MARK)], node.at))
      : node;
  const { output } = await runProgram(question, { ...limits, maxOutput: ROOM * (printed.length + 1000) }, [marking]);
  const pieces = output.split(MARK);
  let seen = '';
  for (let n = 0; n + 2 < pieces.length; n += 2) {
    seen += pieces[n];
    if (seen.length >= printed.length) return seen.startsWith(printed) ? Number(pieces[n + 1]) : undefined;
  }
  return undefined;
}
