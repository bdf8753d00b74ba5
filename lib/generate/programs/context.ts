// What the generator knows at one point of a program, and its source of choices.
import type { Dialect, Feature } from '../../dialect/dialect.js';
import type {
  Declaration,
  Expression,
  Scalar,
  Signature,
  Statement,
  Type,
  Use,
  Variable,
} from '../../dialect/nodes.js';
import { certain, type Some } from '../../dialect/notation.js';
import { declare, set, use, VOID, variableOf } from '../../dialect/tree.js';
import { Choices, type Option, type Random } from '../random.js';

/** Gives statements, or nothing where it does not apply. `more()` gives a few arbitrary ones. */
export type Idiom = (g: Context, more: () => Statement[]) => Statement[] | undefined;

/** What programs are made for: the words, constants and shapes that are added to the generator's own. */
export interface Style {
  readonly names: Readonly<Record<'variables' | 'functions' | 'classes' | 'fields', Some<string>>>;
  /** The names of loops' variables, in turn. */
  readonly counters?: Some<string>;
  /** A program has one of these as its chance of making a mistake, where it could. */
  readonly risks: Some<number>;
  /** The chance that a program reads input, and that an array is long. */
  readonly reading: number;
  readonly longArrays: number;
  /** What is printed after a value. */
  readonly separator: Expression;
  constant(g: Context, type: Type): Scalar;
  readonly idioms: readonly (readonly [weight: number, Idiom])[];
  /** Further kinds of function, and further bodies for the function at hand. */
  signatures?(g: Context): Option<Signature>[];
  bodies?(g: Context): Option<Statement[]>[];
  /** Further ways to go on in a recursive function, where `again()` is its call. */
  recursions?(g: Context, again: () => Expression): Option<Statement[]>[];
  /** Statements that print an int in a more telling way. */
  reveal?(g: Context, value: Expression): Statement[];
}

export interface Scope {
  variables: Variable[];
  /** Those that must stand at its start. */
  readonly declarations: Declaration[];
}

/** The variable is a valid index below that length, or of that list. */
interface Index {
  readonly variable: Variable;
  readonly below?: number;
  readonly list?: Variable;
}

export const scopeOf = (variables: readonly Variable[] = []): Scope => ({
  variables: [...variables],
  declarations: [],
});

export class Context extends Choices {
  /** Innermost last. */
  scopes: Some<Scope> = [scopeOf()];
  readonly taken = new Set<string>();
  /** The signatures that may be called, and the aggregate types that the program uses. */
  callable: Signature[] = [];
  aggregates: Type[] = [];
  /** The signature of the function at hand. */
  current: Signature = { name: 'main', parameters: [], result: VOID };
  /** Variables that must keep their value, or a loop would not end. */
  locked: readonly Variable[] = [];
  indices: readonly Index[] = [];
  /** The kinds of jump that may leave the loop at hand. */
  jumps: readonly ('break' | 'continue')[] = [];
  /** How many times the statement at hand may run in one call. */
  rounds = 1;
  /** Expressions have no effects. */
  pure = false;
  /** Nothing but arithmetic on scalar variables, and calls of functions that are as plain. */
  plain = false;
  /** Whether a declaration in the scope at hand may hide an outer name. */
  hides = true;
  /** A name that must not be used, as it is being declared. */
  hidden?: string;
  // Each program has its own temper, so that rare things meet more often than they would by chance.
  risk: number;
  readonly reads: boolean;
  private readonly tastes = new Map<unknown, number>();

  constructor(
    readonly dialect: Dialect,
    readonly style: Style,
    random: Random,
  ) {
    super(random);
    this.risk = this.pick(style.risks);
    this.reads = dialect.inputs.length > 0 && this.chance(style.reading);
  }

  has = (feature: Feature) => this.dialect.has(feature);
  /** Whether to make a mistake that may end the program. */
  slips = (boldness = 1) => this.chance(this.risk * boldness);
  /** Those of the jumps that the language has. */
  able = (...jumps: ('break' | 'continue')[]) => jumps.filter(this.has);

  get scope() {
    return certain(this.scopes.at(-1));
  }

  /** A factor for the weight of something, which holds for the whole program. */
  taste(topic: unknown, factors: Some<number> = [0.1, 1, 1, 4]) {
    const factor = this.tastes.get(topic) ?? this.pick(factors);
    this.tastes.set(topic, factor);
    return factor;
  }

  /** Runs `make` with some fields changed. */
  with<T>(changes: Partial<Context>, make: () => T): T {
    const saved = Object.fromEntries(Object.keys(changes).map((key) => [key, Reflect.get(this, key)]));
    Object.assign(this, changes);
    const made = make();
    Object.assign(this, saved);
    return made;
  }

  /** The statements of `make`, in a new scope that starts with these variables. */
  scoped(make: () => Statement[], variables: readonly Variable[] = []): Statement[] {
    const scope = scopeOf(variables);
    const statements = this.with({ scopes: [...this.scopes, scope], hides: true }, make);
    return [...scope.declarations, ...statements];
  }

  /** The variables that their names lead to, outermost first. */
  visible() {
    const all = this.scopes.flatMap(({ variables }) => variables);
    return [...new Map(all.map((found) => [found.name, found])).values()].filter(({ name }) => name !== this.hidden);
  }

  /** What is locked, and those of the nodes that are variables. */
  lockedWith(...nodes: Expression[]) {
    return [...this.locked, ...nodes.flatMap((node) => variableOf(node) ?? [])];
  }

  /** A variable with a `below` holds only indices below that, so not just any value may be put in it. */
  writable(variable: Variable) {
    return !variable.below && !this.locked.includes(variable);
  }

  /** A name that the program does not have yet. */
  fresh(stem = this.pick(this.style.names.variables)) {
    let name = stem;
    for (let number = 2; this.taken.has(name); number++) name = stem + number;
    this.taken.add(name);
    return name;
  }

  /** A name for the variable of a loop. */
  counter() {
    const { counters = ['i'] } = this.style;
    return this.fresh(counters.find((name) => !this.taken.has(name)) ?? counters[0]);
  }

  /** A fresh name, or one that hides a variable of an outer scope. */
  name(siblings: readonly Variable[] = this.scope.variables) {
    const outer = this.has('hidesLocals') ? this.visible() : this.scopes[0].variables;
    const others = this.has('hidesLocals') ? siblings : this.scopes.slice(1).flatMap(({ variables }) => variables);
    const needed = [...siblings, ...others, ...this.locked];
    const free = outer.filter(({ name }) => !needed.some((variable) => variable.name === name));
    const hides = this.hides && this.has('hidesGlobals') && this.chance(0.3);
    return (hides && this.pick(free)?.name) || this.fresh();
  }

  /** Makes a declaration visible. Gives the statements to put in place, as the language may want it further up. */
  add(declaration: Declaration): Statement[] {
    const { declarations } = this.dialect;
    const outermost = certain(this.scopes[1]);
    const host = declarations === 'function' ? outermost : this.scope;
    const keeper = this.has('functionScope') && !declaration.size ? outermost : host;
    keeper.variables.push(declaration.variable);
    if (declarations === 'anywhere') return [declaration];
    host.declarations.push(declaration);
    return [];
  }

  /** A new variable that is given a value here: its use, and the statements that do so. */
  temporary(type: Type, value: Expression, stem?: string): [Use, Statement[]] {
    const variable = { name: this.fresh(stem), type };
    if (this.has('initialisers') && this.dialect.declarations === 'anywhere') {
      return [use(variable), this.add(declare(variable, value))];
    }
    return [use(variable), [...this.add(declare(variable)), set(use(variable), value)]];
  }
}
