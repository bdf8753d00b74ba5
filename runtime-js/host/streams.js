// An instance's input and output, through the functions of its host.

import { $decoding } from '../start/text-streams.js';
import { $describe } from './crossing.js';

/**
 * @typedef {object} Host
 * @property {((text: string) => void) | undefined} [write]
 * @property {(() => string | null | undefined) | undefined} [read]
 */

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
 * @returns {import('../io/machine.js').Streams & { pause(): void }} `pause` is for when the program stops or waits
 */
export function $hostStreams(host) {
  const lines = $consoleLines();
  return {
    byLines: true,
    pause: lines.pause,
    write: $decoding((text) => (host.write ? host.write(text) : lines.write(text))),
    read() {
      if (!host.read) return null;
      lines.pause();
      const line = host.read() ?? null;
      if (line === null) return null;
      if (typeof line !== 'string') throw new TypeError(`\`read\` must give a string or null, not ${$describe(line)}`);
      return new TextEncoder().encode(line.endsWith('\n') ? line : `${line}\n`);
    },
  };
}
