// Finding the function that has filled the stack.
import { $stackOverflow } from '../values/errors.js';

/** @typedef {{ name: string }} Named */
/** @typedef {[func: Named, sourceName: string, at: string, owner?: Named]} Frame */

/**
 * Gives what turns the engine's trace of a stack overflow into a run-time error in one of these functions.
 * @param {[Frame, ...Frame[]]} frames the functions in which the stack may run out
 */
export function $overflowIn(frames) {
  /** @param {string} trace */
  return (trace) => {
    /** @type {Map<string | undefined, Frame>} */
    const byName = new Map();
    // A trace has a function's own name, or its name in the source if it went through a source map.
    for (const frame of frames) {
      const [func, sourceName, , owner] = frame;
      for (const name of [sourceName, func.name]) {
        if (owner) byName.set(`${owner.name}.${name}`, frame);
        if (!owner || !byName.has(name)) byName.set(name, frame);
      }
    }
    const calls = [...trace.matchAll(/(?:[\w$]+\.)?([\w$]+)(?= \(|@)/g)];
    // The innermost calls may be those of a helper that merely found the stack full.
    const outermost = calls.map(([full, name]) => byName.get(full) ?? byName.get(name)).findLast(Boolean);
    const [, name, at] = outermost ?? frames[0];
    return $stackOverflow(name, at);
  };
}
