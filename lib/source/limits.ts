/** What the compiler accepts. docs/limits.md gives the reasons; run-time limits are in runtime-js/values/arrays.js. */
export const limits = {
  /** Characters in a source text, and bytes in a source file. */
  sourceSize: 32 * 1024 * 1024,
  /** Blocks inside blocks, and, counted apart, brackets and prefix operators inside each other. */
  nesting: 256,
  /** Operators on the longest path from an expression's top to one of its operands. */
  chain: 1300,
  /** Parameters of a function, arguments of a call, members of a tuple, dimensions of an array. */
  listLength: 1000,
  /** Errors, and separately warnings, reported for one file. */
  diagnostics: 100,
} as const;
