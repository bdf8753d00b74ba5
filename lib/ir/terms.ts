import * as b from './build.js';
import type { Expression } from './nodes.js';

/** A 32-bit index as `row + column + shift`. The column is likely to be a loop's counter, and is evaluated after the row. */
export interface Terms {
  readonly row?: Expression | undefined;
  readonly column: Expression;
  readonly shift: number;
}

export function termsOfIndex(index: Expression): Terms {
  const whole = { column: index, shift: 0 };
  if (index.kind !== 'arithmetic' || (index.operator !== 'add' && index.operator !== 'subtract')) return whole;
  const { operator, left, right } = index;
  if (right.kind === 'constant') {
    const terms = termsOfIndex(left);
    return { ...terms, shift: (terms.shift + Number(right.value) * (operator === 'add' ? 1 : -1)) | 0 };
  }
  if (operator === 'subtract') return whole;
  const terms = termsOfIndex(right);
  return { ...terms, row: terms.row ? b.arithmetic('add', left, terms.row, 0) : left };
}
