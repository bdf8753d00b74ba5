// A module's `run`: the whole program, on fresh globals.
import { $conversation, $converse } from '../start/conversation.js';
import { $execute } from '../start/instance.js';
import { $readerOf } from '../start/text-streams.js';
import { $hostStreams, $inputOf } from './streams.js';

/**
 * @typedef {object} RunOptions
 * @property {string | undefined} [stdin]
 * @property {(() => unknown) | undefined} [read] gives a line or null, or a promise of one
 * @property {((text: string) => void) | undefined} [write]
 */

/**
 * Runs a program and collects its output. Given `read`, it gives a promise.
 * @param {() => import('../start/instance.js').Instance} program
 * @param {RunOptions} options
 */
export function $runForHost(program, options) {
  let stdout = '';
  const host = $hostStreams({
    write(text) {
      stdout += text;
      options.write?.(text);
    },
  });
  const streams = Object.assign(host, { byLines: options.write !== undefined, read: $readerOf(options.stdin ?? '') });
  /** @param {import('../start/instance.js').Outcome} outcome */
  const finish = (outcome) => {
    streams.write();
    return { stdout, ...outcome };
  };
  if (!options.read) return finish($execute(program, streams));
  return $converse($conversation(program, streams), async () => $inputOf(await options.read?.())).then(finish);
}
