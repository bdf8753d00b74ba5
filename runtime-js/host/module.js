// What a generated module exports.

import { $capture } from '../start/text-streams.js';
import { $RuntimeError } from '../values/errors.js';
import { $describe } from './crossing.js';
import { $Session } from './session.js';

/**
 * Checks that each of the options is missing or has its type.
 * @param {string} subject
 * @param {unknown} options
 * @param {Record<string, 'string' | 'function'>} types
 */
function $checkOptions(subject, options, types) {
  if (typeof options !== 'object' || options === null) {
    const shape = `{ ${Object.keys(types).join(', ')} }`;
    throw new TypeError(`${subject}: takes an object ${shape}, not ${$describe(options)}`);
  }
  for (const [name, type] of Object.entries(types)) {
    const value = Reflect.get(options, name);
    if (value === undefined || typeof value === type) continue;
    throw new TypeError(`${subject}: \`${name}\` must be a ${type}, not ${$describe(value)}`);
  }
}

/**
 * Gives the default export, and the named ones, whose shared instance is made at their first call.
 * @param {() => import('../start/instance.js').Instance} program
 * @param {{ filename: string, runnable: boolean, passesByValue: boolean }} facts
 * @param {import('./session.js').Binder[]} binders
 */
export function $createModule(program, { filename, runnable, passesByValue }, binders) {
  /** @param {$Session} session */
  const bind = (session) =>
    Object.fromEntries(binders.map((binder) => binder(session)).map((made) => [made.name, made]));

  /** @param {{ stdin?: string }} options */
  function run(options = {}) {
    $checkOptions('run', options, { stdin: 'string' });
    const unknown = Object.keys(options).find((name) => name !== 'stdin');
    if (unknown) throw new TypeError(`run: there is no option \`${unknown}\`; the only one is \`stdin\``);
    if (runnable) return $capture(program, options.stdin ?? '');
    const error = new $RuntimeError('missing-main', 'the program has no `main` to run', '1:1');
    return { stdout: '', exitCode: 1, error: Object.assign(error, { filename }) };
  }

  /** @param {import('./streams.js').Host} host */
  function instantiate(host = {}) {
    $checkOptions('instantiate', host, { write: 'function', read: 'function' });
    const session = new $Session(program, passesByValue, host);
    session.open();
    return bind(session);
  }

  return { program: { run, instantiate }, shared: bind(new $Session(program, passesByValue, {})) };
}
