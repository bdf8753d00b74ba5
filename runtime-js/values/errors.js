/** A fault of the running program. */
export class $RuntimeError extends Error {
  /**
   * @param {string} code stable and readable, such as `index-out-of-range`
   * @param {string} message
   * @param {string} at the place in the source, as `line:column`
   */
  constructor(code, message, at) {
    super(message);
    const [line = 1, column = 1] = at.split(':').map(Number);
    this.name = 'RuntimeError';
    this.code = code;
    this.filename = '';
    this.line = line;
    this.column = column;
  }
}

/**
 * @param {string} code
 * @param {string} message
 * @param {string} at
 * @returns {never}
 */
export function $fail(code, message, at) {
  throw new $RuntimeError(code, message, at);
}

/** Thrown to end the program. It never reaches the host's process. */
export class $Exit {
  /** @param {number} exitCode */
  constructor(exitCode) {
    this.exitCode = exitCode;
  }
}

/**
 * @param {number | bigint} code
 * @returns {never}
 */
export function $exit(code) {
  throw new $Exit(typeof code === 'bigint' ? Number(code & 255n) : code & 255);
}

/**
 * @param {string} name
 * @param {string} at
 */
export function $missingResult(name, at) {
  $fail('missing-result', `\`${name}\` reached its end without returning a value`, at);
}

/**
 * @param {string} name
 * @param {string} at
 */
export function $stackOverflow(name, at) {
  return new $RuntimeError('stack-overflow', `stack overflow in \`${name}\`: its calls nest too deeply`, at);
}

export function $outOfMemory(advice = '', at = '1:1') {
  return new $RuntimeError('out-of-memory', `the program has run out of memory${advice}`, at);
}
