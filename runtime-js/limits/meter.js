// What a program's values take, measured on its own thread, where garbage can be told from what is in use.

/** A smaller typed array is left to the next `sample`. */
const $LARGE_ARRAY_BYTES = 1_048_576;
/** The storage of dead typed arrays is surely given back only by the second. */
const $COLLECTIONS = 2;

function $bytesInUse() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export class $Meter {
  /** @param {() => void} onExcess does not return */
  constructor(onExcess) {
    this.onExcess = onExcess;
    /** What the thread held after its last collection between two programs. */
    this.atRest = 0;
    this.ceiling = Infinity;
    this.nextSample = 0;
    /** The constructors of typed arrays, made to ask first: such an array may take gigabytes in an instant. */
    this.constructors = Object.fromEntries(
      [Uint8Array, Int32Array, Float32Array, Float64Array, BigInt64Array].map((Class) => [
        Class.name,
        this.guarded(Class),
      ]),
    );
  }

  /** @param {number} bytes what the next program may take */
  start(bytes) {
    // The garbage of earlier programs would be room for this one.
    if ($bytesInUse() - this.atRest > Math.max($LARGE_ARRAY_BYTES, bytes / 16)) {
      for (let n = 0; n < $COLLECTIONS; n++) globalThis.gc?.();
      this.atRest = $bytesInUse();
    }
    this.ceiling = $bytesInUse() + bytes;
  }

  stop() {
    this.ceiling = Infinity;
  }

  /** Called from outside, in the middle of the program. Its collections may take a fifth of the time. */
  sample() {
    const started = performance.now();
    if (started < this.nextSample) return;
    this.require(0);
    this.nextSample = started + (performance.now() - started) * 5;
  }

  /** @param {number} bytes */
  require(bytes) {
    for (let collections = 0; $bytesInUse() + bytes > this.ceiling; collections++) {
      if (collections === $COLLECTIONS) this.onExcess();
      globalThis.gc?.();
    }
  }

  /** @param {{ new (source: never): unknown, BYTES_PER_ELEMENT: number, prototype: unknown }} Class */
  guarded(Class) {
    const meter = this;
    /** @param {never[]} args */
    function Guarded(...args) {
      const bytes = typeof args[0] === 'number' ? args[0] * Class.BYTES_PER_ELEMENT : 0;
      if (bytes >= $LARGE_ARRAY_BYTES) meter.require(bytes);
      return Reflect.construct(Class, args);
    }
    Guarded.prototype = Class.prototype;
    return Object.setPrototypeOf(Guarded, Class);
  }
}
