// One instance of a program, as its host calls it.

import { $Machine } from '../io/machine.js';
import { $enter, $instanceOf } from '../start/instance.js';
import { $Exit } from '../values/errors.js';
import { $Crossing } from './crossing.js';
import { $hostStreams } from './streams.js';

/**
 * @typedef {import('./crossing.js').HostType} HostType
 * @typedef {import('../start/instance.js').Instance} Instance
 * @typedef {(session: $Session) => { name: string }} Binder makes the function or class that a host is given
 */

/**
 * @typedef {object} Signature
 * @property {string} name its key in the instance's `exports`
 * @property {[name: string, type: HostType][]} parameters
 * @property {HostType} [result]
 */

/**
 * @typedef {object} HostClass
 * @property {[name: string, type: HostType, key: string][]} fields
 * @property {(record: unknown) => object} wrap makes a host's object of a record
 */

export class $Session {
  /**
   * @param {() => Instance} program
   * @param {boolean} passesByValue
   * @param {import('./streams.js').Host} host
   */
  constructor(program, passesByValue, host) {
    this.program = program;
    this.passesByValue = passesByValue;
    this.streams = $hostStreams(host);
    /** @type {{ instance: Instance, machine: $Machine, targets: Map<string, Function> } | undefined} */
    this.state = undefined;
    /** @type {Map<string, HostClass>} */
    this.classes = new Map();
  }

  /** Makes the instance if there is none. One whose initialisers fail is dropped, so no one sees it half made. */
  open() {
    if (this.state) return this.state;
    const instance = $instanceOf(this.program);
    const state = { instance, machine: new $Machine(this.streams), targets: new Map(instance.exports) };
    this.state = state;
    try {
      if (instance.setup) this.enter(instance.setup);
    } catch (error) {
      this.state = undefined;
      throw error;
    }
    return state;
  }

  /** @param {string} name */
  target(name) {
    return /** @type {Function} */ (this.open().targets.get(name));
  }

  /**
   * @param {() => unknown} action
   * @returns {unknown}
   */
  enter(action) {
    const { instance, machine } = this.open();
    // A host that had no more input for one call may have some for the next.
    machine.inputEnded = false;
    try {
      return $enter(machine, instance, action);
    } catch (thrown) {
      if (!(thrown instanceof $Exit)) throw thrown;
      const { exitCode } = thrown;
      const error = new Error(`the program ended with exit code ${exitCode} before the call returned`);
      throw Object.assign(error, { name: 'ExitError', code: 'exit', exitCode });
    } finally {
      this.streams.pause();
    }
  }

  /**
   * Checks the arguments, calls, and brings back the result and the changes to arrays.
   * @param {Signature} signature
   * @param {unknown[]} args
   * @param {unknown} [receiver]
   * @param {() => void} [afterwards] runs however the program's function ends, if it was called
   */
  call({ name, parameters, result }, args, receiver, afterwards) {
    if (args.length !== parameters.length) throw new TypeError($wrongCount(name, parameters, args.length));
    const crossing = new $Crossing(this, name);
    let values;
    try {
      values = parameters.map(([parameter, type], n) => crossing.accept(parameter, type, args[n]));
    } catch (error) {
      // The checks' own frames would push the faulty call out of the trace.
      if (error instanceof TypeError) Error.captureStackTrace?.(error, this.call);
      throw error;
    }
    const target = this.target(name);
    let value;
    try {
      value = this.enter(() => Reflect.apply(target, receiver, values));
    } finally {
      afterwards?.();
      crossing.settle();
    }
    return result?.give(value, crossing);
  }
}

/**
 * @param {string} name
 * @param {Signature['parameters']} parameters
 * @param {number} given
 */
function $wrongCount(name, parameters, given) {
  const names = parameters.map(([parameter]) => `\`${parameter}\``);
  const takes = names.length === 0 ? 'no arguments' : `${names.length} argument${names.length > 1 ? 's' : ''}`;
  const which = names.length === 0 ? '' : ` (${names.join(', ')})`;
  return `${name}: takes ${takes}${which}, but was given ${given}`;
}

/**
 * Gives a function the name and the length that a host expects of it.
 * @param {string} name
 * @param {Signature} signature
 * @param {(this: unknown, ...args: unknown[]) => unknown} func
 */
export function $hostCallable(name, { parameters }, func) {
  return Object.defineProperties(func, { name: { value: name }, length: { value: parameters.length } });
}

/**
 * @param {Signature} signature
 * @returns {Binder}
 */
export function $hostFunction(signature) {
  return (session) => $hostCallable(signature.name, signature, (...args) => session.call(signature, args));
}
