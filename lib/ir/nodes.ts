// The typed IR. Nodes never change, so one may stand in several places, and a pass builds new ones.
// Operands are evaluated once, in the order of their fields here. `at` is an offset in the source.
import type { Interval } from './intervals.js';
import type { IntrinsicName } from './intrinsics.js';
import type { RecordType, Type } from './types.js';

/** A resolved name. Two variables are the same only if they are one object. */
export interface Variable {
  readonly name: string;
  type: Type;
  /** A local has one `declare`. A temporary has none: it is assigned and then read within one whole expression. */
  storage: 'global' | 'local' | 'parameter' | 'temporary';
  /**
   * Where the back end keeps it, if not in an ordinary variable. Either place serves one call at a time.
   *
   * - `pinned`: an array, in a property of the global object, so that an engine can compile its address into the code.
   * - `cell`: a wide int, in a typed array of one element, so that an engine need not box it.
   */
  home?: 'pinned' | 'cell' | undefined;
  /** Where the program declares it. One that the compiler adds has no place. */
  readonly at?: number;
}

export interface Func {
  readonly name: string;
  /** What the source calls it, where that is not its name: a constructor or a destructor. */
  readonly title?: string | undefined;
  parameters: readonly Variable[];
  result: Type;
  /** Unless the result is void, control must not reach its end. */
  body: readonly Statement[];
  readonly at: number;
  /** The record that it is a method of: a static one, unless it has a receiver. */
  owner?: RecordType | undefined;
  receiver?: Variable | undefined;
  /** Made by the compiler, so a call of it is no step. Nor is a round of its loops, except in `setup` and `start`. */
  readonly synthetic?: boolean;
  /** It is written as asm.js. It and its callees use nothing but 32-bit scalars. */
  kernel?: boolean;
  /** Where an analysis may keep what it has found of the body, for later phases too. */
  findings?: object;
}

/** What a generated module offers to its host. */
export type Export =
  | { readonly kind: 'function'; readonly func: Func }
  /** `create` takes the constructor's arguments and gives a new record. */
  | { readonly kind: 'class'; readonly record: RecordType; readonly create: Func; readonly methods: readonly Func[] };

export interface Program {
  records: readonly RecordType[];
  /** Their values use no variable and call no function. Other initialisers belong in `setup`. */
  globals: readonly Declare[];
  /** Methods included; `setup` and `start` not. */
  functions: readonly Func[];
  /** Runs once in each instance, before anything else. */
  setup: Func;
  /** Runs the program. A module without a `main` has none. */
  start: Func | undefined;
  exports: readonly Export[];
  /** Every variable, field and element owns its aggregate: one is never taken from another place without a `copy`. */
  readonly passesByValue?: boolean;
  /** It is the only program in its realm, and runs once, so the global object is its own. */
  standalone?: boolean;
}

interface Typed<Kind extends string> {
  readonly kind: Kind;
  readonly type: Type;
}

/** An `i64` is a bigint; every other number is a number. */
export interface Constant extends Typed<'constant'> {
  readonly value: number | bigint | boolean | string;
  /** It stands where the program gives no value. */
  readonly unset?: true;
}

/** The first value of a variable that is always assigned before it is read. */
export type Undefined = Typed<'undefined'>;

export interface Read extends Typed<'read'> {
  readonly variable: Variable;
}

/** The end of an index's range that a test ahead of its loop has covered, so that only the other is left to be proven. */
export type Side = 'low' | 'high';

export interface Element extends Typed<'element'> {
  readonly array: Expression;
  /** Into the flat storage. */
  readonly index: Expression;
  /** Whether to check the index against the list's length. An array's indices carry their own checks. */
  readonly checked: boolean;
  readonly guarded?: Side | undefined;
  readonly at: number;
}

/** A record's field or a tuple's member. */
export interface Field extends Typed<'field'> {
  readonly object: Expression;
  readonly index: number;
}

export type Place = Read | Element | Field;

/** Evaluates and checks the target's parts, then the value, then stores it. Its own value is the one stored. */
export interface Assign extends Typed<'assign'> {
  readonly target: Place;
  readonly value: Expression;
}

export interface Unary extends Typed<'unary'> {
  readonly operator: 'negate' | 'not';
  readonly operand: Expression;
}

export type ArithmeticOperator =
  'add' | 'subtract' | 'multiply' | 'divide' | 'remainder' | 'power' | 'and' | 'or' | 'xor';

/** On two operands of its own type. It never fails: a divisor or an exponent carries its own check. */
export interface Arithmetic extends Typed<'arithmetic'> {
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
  /** Proven of integers: the operands and the result are within ±2^53, and nothing wraps. */
  readonly exact: boolean;
  /** The ranges that hold at this very place. Only the last pass may set them, so that no pass can move them. */
  readonly bounds?: { readonly left: Interval; readonly right: Interval; readonly result: Interval } | undefined;
  /** A hint: it is hot, and its 64-bit ints are likely to be small. */
  readonly expectsSmall?: true | undefined;
}

export type Comparator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** On two operands of one type. Aggregates are equal when their contents are. */
export interface Compare extends Typed<'compare'> {
  readonly operator: Comparator;
  readonly left: Expression;
  readonly right: Expression;
}

/** Short-circuits. */
export interface Logical extends Typed<'logical'> {
  readonly operator: '&&' | '||';
  readonly left: Expression;
  readonly right: Expression;
}

export interface Conditional extends Typed<'conditional'> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** Between numbers, chars and bools, as in C, except that a float saturates and NaN gives 0. */
export interface Convert extends Typed<'convert'> {
  readonly operand: Expression;
}

/** Gives its operand, or fails: an index not in `0..limit-1`, a divisor of zero, a negative exponent. */
export interface Check extends Typed<'check'> {
  readonly test: 'index' | 'divisor' | 'exponent';
  readonly operand: Expression;
  readonly limit: number;
  readonly guarded?: Side | undefined;
  readonly at: number;
}

/** A new aggregate from its parts. An array's are flat, and may stop short: the rest are zero. */
export interface Construct extends Typed<'construct'> {
  readonly values: readonly Expression[];
}

/**
 * A new array or list of `length` elements. It takes over the first of them from `prefix`, a list that must not be
 * used again, and evaluates `fill` for each of the rest. Fails on a length that is negative or too large. A `fill`
 * that resizes the prefix itself leaves the result with another length.
 */
export interface Allocate extends Typed<'allocate'> {
  readonly prefix: Expression | undefined;
  readonly length: Expression;
  readonly fill: Expression;
  /** The elements of `prefix` are not kept. It only lends its storage, if that suits. */
  readonly reuses?: true;
  /** The type of element in the source, whose limit holds for the length however the elements are held. */
  readonly counts: Type;
  readonly at: number;
}

export interface Length extends Typed<'length'> {
  readonly operand: Expression;
}

/** A deep copy of an aggregate. */
export interface Copy extends Typed<'copy'> {
  readonly operand: Expression;
}

export interface Call extends Typed<'call'> {
  readonly func: Func;
  /** A method's receiver comes first. */
  readonly operands: readonly Expression[];
  readonly at: number;
}

export interface Intrinsic extends Typed<'intrinsic'> {
  readonly name: IntrinsicName;
  readonly operands: readonly Expression[];
  /** It goes through a module's host, so it is like a call of any function, on any receiver. */
  readonly callsHost?: true;
  readonly at: number;
}

/** Evaluates each, and has the last one's value. */
export interface Sequence extends Typed<'sequence'> {
  readonly operands: readonly Expression[];
}

export type Expression =
  | Constant
  | Undefined
  | Place
  | Assign
  | Unary
  | Arithmetic
  | Compare
  | Logical
  | Conditional
  | Convert
  | Check
  | Construct
  | Allocate
  | Length
  | Copy
  | Call
  | Intrinsic
  | Sequence;

interface Located<Kind extends string> {
  readonly kind: Kind;
  readonly at: number;
}

/** The variable is visible from the next statement to the end of the enclosing list of statements. */
export interface Declare extends Located<'declare'> {
  readonly variable: Variable;
  readonly value: Expression;
}

export interface Evaluate extends Located<'evaluate'> {
  readonly value: Expression;
}

export interface Arm {
  readonly condition: Expression;
  readonly body: readonly Statement[];
  readonly at: number;
}

/** Runs the first arm whose condition holds. A chain of any length is one node. */
export interface If extends Located<'if'> {
  readonly arms: readonly Arm[];
  readonly otherwise: readonly Statement[];
}

/** Each round: leave unless `before`; `body`; leave unless `after`; `step`. A `continue` goes to `after`. */
export interface Loop extends Located<'loop'> {
  readonly before: Expression | undefined;
  readonly body: readonly Statement[];
  readonly after: Expression | undefined;
  readonly step: Expression | undefined;
  /** Where `after` stands, if that is apart from the loop's head. */
  readonly afterAt?: number;
  /** A hint: it runs only where its faster copy cannot, which is most often just before an error. */
  readonly cold?: true;
}

/** Of the innermost loop. */
export type Jump = Located<'break'> | Located<'continue'>;

export interface Return extends Located<'return'> {
  readonly value: Expression | undefined;
}

export interface Block extends Located<'block'> {
  readonly body: readonly Statement[];
}

export type Statement = Declare | Evaluate | If | Loop | Jump | Return | Block;
