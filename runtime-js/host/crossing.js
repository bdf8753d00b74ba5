// One trip of values between a host and a program: the arguments of a call, and what comes back.

/**
 * How the values of one type cross.
 * @typedef {object} HostType
 * @property {string} name as an error message words it: `a 32-bit int`
 * @property {(value: unknown, crossing: $Crossing) => unknown} accept checks a host's value, and gives the program's
 * @property {(value: unknown, crossing: $Crossing) => unknown} give turns a program's value into the host's
 * @property {new (length: number) => import('../values/arrays.js').Packed} [Packed] what the program's arrays of it are
 * @property {string[]} [holders] the typed arrays that hold each of its values exactly
 * @property {(items: unknown[]) => unknown[]} [adorn] finishes a host's array that has a value of this type in it
 */

/**
 * A host's array while the program works on it.
 * @typedef {{ type: HostType, inner: unknown, settle: () => void }} Loan
 */

export class $Crossing {
  /**
   * @param {import('./session.js').$Session} session
   * @param {string} subject the function or class that an error names
   */
  constructor(session, subject) {
    this.session = session;
    this.subject = subject;
    /**
     * The way to the value in hand: a parameter, then indices and fields.
     * @type {(string | number)[]}
     */
    this.path = [];
    /** @type {Map<unknown, Loan[]> | undefined} */
    this.loans = undefined;
  }

  /**
   * Accepts a parameter, an element or a field.
   * @param {string | number} key
   * @param {HostType} type
   * @param {unknown} value
   */
  accept(key, type, value) {
    this.path.push(key);
    const inner = type.accept(value, this);
    this.path.pop();
    return inner;
  }

  /**
   * The program's array for a host's: the same one each time that it is passed in this call.
   * @param {unknown} array
   * @param {HostType} type
   * @param {() => Loan} open
   */
  lend(array, type, open) {
    this.loans ??= new Map();
    const loans = this.loans.get(array) ?? [];
    const known = loans.find((loan) => loan.type.name === type.name);
    if (known) return known.inner;
    const loan = open();
    this.loans.set(array, [...loans, loan]);
    return loan.inner;
  }

  /**
   * The host's array that one of the program's stands for, if any does.
   * @param {unknown} inner
   */
  lender(inner) {
    for (const [array, loans] of this.loans ?? []) if (loans.some((loan) => loan.inner === inner)) return array;
    return undefined;
  }

  /** Shows the host what the program did to its arrays. */
  settle() {
    for (const loans of this.loans?.values() ?? []) for (const loan of loans) loan.settle();
  }

  /**
   * @param {string} expected
   * @param {unknown} value
   * @returns {never}
   */
  refuse(expected, value) {
    this.fail(`must be ${expected}, not ${$describe(value)}`);
  }

  /**
   * @param {string} complaint
   * @returns {never}
   */
  fail(complaint) {
    const [first, ...rest] = this.path;
    const place = first + rest.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    throw new TypeError(`${this.subject}: \`${place}\` ${complaint}`);
  }
}

/**
 * The class of a typed array, from whichever realm.
 * @param {unknown} value
 */
export function $typedArrayName(value) {
  return ArrayBuffer.isView(value) && 'length' in value ? String(Reflect.get(value, Symbol.toStringTag)) : undefined;
}

/**
 * A host's value in a few words.
 * @param {unknown} value
 */
export function $describe(value) {
  if (typeof value === 'string') return JSON.stringify(value.length > 20 ? `${value.slice(0, 20)}...` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value) || $typedArrayName(value)) return `an array of length ${Reflect.get(value, 'length')}`;
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  return name && name !== 'Object' ? `an instance of ${name}` : 'an object';
}
