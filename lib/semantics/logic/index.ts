// Warnings of slips of logic. A checker notes what it meets here, and says when a loop or a function is complete.
import type { Fix } from '../../source/diagnostic.js';
import type { Node } from '../../syntax/node.js';
import type { Declared } from '../scope.js';
import { Amounts } from './amounts.js';
import { warnOfIntDivision, warnOfNextValue, warnOfPower } from './arithmetic.js';
import { countOf, warnOfOverrun } from './bounds.js';
import { warnOfLostChange } from './copies.js';
import { warnIfEndless } from './endless.js';
import { Journal, within } from './journal.js';
import { numberOf, type Operation, variableOf } from './shapes.js';

export class Logic extends Journal {
  private readonly amounts = new Amounts(this);
  /** The functions that use `&` or `|`. */
  private readonly bitwise = new Set<object>();

  /** A loop has been checked. `body` is given if the condition is tested before each round. */
  loop(node: Node, condition: Node, body?: Node): void {
    warnIfEndless(this, node, body ? { start: condition.start, end: node.end } : node, condition);
    const count = body && countOf(this, node, condition, body);
    if (count) warnOfOverrun(this, this.amounts, count);
  }

  /** A loop has been checked that counts by 1 or -1 from `first` to `last`, and includes both. */
  range(loop: Node, body: Node, place: Node, first: Node, last: Node, step: number): void {
    const counter = variableOf(place);
    if (!counter || within(body, this.changes.get(counter)).length > 0) return;
    const count = { loop, counter, step, first, bound: last, isInclusive: true, test: undefined, stepping: undefined };
    warnOfOverrun(this, this.amounts, count);
  }

  /** A loop adds `step` to its counter after each round. */
  steps(counter: Node, step: Node): void {
    const amount = numberOf(step);
    if (amount !== 0) this.assigns(step, counter, amount);
    if (amount === undefined) this.pending.push(() => warnOfNextValue(this, counter, step));
  }

  /** A function has been checked. See `warnOfLostChange`. */
  function(node: Node, parameters: readonly Declared[], copies = parameters, isIdle = () => false): void {
    for (const parameter of parameters) this.parameters.add(parameter);
    warnOfLostChange(this, node, copies, isIdle);
  }

  /** An int becomes a float. See `warnOfIntDivision`. */
  widens(node: Node, exactly: (division: Operation) => Fix<number> | undefined): void {
    if (node.kind === 'Binary' || node.kind === 'Group' || node.kind === 'Unary')
      this.pending.push(() => warnOfIntDivision(this, node, exactly));
  }

  /** `node` is a `&`, `|` or `^` of bits. */
  combinesBits(node: Operation): void {
    const { owner } = this;
    if (node.operator !== '^') this.bitwise.add(owner);
    else this.pending.push(() => this.bitwise.has(owner) || warnOfPower(this, node));
  }

  finish(): void {
    for (const judge of this.pending) judge();
  }
}
