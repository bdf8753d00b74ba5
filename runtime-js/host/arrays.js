// How arrays and tuples cross. A program's array is flat, and typed where it can be; a host's is nested.
import { $typedArrayName } from './crossing.js';

/**
 * @typedef {import('./crossing.js').HostType} HostType
 * @typedef {import('./crossing.js').$Crossing} Crossing
 * @typedef {{ length: number, [index: number]: unknown, slice(): Elements }} Elements
 * @typedef {{ row: Elements, path: (string | number)[] }} Row an innermost array of the host's, and the way to it
 */

/**
 * @param {HostType} element
 * @param {number[]} [dimensions] left out where any length will do
 * @returns {HostType}
 */
export function $hostArray(element, dimensions = []) {
  return {
    name: `an array[${dimensions}] of ${element.name}`,
    accept(value, crossing) {
      if (crossing.session.passesByValue) return $flatten($rowsOf(value, dimensions, crossing), element, crossing);
      return crossing.lend(value, this, () => ({ type: this, ...$borrow(value, element, dimensions, crossing) }));
    },
    give(value, crossing) {
      const lender = crossing.lender(value);
      if (lender) return lender;
      let items = Array.from(/** @type {Elements} */ (value), (item) => element.give(item, crossing));
      const { adorn = (row) => row } = element;
      for (const length of dimensions.slice(1).reverse()) {
        const flat = items;
        items = Array.from({ length: flat.length / length }, (_, n) => adorn(flat.slice(n * length, (n + 1) * length)));
      }
      return adorn(items);
    },
  };
}

/**
 * Checks the shape of a host's array, and gives its rows in order.
 * @param {unknown} value
 * @param {number[]} dimensions
 * @param {Crossing} crossing
 * @param {Row[]} rows those found so far
 */
function $rowsOf(value, [length, ...inner], crossing, rows = []) {
  const row = /** @type {Elements} */ (value);
  const isArray = Array.isArray(value) || $typedArrayName(value) !== undefined;
  if (!isArray || (length !== undefined && row.length !== length)) {
    crossing.refuse(length === undefined ? 'an array' : `an array of length ${length}`, value);
  }
  if (inner.length === 0) rows.push({ row, path: crossing.path.slice() });
  for (let i = 0; inner.length > 0 && i < row.length; i++) {
    crossing.path.push(i);
    $rowsOf(row[i], inner, crossing, rows);
    crossing.path.pop();
  }
  return rows;
}

/**
 * Checks the rows' elements, and copies them into an array of the program's.
 * @param {Row[]} rows
 * @param {HostType} element
 * @param {Crossing} crossing
 */
function $flatten(rows, element, crossing) {
  const { path: outer } = crossing;
  /** @type {Elements} */
  const flat = element.Packed ? new element.Packed(rows.length * (rows[0]?.row.length ?? 0)) : [];
  let next = 0;
  for (const { row, path } of rows) {
    crossing.path = path;
    for (let i = 0; i < row.length; i++) flat[next++] = crossing.accept(i, element, row[i]);
  }
  crossing.path = outer;
  return flat;
}

/**
 * Passes an array by reference: as it is if it has the program's own layout, or else as a copy whose changes go back.
 * @param {unknown} value
 * @param {HostType} element
 * @param {number[]} dimensions
 * @param {Crossing} crossing
 */
function $borrow(value, element, dimensions, crossing) {
  const rows = $rowsOf(value, dimensions, crossing);
  const { holders = [] } = element;
  for (const { row, path } of rows) {
    const kind = $typedArrayName(row);
    if (kind === undefined || holders.includes(kind)) continue;
    crossing.path = path;
    crossing.fail(`is of type ${kind}, which may not hold ${element.name}: use ${['Array', ...holders].join(' or ')}`);
  }
  if (element.Packed && $typedArrayName(value) === element.Packed.name) return { inner: value, settle() {} };
  const inner = $flatten(rows, element, crossing);
  const before = inner.slice();
  // Only what changed is stored: a float that was merely read keeps its 64 bits, and a frozen array may be read.
  const settle = () => {
    const length = inner.length / rows.length;
    rows.forEach(({ row, path }, n) => {
      crossing.path = path;
      for (let i = 0, at = n * length; i < length; i++, at++) {
        if (Object.is(inner[at], before[at]) || Reflect.set(row, i, element.give(inner[at], crossing))) continue;
        crossing.fail('is read-only, but the program changed it');
      }
    });
  };
  return { inner, settle };
}

/**
 * @param {HostType[]} members
 * @returns {HostType}
 */
export function $hostTuple(members) {
  const adorn = members.find((member) => member.adorn)?.adorn ?? ((items) => items);
  return {
    name: `a tuple (${members.map(({ name }) => name).join(', ')})`,
    accept(value, crossing) {
      if (!Array.isArray(value) || value.length !== members.length) {
        return crossing.refuse(`an array of length ${members.length}`, value);
      }
      return members.map((member, n) => crossing.accept(n, member, value[n]));
    },
    give: (value, crossing) =>
      adorn(members.map((member, n) => member.give(/** @type {unknown[]} */ (value)[n], crossing))),
  };
}
