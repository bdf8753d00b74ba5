// A plain evaluator of the program tree, written from the languages' rules. It uses nothing of the compiler.
import { BOOL, CHAR, FLOAT, INT, VOID } from '#lib/dialect/tree.js';
import { callingBack } from '../calls-back.js';
import { cell, EXPRESSIONS } from './expressions.js';
import { STATEMENTS } from './statements.js';
import { Streams } from './streams.js';
import { coerce, copy, Ending, exit, fail, isTrue, operate } from './values.js';

const MAX_WORK = 500_000;
const MAX_DEPTH = 120;

class Undecided extends Error {}

class Machine {
  globals = new Map();
  locals = this.globals;
  steps = 0;
  /** A constructor that only stores its arguments may count as a step or not. */
  stepsAreOpen = false;
  work = 0;
  depth = 0;
  /** The innermost expression that is being evaluated, if the statement at hand is in one. */
  atHand = undefined;
  /** What a host does as each line of the program's own ends. */
  afterLine = () => {};

  constructor(dialect, program, stdin, maxSteps, host) {
    Object.assign(this, { dialect, program, maxSteps, host, streams: new Streams(dialect, stdin) });
  }

  run() {
    const { globals, main } = this.program;
    for (const declaration of globals) STATEMENTS.declare(this, declaration);
    if (this.dialect.has('mainFunction')) this.step();
    this.locals = new Map();
    exit(this.coerce(this.block(main)?.value ?? 0n, INT));
  }

  step() {
    if (++this.steps <= this.maxSteps) return;
    if (this.stepsAreOpen) throw new Undecided();
    fail('step-limit');
  }

  /** What the rest of an output statement shows of a host's changes is left open. */
  lineEnded(isLast) {
    if (!isLast && this.host?.callsBack.length > 0) throw new Undecided();
    this.afterLine();
  }

  spend(work) {
    this.work += work;
    if (this.work > MAX_WORK || this.depth > MAX_DEPTH) throw new Undecided();
  }

  coerce = (value, type) => coerce(this.dialect, value, type);
  operate = (left, operator, right) => operate(this.dialect, left, operator, right);
  holds = (node) => isTrue(this.value(node));
  values = (nodes) => nodes.map((node) => this.value(node));

  value(node) {
    this.spend(1);
    const outer = this.atHand;
    this.atHand = node;
    const value = EXPRESSIONS[node.kind](this, node);
    this.atHand = outer;
    return value;
  }

  /** Where aggregates are values, every reading of one makes a copy. */
  own(value) {
    if (!Array.isArray(value) || !this.dialect.has('values')) return value;
    this.spend(value.length);
    return copy(value);
  }

  bind(variable, value) {
    this.locals.set(variable, cell(value));
  }

  cellOf(variable) {
    if (this.globals.has(variable)) return this.globals.get(variable);
    // A variable that belongs to its whole function may be read although its declaration was passed by.
    if (!this.locals.has(variable)) this.bind(variable, this.initial(variable.type));
    return this.locals.get(variable);
  }

  /** The value of a variable that was given none. */
  initial(type) {
    if (type === FLOAT) return 0;
    if (type === CHAR) return this.dialect.defaultChar ?? 0n;
    if (type === INT || type === BOOL) return 0n;
    if (type.kind === 'tuple') return type.members.map((member) => this.initial(member));
    if (type.kind !== 'class') return Array.from({ length: type.length ?? 0 }, () => this.initial(type.element));
    const maker = this.special(type, 'constructor');
    return this.create(type, maker?.parameters.length === 0 ? maker : undefined, []);
  }

  special(type, role) {
    return this.program.functions.find(({ signature }) => signature.owner === type && signature.role === role)
      ?.signature;
  }

  /** The constructor's step comes before the fields' initialisers. */
  create(type, maker, values) {
    if (maker) {
      this.stepsAreOpen ||= maker.stores || (values.length === 0 && this.bodyOf(maker).length === 0);
      this.step();
    }
    const me = cell(type.fields.map((field) => (field.value ? this.value(field.value) : this.initial(field.type))));
    if (maker) this.invoke(maker, values, me);
    return me.get();
  }

  bodyOf(signature) {
    return this.program.functions.find((func) => func.signature === signature).body;
  }

  invoke(signature, values, me) {
    const caller = this.locals;
    if (signature.role !== 'constructor') this.step();
    if (signature.runaway) fail('stack-overflow');
    this.depth++;
    this.locals = new Map(me && [[signature.me, me]]);
    for (const [position, parameter] of signature.parameters.entries()) {
      this.bind(parameter, this.coerce(values[position], parameter.type));
    }
    this.block(this.program.implicits);
    const { result } = signature;
    const fallBack = () => {
      if (result === VOID) return { kind: 'return' };
      return this.dialect.has('missingResultFails')
        ? fail('missing-result')
        : { kind: 'return', value: this.initial(result) };
    };
    const { value } = this.block(this.bodyOf(signature), fallBack);
    this.locals = caller;
    this.depth--;
    return this.coerce(value, result);
  }

  /** Gives the jump that leaves the block, or that of `atEnd`. Destructors run after either. */
  block(statements, atEnd) {
    const objects = [];
    const outer = this.atHand;
    this.atHand = undefined;
    let jump;
    for (const statement of statements) {
      if (statement === this.host?.from) this.afterLine = callingBack(this.host.callsBack, (call) => this.value(call));
      jump = STATEMENTS[statement.kind](this, statement);
      if (jump) break;
      if (statement.variable?.type.kind === 'class') objects.unshift(statement.variable);
    }
    jump ??= atEnd?.();
    for (const object of objects) {
      const destructor = this.special(object.type, 'destructor');
      if (destructor) this.invoke(destructor, [], this.cellOf(object));
    }
    this.atHand = outer;
    return jump;
  }
}

/**
 * `{ stdout, exitCode, error, culprit }`, where the last is the expression that failed, if one did.
 * There is none if the program needs too much time, memory or stack to be worth it, or if
 * it shows something that its language leaves open, such as whether a plain constructor counts as a step.
 * A `host` makes its `callsBack` once the statement `from` is reached.
 */
export function evaluate(dialect, program, stdin, maxSteps, host) {
  const machine = new Machine(dialect, program, stdin, maxSteps, host);
  try {
    machine.run();
  } catch (thrown) {
    if (thrown instanceof Ending) return { stdout: machine.streams.stdout, ...thrown, culprit: machine.atHand };
    if (!(thrown instanceof Undecided)) throw thrown;
  }
}
