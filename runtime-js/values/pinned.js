// Arrays whose address an engine compiles into the code that uses them.

/**
 * Sets a property of the global object. V8 takes one that was set only once for a constant, so it is made anew.
 * @template {object} T
 * @param {string} name
 * @param {T} array
 */
export function $pin(name, array) {
  if (Reflect.get(globalThis, name) === array) return array;
  // A tiny typed array lies where the collector may move it. Asking for its buffer gives it a fixed place.
  Reflect.get(array, 'buffer');
  Reflect.deleteProperty(globalThis, name);
  Reflect.set(globalThis, name, array);
  return array;
}

/**
 * Puts an array's first elements into its place in the float kernels' memory.
 * @template {import('./arrays.js').Packed} T
 * @param {T} place
 * @param {T} array
 */
export function $placed(place, array) {
  place.set(array);
  return place;
}
