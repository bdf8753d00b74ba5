// A program that a topic writes statement by statement, in whichever language.
import type {
  Declaration,
  Definition,
  Expression,
  Program,
  Signature,
  Statement,
  Type,
  Use,
} from '../../dialect/nodes.js';
import { words } from '../../dialect/notation.js';
import type { Portable } from '../../dialect/subject.js';
import * as t from '../../dialect/tree.js';
import { binary, INT, int } from '../../dialect/tree.js';
import { Context, type Style } from '../programs/context.js';
import { define } from '../programs/functions.js';
import { show } from '../programs/variables.js';
import type { Choices } from '../random.js';

export type LoopForm = 'while' | 'do' | 'for' | 'range' | 'repeat';
type Given<P> = { -readonly [N in keyof P]: Use };
export type Callee = (...operands: Expression[]) => Expression;

/** What a test is about, and what writes it. */
export type Topic = readonly [name: string, write: (g: Sketch) => void];

export const only = (holds: boolean | undefined, ...topics: Topic[]) => (holds ? topics : []);

/** Small constants and plain words, of two letters or more because one grammar wants that. */
export function readable({ separator, counters = 'i j k turn' }: Portable): Style {
  return {
    names: {
      variables: words('total count size left right width height base rest high low value'),
      functions: words('compute update combine measure visit'),
      classes: ['Box'],
      fields: ['size'],
    },
    counters: words(counters),
    risks: [0],
    reading: 0,
    longArrays: 0,
    separator: t.text(separator),
    constant(g, type) {
      if (type === t.STRING) return g.pick(words('red green blue north west'));
      return BigInt(type === t.BOOL ? g.between(0, 1) : g.between(1, g.pick([9, 9, 30])));
    },
    idioms: [],
  };
}

export class Sketch extends Context {
  private readonly globals: Declaration[] = [];
  private readonly functions: Definition[] = [];
  /** What `main` must do first. */
  private readonly setup: Statement[] = [];
  private lines: Statement[] = [];

  constructor(
    readonly portable: Portable,
    choices: Choices,
  ) {
    super(portable.dialect, readable(portable), { nextInt: choices.between });
  }

  program(write: (g: Sketch) => void): Program {
    const main = this.body(() => write(this));
    return {
      classes: [],
      implicits: [],
      globals: this.globals,
      functions: this.functions,
      main: [...this.setup, ...main],
    };
  }

  digit = () => int(this.between(2, 9));
  say = (...statements: Statement[]) => void this.lines.push(...statements);
  set = (target: Expression, value: Expression) => this.say(t.set(target, value));
  show = (...values: (Expression | string)[]) =>
    this.say(show(this, ...values.map((value) => (typeof value === 'string' ? t.text(value) : value))));

  /** What `write` says, in the scope at hand. */
  private gather(write: () => void): Statement[] {
    const [outer, lines] = [this.lines, []];
    this.lines = lines;
    write();
    this.lines = outer;
    return lines;
  }

  body = (write: () => void) => this.scoped(() => this.gather(write));

  when(condition: Expression, then: () => void, otherwise?: () => void) {
    this.say(t.when(condition, this.body(then), otherwise && this.body(otherwise)));
  }

  /** Prints the word if the condition holds. */
  tell = (condition: Expression, word: string) => this.when(condition, () => this.show(word));

  /** Whether a declaration can give this value, although the language may want it further up. */
  private takes(value: Expression) {
    const isBare = value.kind === 'build' || (value.kind === 'literal' && !(Number(value.value) < 0));
    if (!this.has('initialisers')) return isBare && this.has('literalInitialisers');
    return this.dialect.declarations === 'anywhere' || (isBare && this.scopes.length <= 2);
  }

  /** A declaration, and the statements that make up for what it cannot say. */
  private declaration(value: Expression, name: string): [Declaration, Statement[]] {
    const variable = { name, type: value.type };
    const items = value.kind === 'build' ? value.operands : undefined;
    if (this.takes(value))
      return [t.declare(variable, value, value.type.kind === 'list' ? int(items?.length ?? 0) : undefined), []];
    const own = t.use(variable);
    return [t.declare(variable), items?.map((item, n) => t.set(t.index(own, int(n)), item)) ?? [t.set(own, value)]];
  }

  local(value: Expression, name = this.fresh()): Use {
    const [declaration, rest] = this.declaration(value, name);
    this.say(...this.add(declaration), ...rest);
    return t.use(declaration.variable);
  }

  global(value: Expression, name = this.fresh()): Use {
    const [declaration, rest] = this.declaration(value, name);
    this.globals.push(declaration);
    this.setup.push(...rest);
    return t.use(declaration.variable);
  }

  /** An array or a list of different digits. */
  digits(length: number): Expression {
    const items = this.shuffled([1, 2, 3, 4, 5, 6, 7, 8, 9]).slice(0, length).map(int);
    return t.build(this.has('lists') ? t.listOf(INT) : t.arrayOf(INT, length), items);
  }

  /** A loop whose counter goes from 1 to `last`. It is raised before the body runs, so `continue` is safe. */
  loop(form: LoopForm, last: Expression, write: (counter: Use) => void) {
    const name = this.counter();
    const declares = form === 'for' && this.has('compound');
    const counts = form === 'for' || form === 'range';
    const counter = counts ? t.use({ name, type: INT }) : this.local(int(0), name);
    if (counts && !declares) this.say(...this.add(t.declare(counter.variable)));
    const body = this.body(() => {
      if (!counts) this.say(t.increase(counter, int(1)));
      write(counter);
    });
    const [start, condition] = [int(1), binary(counter, counts ? '<=' : '<', last)];
    if (form === 'for') this.say({ kind: form, counter, declares, start, condition, stride: int(1), body });
    else if (form === 'range') this.say({ kind: form, counter, start, end: last, down: false, body });
    else this.say(form === 'repeat' ? { kind: form, count: last, body } : { kind: form, condition, body });
  }

  /** The shortest loop that the language has. */
  each = (last: number, write: (counter: Use) => void) =>
    this.loop(this.has('for') ? 'for' : this.has('range') ? 'range' : 'while', int(last), write);

  /**
   * Defines a function, which has an int as its result if `write` gives one. A parameter is a type, or a variable
   * whose name it hides. Where there are no void functions, the result is 0.
   */
  func<const P extends readonly (Type | Use)[]>(
    stem: string,
    parameters: P,
    write: (given: Given<P>, self: Callee) => Expression | undefined,
    { result = INT, plain = false } = {},
  ): Callee {
    const variables = parameters.map((one) =>
      one.kind === 'use' ? { ...one.variable } : { name: this.fresh(), type: one },
    );
    const isVoid = result === t.VOID && this.has('void');
    const signature: Signature = {
      name: this.fresh(stem),
      parameters: variables,
      result: isVoid || result !== t.VOID ? result : INT,
      plain,
    };
    const callee: Callee = (...operands) => t.call(signature, operands);
    const body = () => {
      const value = write(variables.map(t.use) as Given<P>, callee);
      if (!isVoid) this.say(t.leave(value ?? int(0)));
    };
    this.functions.push(
      this.with({ scopes: [this.scopes[0]] }, () => define(this, signature, [], () => this.gather(body))),
    );
    return callee;
  }

  /** Defines a function that is called for its effect, and gives what calls it. */
  procedure<const P extends readonly (Type | Use)[]>(
    stem: string,
    parameters: P,
    write: (given: Given<P>, self: (...operands: Expression[]) => void) => void,
  ) {
    const calling =
      (callee: Callee) =>
      (...operands: Expression[]) =>
        this.say(t.perform(callee(...operands)));
    return calling(this.func(stem, parameters, (given, self) => void write(given, calling(self)), { result: t.VOID }));
  }
}
