// What a checker has met: who changes which variable, and where arrays are indexed. The warnings are drawn from it.
import type { Reporter } from '../../source/problems.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import type { Node } from '../../syntax/node.js';
import type { Declared } from '../scope.js';
import { contains, numberOf, rootOf, sumOf, variableOf } from './shapes.js';

export interface Change {
  /** The assignment, declaration or call that makes it. */
  readonly site: Node;
  /** The function that it stands in. */
  readonly owner: object;
  /** `part` is one plain value inside the variable, which leaves every length as it was. */
  readonly extent: 'whole' | 'part' | 'shape';
  /** The variable's new value, or what is added to it. */
  readonly value: Node | number | undefined;
  /** The length of the array that the variable is given. */
  readonly length: Node | number | undefined;
  /** The method that is called on the variable, and may or may not change it. */
  readonly method: object | undefined;
}

export interface Access {
  readonly site: Node;
  readonly array: Node;
  readonly index: Node;
  /** Where the array's type has it. */
  readonly size: number | undefined;
}

export class Journal {
  /** The function that is being checked. The journal itself stands for code outside them. */
  owner: object = this;
  readonly changes = new Map<Declared, Change[]>();
  /** By the variable in the index. */
  readonly accesses = new Map<Declared, Access[]>();
  /** The arrays that are indexed with a plain 0 somewhere. */
  readonly countedFromZero = new Set<Declared | undefined>();
  /** The expressions that give a length, and the array of each. */
  readonly lengths = new Map<Node, Node>();
  readonly parameters = new Set<Declared>();
  /** The functions that print, or call another. */
  readonly outgoing = new Set<object>();
  /** The functions that call themselves. */
  readonly recursive = new Set<object>();
  /** The methods that change their object. */
  readonly mutators = new Set<object>();
  /** The last place that runs other code of the program, that stores into an array, and that ends the program. */
  lastRun: Span | undefined;
  lastStore: Span | undefined;
  lastExit: Span | undefined;
  /** Judgements that need the whole program. They are made only if it has no errors. */
  readonly pending: (() => void)[] = [];

  constructor(
    readonly report: Reporter,
    readonly source: SourceFile,
  ) {}

  /** `value` is the new value of the place, or a number that is added to it. */
  assigns(site: Node, place: Node, value?: Node | number): void {
    const variable = variableOf(place);
    if (variable) this.sets(site, variable, value);
    else this.alters(site, place, 'part');
  }

  sets(site: Node, variable: Declared | undefined, value?: Node | number, length?: Node | number): void {
    if (variable)
      add(this.changes, variable, { site, owner: this.owner, extent: 'whole', value, length, method: undefined });
  }

  /** Something inside a variable changes, or may. */
  alters(site: Node, place: Node, extent: 'part' | 'shape', method?: object): void {
    const variable = variableOf(rootOf(place));
    this.lastStore = site;
    if (variable)
      add(this.changes, variable, { site, owner: this.owner, extent, value: undefined, length: undefined, method });
  }

  indexes(site: Node, array: Node, index: Node, size?: number): void {
    const variable = variableOf(index.kind === 'Name' ? index : sumOf(index).term);
    if (variable) add(this.accesses, variable, { site, array, index, size });
    else if (numberOf(index) === 0) this.countedFromZero.add(variableOf(rootOf(array)));
  }

  measures(site: Node, array: Node): void {
    this.lengths.set(site, array);
  }

  /** A function, a constructor or a destructor of the program runs here. */
  runs(site: Span, callee?: object): void {
    if (callee === this.owner) this.recursive.add(callee);
    this.lastRun = site;
    this.outgoing.add(this.owner);
  }

  /** Whether a method changes its object, and shows that to no one. */
  onlyMutates(method: object): boolean {
    return this.mutators.has(method) && !this.outgoing.has(method);
  }

  exits(site: Span): void {
    this.lastExit = site;
  }
}

function add<T>(lists: Map<Declared, T[]>, variable: Declared, entry: T): void {
  const list = lists.get(variable);
  if (list) list.push(entry);
  else lists.set(variable, [entry]);
}

/** The entries in the statement or function that has just been checked, which are the last of their list. */
export function within<T extends { site: Span }>(span: Span, list: readonly T[] = []): T[] {
  let first = list.length;
  while (first > 0 && contains(span, (list[first - 1] as T).site)) first--;
  return list.slice(first);
}
