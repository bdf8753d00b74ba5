// Ints as far as they are known without running: a constant, or one unknown quantity plus a constant.
import type { Node } from '../../syntax/node.js';
import type { Declared } from '../scope.js';
import type { Change, Journal } from './journal.js';
import { numberOf, rootOf, sumOf, variableOf } from './shapes.js';

export interface Amount {
  /** Names the unknown quantity, and is empty for a constant. */
  readonly base: string;
  readonly offset: number;
}

/** How many variables are followed to their values. */
const DEPTH = 6;

export function plus(amount: Amount | undefined, offset: number): Amount | undefined {
  return amount && { base: amount.base, offset: amount.offset + offset };
}

/** `a - b`, if that is a constant. */
export function difference(a: Amount | undefined, b: Amount | undefined): number | undefined {
  return a && b && a.base === b.base ? a.offset - b.offset : undefined;
}

/** Works on a complete journal. */
export class Amounts {
  private readonly reshapings = new Map<Declared, Change[]>();

  constructor(private readonly journal: Journal) {}

  /** At a `depth` above 0 the node was evaluated some time ago, so only what never changes may stand in it. */
  of(node: Node | number, depth = 0): Amount | undefined {
    const constant = typeof node === 'number' ? node : numberOf(node);
    if (constant !== undefined) return { base: '', offset: constant };
    if (typeof node === 'number' || depth > DEPTH) return undefined;
    const { term, offset } = sumOf(node);
    if (offset !== 0) return plus(this.of(term, depth + 1), offset) ?? plus(this.measured(term, depth), offset);
    const variable = variableOf(term);
    if (!variable) return this.measured(term, depth);
    const only = this.onlyChange(variable, term);
    if (only === undefined) return undefined;
    const value = only && typeof only.value === 'object' ? this.of(only.value, depth + 1) : undefined;
    return value ?? { base: `${variable.name} ${variable.declaration?.start}`, offset: 0 };
  }

  lengthOf(array: Node, depth = 0): Amount | undefined {
    const root = variableOf(rootOf(array));
    const only = root && this.onlyChange(root, array);
    if (!root || (only === undefined && depth > 0)) return undefined;
    const known = only?.length !== undefined && variableOf(array) ? this.of(only.length, depth + 1) : undefined;
    return known ?? { base: `length ${this.journal.source.slice(array)} ${root.declaration?.start}`, offset: 0 };
  }

  /** Whether another function than `owner` may change the array's length. */
  isReshapedOutside(array: Node, owner: object): boolean {
    const root = variableOf(rootOf(array));
    const changes = root ? this.reshapingsOf(root) : [];
    return changes.some((change) => change.owner !== owner && change.owner !== this.journal);
  }

  private reshapingsOf(variable: Declared): Change[] {
    let changes = this.reshapings.get(variable);
    changes ??= this.journal.changes.get(variable)?.filter(({ extent }) => extent !== 'part') ?? [];
    this.reshapings.set(variable, changes);
    return changes;
  }

  private measured(node: Node, depth: number): Amount | undefined {
    const array = this.journal.lengths.get(node);
    return array && this.lengthOf(array, depth);
  }

  /** What gave a variable its value for good before `use`: null for a caller, and nothing if it changes again. */
  private onlyChange(variable: Declared, use: Node): Change | null | undefined {
    const changes = this.reshapingsOf(variable);
    const [first] = changes;
    if (this.journal.parameters.has(variable)) return first ? undefined : null;
    return first?.extent === 'whole' && changes.length === 1 && first.site.end <= use.start ? first : undefined;
  }
}
