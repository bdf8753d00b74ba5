// A program's classes as a host sees them. A host's object keeps its record in the program's own form, so calling a
// method costs nothing for the fields that the host has not looked at.
import { $Crossing } from './crossing.js';
import { $jsonOf } from './json.js';
import { $hostCallable } from './session.js';

/**
 * @typedef {import('./crossing.js').HostType} HostType
 * @typedef {import('./session.js').$Session} Session
 * @typedef {import('./session.js').Signature} Signature
 * @typedef {[name: string, type: HostType, key: string]} Field `key` is its name in the program's record
 * @typedef {Record<string, unknown> & { $copy(): Fields }} Fields
 */

/**
 * @typedef {object} Held what stands behind a host's object
 * @property {string} className
 * @property {Field[]} fields
 * @property {Session} session
 * @property {Fields} record
 * @property {Map<Field, unknown>} shown the arrays and objects read from its fields, which the host may since have changed
 */

/** @type {WeakMap<object, Held>} */
const $held = new WeakMap();

/**
 * @param {Session} session
 * @param {string} className
 */
function $classIn(session, className) {
  return /** @type {import('./session.js').HostClass} */ (session.classes.get(className));
}

/**
 * Any object that has the fields will do. They are copied, and no constructor runs.
 * @param {string} className
 * @returns {HostType}
 */
export function $hostRecord(className) {
  return {
    name: className,
    accept(value, crossing) {
      const { fields } = $classIn(crossing.session, className);
      if (typeof value !== 'object' || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) {
        return crossing.refuse(`an object with the fields of ${className}`, value);
      }
      const values = fields.map(([name, type]) => {
        if (!(name in value)) crossing.fail(`lacks the field \`${name}\` of ${className}`);
        return crossing.accept(name, type, Reflect.get(value, name));
      });
      return Reflect.construct(crossing.session.target(`class ${className}`), values);
    },
    give: (value, crossing) => $classIn(crossing.session, className).wrap(/** @type {Fields} */ (value).$copy()),
  };
}

/**
 * @param {Held} held
 * @param {Field} field
 */
function $readField({ className, session, record, shown }, field) {
  const [, type, key] = field;
  const value = shown.get(field) ?? type.give(record[key], new $Crossing(session, className));
  if (typeof value === 'object') shown.set(field, value);
  return value;
}

/**
 * @param {Field} field
 * @param {string} className
 * @returns {PropertyDescriptor}
 */
function $accessor(field, className) {
  const [name, type, key] = field;
  /** @param {object} object */
  const heldBy = (object) => {
    const held = $held.get(object);
    if (held) return held;
    throw new TypeError(`${className}: \`${name}\` is used on what is not an instance of it`);
  };
  return {
    enumerable: true,
    get() {
      return $readField(heldBy(this), field);
    },
    set(value) {
      const { session, record, shown } = heldBy(this);
      record[key] = new $Crossing(session, className).accept(name, type, value);
      shown.delete(field);
    },
  };
}

/**
 * Calls a method on the object's own record, in the instance that the object came from.
 * @param {string} className
 * @param {Signature} signature
 * @param {Session} caller
 * @param {unknown} object
 * @param {unknown[]} args
 */
function $callMethod(className, signature, caller, object, args) {
  const check = new $Crossing(caller, signature.name);
  check.path.push('this');
  const held = $held.get(/** @type {object} */ (object));
  if (held?.className !== className) return check.refuse(`an instance of ${className}`, object);
  const { session, record, shown } = held;
  check.session = session;
  for (const [[name, type, key], value] of shown) record[key] = check.accept(name, type, value);
  return session.call(signature, args, record, () => shown.clear());
}

/**
 * @param {string} className
 * @param {Field[]} fields
 * @param {Signature} create
 * @param {Signature[]} methods each named `Class.method`
 * @returns {import('./session.js').Binder}
 */
export function $hostClass(className, fields, create, methods) {
  return (session) => {
    const accessors = Object.fromEntries(fields.map((field) => [field[0], $accessor(field, className)]));
    /** @type {(object: object, record: unknown) => object} */
    const hold = (object, record) => {
      $held.set(object, { className, fields, session, record: /** @type {Fields} */ (record), shown: new Map() });
      return Object.defineProperties(object, accessors);
    };
    const Class = class {
      /** @param {unknown[]} args */
      constructor(...args) {
        hold(this, session.call(create, args));
      }

      toJSON() {
        return Object.fromEntries(Object.entries(this).map(([name, value]) => [name, $jsonOf(value)]));
      }

      /**
       * Lets Node's console show the fields' values, not their accessors.
       * @param {number} depth
       * @param {object} options
       * @param {(value: unknown, options: object) => string} inspect
       */
      [Symbol.for('nodejs.util.inspect.custom')](depth, options, inspect) {
        return depth < 0 ? `[${className}]` : `${className} ${inspect({ ...this }, { ...options, depth })}`;
      }
    };
    for (const signature of methods) {
      const name = signature.name.slice(className.length + 1);
      const value = $hostCallable(name, signature, function (...args) {
        return $callMethod(className, signature, session, this, args);
      });
      Object.defineProperty(Class.prototype, name, { value, writable: true, configurable: true });
    }
    session.classes.set(className, { fields, wrap: (record) => hold(Object.create(Class.prototype), record) });
    return Object.defineProperty(Class, 'name', { value: className });
  };
}

/**
 * The result of a constructor, which `$hostClass` takes as the program made it.
 * @type {HostType}
 */
export const $hostNew = { name: 'a new record', accept: (value) => value, give: (value) => value };
