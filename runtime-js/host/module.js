// What a generated module exports.

import { $RuntimeError } from '../values/errors.js';
import { $describe } from './crossing.js';
import { $runForHost } from './run.js';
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

  /** @param {import('./run.js').RunOptions} options */
  function run(options = {}) {
    const types = /** @type {const} */ ({ stdin: 'string', read: 'function', write: 'function' });
    $checkOptions('run', options, types);
    const unknown = Object.keys(options).find((name) => !Object.hasOwn(types, name));
    if (unknown) throw new TypeError(`run: there is no option \`${unknown}\`; the options are stdin, read, write`);
    if (options.read && options.stdin !== undefined) throw new TypeError('run: takes `stdin` or `read`, but not both');
    if (runnable) return $runForHost(program, options);
    const error = new $RuntimeError('missing-main', 'the program has no `main` to run', '1:1');
    const result = { stdout: '', exitCode: 1, error: Object.assign(error, { filename }) };
    return options.read ? Promise.resolve(result) : result;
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
