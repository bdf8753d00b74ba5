// The assertions of audited code (lib/optimise/audit.ts), which only tests ask for. Each gives its first argument.

/**
 * Where optimised code would have one aggregate, audited code has several handles, each a copy. They count the changes
 * to any of them, and each knows how many it has seen.
 * @type {WeakMap<object, { shared: { changes: number }, seen: number }>}
 */
const $handles = new WeakMap();

/** @param {string} problem */
function $auditFails(problem) {
  throw new Error(`audit failed: ${problem}`);
}

/**
 * @param {unknown} value
 * @returns {value is object}
 */
const $isAggregate = (value) => typeof value === 'object' && value !== null;

/** @param {object} value */
function $handleOf(value) {
  const handle = $handles.get(value) ?? { shared: { changes: 0 }, seen: 0 };
  $handles.set(value, handle);
  return handle;
}

/** @param {object} value */
const $innerAggregates = (value) => (ArrayBuffer.isView(value) ? [] : Object.values(value).filter($isAggregate));

/** @type {<T extends number | bigint>(value: T, low: number | bigint, high: number | bigint) => T} */
export const $auditRange = (value, low, high) => {
  if (!(value >= low && value <= high)) $auditFails(`${value} is not in ${low}..${high}`);
  return value;
};

/** @type {(index: number, list: { length: number }) => number} */
export const $auditIndex = (index, list) => $auditRange(index, 0, list.length - 1);

/**
 * A row that was found ahead of a loop is the one that the loop would find.
 * @type {<T>(row: T, found: T) => T}
 */
export const $auditSame = (row, found) => {
  if (row !== found) $auditFails('a row has been replaced since it was found');
  return row;
};

/**
 * No change has been made through another handle.
 * @type {<T>(value: T) => T}
 */
export const $auditLook = (value) => {
  const handle = $isAggregate(value) ? $handles.get(value) : undefined;
  if (handle && handle.seen !== handle.shared.changes) $auditFails('an aggregate is used after its alias has changed');
  return value;
};

/**
 * The same of all that is inside it.
 * @type {<T>(value: T) => T}
 */
export const $auditRead = (value) => {
  if ($isAggregate(value)) $innerAggregates($auditLook(value)).forEach($auditRead);
  return value;
};

/** @type {<T extends object>(value: T) => T} */
export const $auditWrite = (value) => {
  const handle = $handleOf($auditLook(value));
  handle.seen = ++handle.shared.changes;
  return value;
};

/**
 * Gives another handle, in the stead of its argument.
 * @type {<T>(value: T) => T}
 */
export const $auditHandover = (value) =>
  $duplicated(value, (original, copy) => $handles.set(copy, { ...$handleOf(original) }));

/**
 * Gives a new aggregate, in the stead of one whose storage would be used again. No handle of the old one may be used.
 * @type {<T>(value: T) => T}
 */
export const $auditReuse = (value) => $duplicated(value, (original) => $handleOf(original).shared.changes++);

/** @type {<T>(value: T, note: (original: object, copy: object) => void) => T} */
const $duplicated = (value, note) => {
  if (!$isAggregate(value)) return value;
  const inner = (/** @type {unknown} */ part) => $duplicated(part, note);
  const copy =
    ArrayBuffer.isView(value) || Array.isArray(value)
      ? /** @type {unknown[]} */ (value).map(inner)
      : Object.assign(
          Object.create(Object.getPrototypeOf(value)),
          Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)])),
        );
  note(value, copy);
  return copy;
};
