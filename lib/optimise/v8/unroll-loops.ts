import * as b from '../../ir/build.js';
import { hasJump } from '../../ir/control.js';
import type { Loop, Statement } from '../../ir/nodes.js';
import { elementCount, type Type } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';
import type { Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';
import { inlinedBytes, isLight } from './inlining.js';

/** The rounds that become one. */
const MOST_ROUNDS = 4;
/** In expression nodes, of all those rounds. A larger loop spends little on going round. */
const LARGEST = 320;
/** A loop over no longer arrays gains too little to be made harder to read. */
const SHORT_LENGTH = 100;
/** In bytes of bytecode. V8 inlines 920 into one function, and the code around the inner loops needs some of that. */
const INLINING_BUDGET = 800;

/**
 * Writes a small loop over arrays several times in a row, with its test in between. V8 tests its stack at the end of
 * each round, and in Node 20 then forgets what it knew of each array: its kind, its length and its address.
 */
export function unrollLoops(survey: Survey, heat: Heat): void {
  const [recursive, frequencies] = [survey.recursive(), survey.frequencies()];
  for (const func of heat.functions) {
    // The copies have variables of their own, which would take stack in each call.
    if (func.kernel || recursive.has(func)) continue;
    const candidates: { loop: Loop; depth: number; bytes: number }[] = [];
    let room = INLINING_BUDGET;
    heat.mapInnerLoops(func, (loop, outer) => {
      const bytes = loop.spare ? 0 : inlinedBytes([loop]);
      room -= bytes;
      const repeats = outer.length > 0 || frequencies.get(func) === 'often';
      if (repeats && gains(loop)) candidates.push({ loop, depth: outer.length, bytes });
      return loop;
    });
    const rounds = new Map<Loop, number>();
    for (const { loop, bytes } of candidates.sort((one, other) => other.depth - one.depth)) {
      const affordable = bytes === 0 ? Infinity : 1 + Math.max(room, 0) / bytes;
      const count = Math.max(1, Math.floor(Math.min(MOST_ROUNDS, LARGEST / new Usage([loop]).size, affordable)));
      room -= (count - 1) * bytes;
      rounds.set(loop, count);
    }
    func.body = heat.mapInnerLoops(func, (loop) => unrolled(loop, rounds.get(loop) ?? 1));
  }
}

/** Whether going round is much of what the loop does. */
function gains(loop: Loop): boolean {
  // A search that returns is often short, and its function is better left small enough to be inlined.
  const leaves = loop.after || hasJump(loop.body, 'continue') || new Usage([loop]).hasReturn;
  return (
    !loop.spare && !leaves && isLight(loop, ({ index, array }) => index.kind !== 'constant' && mayBeLong(array.type))
  );
}

function mayBeLong(type: Type): boolean {
  return type.kind !== 'array' || elementCount(type) > SHORT_LENGTH;
}

function unrolled(loop: Loop, rounds: number): Loop {
  if (rounds === 1) return loop;
  const { before, body, step, at } = loop;
  const round = body.some(({ kind }) => kind === 'declare') ? [b.block(body, at)] : body;
  const between: Statement[] = [
    ...(step ? [b.evaluate(step, at)] : []),
    ...(before ? [b.when(b.not(before), [b.jump('break', at)], at)] : []),
  ];
  return { ...loop, body: [round, ...Array.from({ length: rounds - 1 }, () => [...between, ...round])].flat() };
}
