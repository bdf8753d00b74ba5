// What the generator knows of a language.
import type { Program, Type } from './nodes.js';
import type { Some } from './notation.js';
import type { Printer } from './printer.js';
import { COMPARATORS } from './tree.js';

export type Feature =
  // Statements
  | 'blocks'
  | 'break'
  | 'continue'
  | 'do'
  | 'exit'
  | 'for'
  | 'range'
  | 'repeat'
  | 'switch'
  // Expressions. With `promotion` a bool or char is an int, and with `coercion` any scalar converts to any other.
  | 'assignsInExpressions'
  | 'coercion'
  | 'compound'
  | 'negate'
  | 'not'
  | 'promotion'
  | 'readsInExpressions'
  | 'unequal'
  // Data. With `arrayValues` whole arrays are passed and assigned, and with `values` all aggregates are copied.
  | 'arrays'
  | 'arrayValues'
  | 'lists'
  | 'values'
  // Names
  | 'functionScope'
  | 'globals'
  | 'hidesGlobals'
  | 'hidesLocals'
  | 'implicits'
  | 'initialisers'
  | 'literalInitialisers'
  | 'mainDeclaresGlobals'
  // Functions
  | 'exitCode'
  | 'forwardCalls'
  | 'mainFunction'
  | 'missingResultFails'
  | 'void'
  // Input and output
  | 'endOfInputExits'
  | 'javaFloats'
  | 'lineInput'
  | 'printf';

/** What a dialect has unless it says that it `lacks` it. */
const USUAL: readonly Feature[] = ['globals', 'negate', 'not', 'unequal', 'break', 'void', 'forwardCalls', 'exitCode'];

/** In the lists of types and operators, a repeated item is more likely. */
interface Traits {
  readonly language: string;
  readonly intBits: 32 | 64;
  readonly floatBits: 32 | 64;
  readonly defaultChar?: bigint;
  /** The types of variables, of operands of `<`, and of what can be read. */
  readonly scalars: Some<Type>;
  readonly ordered: Some<Type>;
  readonly inputs: readonly Type[];
  /** The types besides bool that may stand as a condition. */
  readonly conditions: readonly Type[];
  /** Those on ints. */
  readonly operators: Some<string>;
  readonly comparators: (type: Type) => readonly string[];
  /** For a kind of type, the types that convert to it. */
  readonly conversions?: Partial<Record<Type['kind'], Some<Type>>>;
  /** Where declarations stand: anywhere, or at the start of the block or of the function. */
  readonly declarations: 'anywhere' | 'block' | 'function';
  readonly features: readonly Feature[];
  readonly lacks?: readonly Feature[];
  readonly printer: Printer;
}

export interface Dialect extends Traits {
  readonly has: (feature: Feature) => boolean;
  readonly print: (program: Program) => string;
}

type Given = Pick<Traits, 'language' | 'scalars' | 'ordered' | 'features' | 'printer'> & Partial<Traits>;

/** The same language with some traits changed, and without some features. */
export function narrowed(whole: Dialect, without: readonly Feature[], changes: Partial<Traits> = {}): Dialect {
  return dialect({ ...whole, ...changes, lacks: [...(whole.lacks ?? []), ...without] });
}

/** Completes the description of a language. */
export function dialect(given: Given): Dialect {
  const features = new Set([...USUAL, ...given.features].filter((feature) => !given.lacks?.includes(feature)));
  return {
    intBits: 32,
    floatBits: 32,
    operators: ['+', '+', '-', '*', '/', '%'],
    comparators: () => COMPARATORS,
    declarations: 'anywhere',
    conditions: [],
    inputs: [],
    ...given,
    has: (feature) => features.has(feature),
    print: (program) => `${given.printer.program(program).join('\n')}\n`,
  };
}
