// Alias analysis and escape analysis of a whole program, from one graph of the ways in which aggregates flow.

import { changedBy } from '../ir/inert.js';
import { INTRINSICS } from '../ir/intrinsics.js';
import type { Expression, Variable } from '../ir/nodes.js';
import { type Holder, holderOf, inputsOf, lastOf, wholeOf } from '../ir/places.js';
import { mapStatements, walk, walkBody } from '../ir/traverse.js';
import { isAggregate, isIndexed, type Type } from '../ir/types.js';
import type { CallGraph } from './call-graph.js';

/** Where values stay for a time: a variable, a field, a result, an expression, or the parts of another location's values. */
export class Location {
  /** The locations whose aggregates come here without being copied. */
  readonly sources: Location[] = [];
  /** The variables that an aggregate from here goes to. They may only borrow it, and would then see it change. */
  readonly borrowers: Location[] = [];
  readonly parts: Location[] = [];
  private parent: Location | undefined;

  /** Its alias class: the one that stands for all the locations that may hold the same values, or copies of them. */
  get leader(): Location {
    let leader: Location = this;
    while (leader.parent) leader = leader.parent;
    if (leader !== this) this.parent = leader;
    return leader;
  }

  /** A tuple's member, or with 0 the elements of a list. */
  part(index = 0): Location {
    const part = this.parts[index] ?? new Location();
    this.parts[index] = part;
    return part;
  }

  unite(other: Location): void {
    if (other.leader !== this.leader) other.leader.parent = this.leader;
  }
}

/**
 * How a value reaches a location. It is `copied`, `lent` to a parameter or a temporary for the time of one expression,
 * `bound` to another variable, or `stored` in an element, a field or a result, which then owns it.
 */
type Flow = 'copied' | 'lent' | 'bound' | 'stored';

/** A record's fields are locations of their own, shared by all the records of its type. */
function partsOf(type: Type): readonly Type[] {
  return isIndexed(type) ? [type.element] : type.kind === 'tuple' ? type.members : [];
}

export class Aliases {
  private readonly locations = new Map<Holder | Expression, Location>();
  /** Where an aggregate may be changed, there or where it goes next. */
  private readonly changed = new Set<Location>();
  /** Where an aggregate may be changed by the one who has lent it. */
  private readonly borrowed = new Set<Location>();
  private readonly escaping = new Set<Location>();

  constructor({ program, functions }: CallGraph) {
    for (const { variable, value } of program.globals) {
      this.flow(value, this.at(variable), 'bound');
      walk(value, this.visit);
    }
    for (const func of functions) {
      mapStatements(func.body, (node) => {
        if (node.kind === 'declare') this.flow(node.value, this.at(node.variable), 'bound');
        if (node.kind === 'return') this.flow(node.value, this.at(func), 'stored');
        return node;
      });
      walkBody(func.body, this.visit);
    }
    const { changed, borrowed, escaping } = this;
    for (const set of [changed, escaping]) for (const { sources } of set) for (const source of sources) set.add(source);
    for (const set of [changed, borrowed])
      for (const { borrowers } of set) for (const other of borrowers) borrowed.add(other);
  }

  at(key: Holder | Expression): Location {
    const location = this.locations.get(key) ?? new Location();
    this.locations.set(key, location);
    return location;
  }

  /** Pairs the alias classes of the holders' parts with those that an earlier state of the program had. */
  *correspondingTo(earlier: Aliases): Iterable<[Location, Location]> {
    for (const [key, location] of this.locations) {
      const before = 'kind' in key ? undefined : earlier.locations.get(key);
      for (
        let [own, old] = [location.parts[0], before?.parts[0]];
        own && old;
        [own, old] = [own.parts[0], old.parts[0]]
      )
        yield [own.leader, old.leader];
    }
  }

  /** Where the node's value is. */
  of(node: Expression): Location {
    switch (node.kind) {
      case 'element':
        return this.of(node.array).part();
      case 'field':
        return this.partOf(node.object, node.index);
      case 'assign':
        return this.of(node.target);
      case 'sequence':
        return this.of(lastOf(node));
      case 'allocate':
        return node.prefix ? this.of(node.prefix) : this.at(node);
      case 'intrinsic': {
        const [{ result }, [first]] = [INTRINSICS[node.name], node.operands];
        if (!first || typeof result !== 'string') return this.at(node);
        return result === 'same' ? this.of(first) : this.of(first).part();
      }
      default:
        return this.at(holderOf(node) ?? node);
    }
  }

  /** Of a record's field, a tuple's member, or a list's elements. */
  partOf(whole: Expression, index = 0): Location {
    const { type } = whole;
    const field = type.kind === 'record' && type.fields[index];
    return field ? this.at(field) : this.of(whole).part(type.kind === 'tuple' ? index : 0);
  }

  /** Whether nothing changes the node's aggregate or a part of it, here or wherever it goes without being copied. */
  isImmutable(node: Expression): boolean {
    return !this.anywhere(this.of(node), node.type, (part) => this.changed.has(part) || this.borrowed.has(part));
  }

  /** Whether anything else may keep the variable's aggregate, or a part of it, for longer than one expression. */
  escapes(variable: Variable): boolean {
    return this.anywhere(this.at(variable), variable.type, (part) => this.escaping.has(part));
  }

  /** What happens to a record is not followed, so the test is taken to hold of one. */
  private anywhere(location: Location, type: Type, test: (part: Location) => boolean): boolean {
    if (!isAggregate(type)) return false;
    return (
      type.kind === 'record' ||
      test(location) ||
      partsOf(type).some((part, n) => this.anywhere(location.part(n), part, test))
    );
  }

  private flow(value: Expression | undefined, target: Location, how: Flow): void {
    if (value && isAggregate(value.type)) this.link(this.of(value), target, value.type, how);
  }

  private link(from: Location, to: Location, type: Type, how: Flow): void {
    if (from === to) return;
    to.unite(from);
    if (how !== 'copied' && isAggregate(type)) {
      to.sources.push(from);
      if (how !== 'stored') from.borrowers.push(to);
      if (how !== 'lent') this.escaping.add(from);
    }
    for (const [n, part] of partsOf(type).entries()) this.link(from.part(n), to.part(n), part, how);
  }

  private readonly visit = (node: Expression): void => {
    const list = changedBy(node);
    if (list) this.changed.add(this.of(list));
    switch (node.kind) {
      case 'assign': {
        const { target } = node;
        const whole = wholeOf(target);
        if (whole) this.changed.add(this.of(whole));
        const how = target.kind !== 'read' ? 'stored' : target.variable.storage === 'temporary' ? 'lent' : 'bound';
        this.flow(node.value, this.of(target), how);
        break;
      }
      case 'call':
        for (const [n, input] of inputsOf(node.func).entries()) this.flow(node.operands[n], this.at(input), 'lent');
        break;
      case 'conditional':
        for (const value of [node.whenTrue, node.whenFalse]) this.flow(value, this.at(node), 'lent');
        break;
      case 'copy':
        this.flow(node.operand, this.at(node), 'copied');
        break;
      // Lists that are compared must hold equal numbers alike.
      case 'compare':
        if (isAggregate(node.left.type)) this.flow(node.right, this.of(node.left), 'copied');
        break;
      case 'allocate':
        if (node.reuses) this.changed.add(this.partOf(node));
        this.flow(node.fill, this.partOf(node), 'stored');
        break;
      case 'construct':
        for (const [n, value] of node.values.entries()) this.flow(value, this.partOf(node, n), 'stored');
    }
  };
}
