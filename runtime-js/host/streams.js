// An instance's input and output, through the functions of its host.

import { $decoding } from '../start/text-streams.js';
import { $encoder } from '../values/encoding.js';
import { $describe } from './crossing.js';

/**
 * @typedef {object} Host
 * @property {((text: string) => void) | undefined} [write]
 * @property {(() => string | null | undefined) | undefined} [read]
 */

/** The calls that a host's function may fairly expect room for. */
const $HOST_CALLS = 500;

/**
 * Overflows the stack unless it has room for so many calls.
 * @param {number} calls
 * @returns {number}
 */
function $descend(calls) {
  return calls === 0 ? 0 : $descend(calls - 1) + 1;
}

/**
 * What a host's `read` gave, as whole lines.
 * @param {unknown} line
 */
export function $inputOf(line) {
  if (line === null || line === undefined) return null;
  if (typeof line !== 'string') throw new TypeError(`\`read\` must give a string or null, not ${$describe(line)}`);
  return $encoder().encode(line.endsWith('\n') ? line : `${line}\n`);
}

/** Logs whole lines. The console cannot continue a line, so `pause` logs what there is of an unfinished one. */
function $consoleLines() {
  let pending = '';
  return {
    /** @param {string} text */
    write(text) {
      const lines = text.split('\n');
      lines[0] = pending + lines[0];
      pending = lines.pop() ?? '';
      for (const line of lines) console.log(line);
    },
    pause() {
      const line = pending;
      pending = '';
      if (line !== '') console.log(line);
    },
  };
}

/**
 * @param {Host} host
 * @returns {import('../io/machine.js').Streams & { pause(): void, write(): void }} `pause` is for when the program
 *   stops or waits, and `write` without bytes for the end of its output
 */
export function $hostStreams(host) {
  const lines = $consoleLines();
  /**
   * Notes what the host throws, so that it reaches the caller as it is. The program is to blame only if it has left the
   * host no stack to work on.
   * @template T
   * @param {() => T} action
   */
  const ask = (action) => {
    try {
      return action();
    } catch (thrown) {
      $descend($HOST_CALLS);
      streams.thrown = thrown;
      throw thrown;
    }
  };
  /** @type {ReturnType<typeof $hostStreams>} */
  const streams = {
    byLines: true,
    pause: lines.pause,
    write: $decoding((text) => ask(() => (host.write ? host.write(text) : lines.write(text)))),
    read() {
      if (!host.read) return null;
      lines.pause();
      return $inputOf(ask(() => host.read?.()));
    },
  };
  return streams;
}
