// What a program's values take, measured on its own thread, where garbage can be told from what is in use.
import { $Clock, $now } from './clock.js';

/** A smaller typed array is left to the next `sample`. */
const $LARGE_ARRAY_BYTES = 1_048_576;
/** The storage of dead typed arrays is surely given back only by the second. */
const $COLLECTIONS = 2;
/** The garbage of earlier programs would be room for the next one, and blur its peak. So much of it may stay. */
const $MOST_LEFT_BYTES = 4_194_304;

function $bytesInUse() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export class $Meter {
  /**
   * @param {() => void} onExcess does not return
   * @param {Float64Array} peak holds the most that the program has been seen to take
   */
  constructor(onExcess, peak) {
    this.onExcess = onExcess;
    this.peak = peak;
    /** The least that the thread has held since the program's start, which is not the program's. */
    this.floor = Infinity;
    /** What the thread held after its last collection between two programs. */
    this.atRest = 0;
    this.ceiling = Infinity;
    this.limit = Infinity;
    this.nextSample = 0;
    /** The constructors of typed arrays, made to ask first: such an array may take gigabytes in an instant. */
    this.constructors = Object.fromEntries(
      [Uint8Array, Int32Array, Float32Array, Float64Array, BigInt64Array].map((Class) => [
        Class.name,
        this.guarded(Class),
      ]),
    );
  }

  /**
   * @param {number} bytes what the next program may take
   * @param {number} input the bytes of its input, which the thread holds already
   */
  start(bytes, input) {
    const left = $bytesInUse() - input - this.atRest;
    if (left > Math.max($LARGE_ARRAY_BYTES, Math.min(bytes / 16, $MOST_LEFT_BYTES))) {
      for (let n = 0; n < $COLLECTIONS; n++) globalThis.gc?.();
      this.atRest = $bytesInUse() - input;
    }
    this.floor = $bytesInUse();
    this.ceiling = this.floor + bytes;
    this.limit = bytes;
  }

  stop() {
    // What is over the limit by now is garbage.
    this.note($bytesInUse(), 0, this.limit);
    this.floor = this.ceiling = Infinity;
  }

  /**
   * @param {number} inUse
   * @param {number} asked on top of that
   * @param {number} most
   */
  note(inUse, asked, most) {
    this.floor = Math.min(this.floor, inUse);
    this.peak[0] = Math.max(this.peak[0] ?? 0, Math.min(inUse - this.floor + asked, most));
  }

  /**
   * Called from outside, in the middle of the program. Its collections may take a fifth of the time. A wait for a core
   * is not their cost, and a long pause after one would let garbage pile up until the process is stopped for its size.
   */
  sample() {
    if ($now() < this.nextSample || this.floor === Infinity) return;
    const clock = new $Clock();
    this.require(0);
    this.nextSample = $now() + clock.charged() * 4;
  }

  /** @param {number} bytes */
  require(bytes) {
    let inUse = $bytesInUse();
    for (let collections = 0; inUse + bytes > this.ceiling; collections++) {
      if (collections === $COLLECTIONS) {
        this.note(inUse, bytes, Infinity);
        this.onExcess();
      }
      globalThis.gc?.();
      inUse = $bytesInUse();
    }
    this.note(inUse, bytes, this.limit);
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
