// What the generator knows at one point of a program, and its source of choices.
import { declare, set, use } from '../tree.js';

/** Some are awkward in JavaScript, and some look like names that a compiler makes up. */
const NAMES =
  'a b c k m n s t x y z i j t1 x2 tmp loop result eval await this name undefined arguments constructor'.split(' ');

export class Context {
  /** Innermost last. Each has its `variables`, and the `declarations` that must stand at its start. */
  scopes = [];
  taken = new Set();
  /** The signatures that may be called, and the aggregate types that the program uses. */
  callable = [];
  aggregates = [];
  /** The signature of the function at hand. */
  current = undefined;
  /** Variables that must keep their value, or a loop would not end. */
  locked = [];
  /** `{ variable, below?, list? }`: the variable is a valid index below that length, or of that list. */
  indices = [];
  /** The kinds of jump that may leave the loop at hand. */
  jumps = [];
  /** How many times the statement at hand may run in one call. */
  rounds = 1;
  /** Expressions have no effects. */
  pure = false;
  /** Nothing but arithmetic on scalar variables, and calls of functions that are as plain. */
  plain = false;
  /** Whether a declaration in the scope at hand may hide an outer name. */
  hides = true;
  /** A name that must not be used, as it is being declared. */
  hidden = undefined;

  constructor(dialect, random) {
    this.dialect = dialect;
    this.random = random;
    // Each program has its own temper, so that rare things meet more often than they would by chance.
    this.risk = this.pick([0, 0, 0.02, 0.06, 0.2]);
    this.extremes = this.pick([0.02, 0.15, 0.4]);
    this.reads = dialect.inputs.length > 0 && this.chance(0.25);
    this.tastes = new Map();
  }

  has = (feature) => this.dialect.has(feature);
  between = (low, high) => this.random.nextInt(low, high);
  chance = (probability) => this.between(0, 9999) < probability * 10_000;
  pick = (items) => items[this.between(0, Math.max(items.length - 1, 0))];
  times = (low, high, make) => Array.from({ length: this.between(low, high) }, (_, position) => make(position));
  /** Whether to make a mistake that may end the program. */
  slips = (boldness = 1) => this.chance(this.risk * boldness);

  /** Runs one of `[weight, make]`, and others in turn while they give nothing. A false weight rules one out. */
  choose(...options) {
    const open = options.filter(([weight]) => weight);
    while (open.length > 0) {
      let ticket = this.between(1, Math.ceil(open.reduce((sum, [weight]) => sum + weight * 100, 0)));
      const position = open.findIndex(([weight]) => {
        ticket -= weight * 100;
        return ticket < 1;
      });
      const made = open.splice(position, 1)[0][1]();
      if (made !== undefined) return made;
    }
  }

  /** A factor for the weight of something, which holds for the whole program. */
  taste(topic) {
    if (!this.tastes.has(topic)) this.tastes.set(topic, this.pick([0.1, 1, 1, 4]));
    return this.tastes.get(topic);
  }

  /** Runs `make` with some fields changed. */
  with(changes, make) {
    const saved = Object.fromEntries(Object.keys(changes).map((key) => [key, this[key]]));
    Object.assign(this, changes);
    const made = make();
    Object.assign(this, saved);
    return made;
  }

  /** The statements of `make`, in a new scope that starts with these variables. */
  scoped(make, variables = []) {
    const scope = { variables: [...variables], declarations: [] };
    const statements = this.with({ scopes: [...this.scopes, scope], hides: true }, make);
    return [...scope.declarations, ...statements];
  }

  /** The variables that their names lead to, outermost first. */
  visible() {
    const byName = new Map(this.scopes.flatMap(({ variables }) => variables.map((found) => [found.name, found])));
    byName.delete(this.hidden);
    return [...byName.values()];
  }

  /** What is locked, and those of the nodes that are variables. */
  lockedWith(...nodes) {
    return [...this.locked, ...nodes.flatMap(({ variable }) => variable ?? [])];
  }

  /** A variable with a `below` holds only indices below that, so not just any value may be put in it. */
  writable(variable) {
    return !variable.below && !this.locked.includes(variable);
  }

  /** A name that the program does not have yet. */
  fresh(stem = this.pick(NAMES)) {
    let name = stem;
    for (let number = 2; this.taken.has(name); number++) name = stem + number;
    this.taken.add(name);
    return name;
  }

  /** A fresh name, or one that hides a variable of an outer scope. */
  name(siblings = this.scopes.at(-1).variables) {
    const outer = this.has('hidesLocals') ? this.visible() : this.scopes[0].variables;
    const others = this.has('hidesLocals') ? siblings : this.scopes.slice(1).flatMap(({ variables }) => variables);
    const needed = [...siblings, ...others, ...this.locked];
    const free = outer.filter(({ name }) => !needed.some((variable) => variable.name === name));
    return this.hides && this.has('hidesGlobals') && free.length > 0 && this.chance(0.3)
      ? this.pick(free).name
      : this.fresh();
  }

  /** Makes a declaration visible. Gives the statements to put in place, as the language may want it further up. */
  add(declaration) {
    const { declarations } = this.dialect;
    const host = declarations === 'function' ? this.scopes[1] : this.scopes.at(-1);
    const keeper = this.has('functionScope') && !declaration.size ? this.scopes[1] : host;
    keeper.variables.push(declaration.variable);
    if (declarations === 'anywhere') return [declaration];
    host.declarations.push(declaration);
    return [];
  }

  /** A new variable that is given a value here: its use, and the statements that do so. */
  temporary(type, value, stem) {
    const variable = { name: this.fresh(stem), type };
    if (this.has('initialisers') && this.dialect.declarations === 'anywhere') {
      return [use(variable), this.add(declare(variable, value))];
    }
    return [use(variable), [...this.add(declare(variable)), set(use(variable), value)]];
  }
}
