// The binary operators of C, without those on bits.

/** Loosest first. */
export const C_OPERATORS = [['||'], ['&&'], ['==', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', '/', '%']] as const;

export type BinaryOperator = (typeof C_OPERATORS)[number][number];
