/**
 * V8 keeps a tiny typed array where the collector may move it, and so cannot compile its address into a loop. Asking
 * for its buffer gives it a fixed place.
 * @template {object} T
 * @param {T} array
 */
export function $immovable(array) {
  Reflect.get(array, 'buffer');
  return array;
}
