import { appends } from '../../ir/intrinsics.js';
import type { Expression, Func, Statement } from '../../ir/nodes.js';
import { type Holder, holderOf, inputsOf } from '../../ir/places.js';
import { mapExpressions, mapOperands, mapStatements, type Rewrite, walk, walkBody } from '../../ir/traverse.js';
import { isAggregate, type Type } from '../../ir/types.js';
import type { Survey } from '../analysis/survey.js';

/**
 * Drops the copy of a list that nothing will change, in the place that it comes from or in any that it goes to. Most
 * texts are such lists. It needs the whole program, and must follow every pass that gives a copy's original away.
 */
export function shareLists(survey: Survey): void {
  if (!survey.program.passesByValue || !survey.some(({ hasCopy }) => hasCopy)) return;
  const flows = new Flows(survey);
  const rewrite: Rewrite = (node) =>
    node.kind === 'copy' && flows.mayShare(node.operand, node) ? rewrite(node.operand) : mapOperands(node, rewrite);
  for (const func of survey.functions) func.body = mapExpressions(func.body, rewrite);
}

/** Where lists stay for a time: a holder, an expression, or the elements of the lists at another station. */
class Station {
  /** Those whose lists come here without being copied. */
  readonly sources: Station[] = [];
  /** Those that may only borrow a list from here, so that they would see it change. */
  readonly borrowers: Station[] = [];
  private inner: Station | undefined;

  get elements(): Station {
    this.inner ??= new Station();
    return this.inner;
  }
}

class Flows {
  private readonly stations = new Map<Holder | Expression, Station>();
  /** Where a list may be changed, there or where it goes next. */
  private readonly changed = new Set<Station>();
  /** Where a list may be changed by the one who has lent it. */
  private readonly loans = new Set<Station>();
  /** Tuples are not followed, so this stands for all their members. */
  private readonly members = new Station();

  constructor(survey: Survey) {
    for (const { variable, value } of survey.program.globals) {
      this.flow(value, this.at(variable));
      walk(value, this.visit);
    }
    for (const func of survey.functions) {
      mapStatements(func.body, (node) => this.statement(node, func));
      walkBody(func.body, this.visit);
    }
    const { changed, loans } = this;
    for (const station of changed) {
      for (const source of station.sources) changed.add(source);
      for (const borrower of station.borrowers) loans.add(borrower);
    }
    for (const station of loans) for (const borrower of station.borrowers) loans.add(borrower);
  }

  /** Whether the original may stand for its copy, down to the innermost lists. */
  mayShare(original: Expression, copy: Expression): boolean {
    let [from, to, type] = [this.of(original), this.of(copy), copy.type];
    for (; type.kind === 'list'; [from, to, type] = [from.elements, to.elements, type.element]) {
      if (this.changed.has(from) || this.loans.has(from) || this.changed.has(to)) return false;
    }
    return !isAggregate(type);
  }

  private at(key: Holder | Expression): Station {
    const station = this.stations.get(key) ?? new Station();
    this.stations.set(key, station);
    return station;
  }

  private of(node: Expression): Station {
    const last = node.kind === 'sequence' ? node.operands.at(-1) : undefined;
    if (last) return this.of(last);
    if (node.kind === 'element') return this.of(node.array).elements;
    if (node.kind === 'field' && node.object.type.kind === 'tuple') return this.members;
    return node.kind === 'assign' ? this.of(node.target) : this.at(holderOf(node) ?? node);
  }

  /** Only a variable can borrow. An element, a field and a result own what they are given. */
  private flow(value: Expression | undefined, target: Station, mayBorrow = false): void {
    if (value?.type.kind !== 'list') return;
    let [from, to, type]: [Station, Station, Type] = [this.of(value), target, value.type];
    for (; type.kind === 'list'; [from, to, type] = [from.elements, to.elements, type.element]) {
      to.sources.push(from);
      if (mayBorrow) from.borrowers.push(to);
    }
  }

  private statement(node: Statement, func: Func): Statement {
    if (node.kind === 'declare') this.flow(node.value, this.at(node.variable), true);
    if (node.kind === 'return') this.flow(node.value, this.at(func));
    return node;
  }

  private takeOver(list: Expression | undefined, result: Expression): void {
    if (list) this.changed.add(this.of(list));
    this.flow(list, this.of(result));
  }

  private readonly visit = (node: Expression): void => {
    switch (node.kind) {
      case 'call':
        for (const [n, input] of inputsOf(node.func).entries()) this.flow(node.operands[n], this.at(input), true);
        break;
      case 'assign':
        if (node.target.kind === 'element') this.changed.add(this.of(node.target.array));
        this.flow(node.value, this.of(node.target), node.target.kind === 'read');
        break;
      case 'conditional':
        for (const value of [node.whenTrue, node.whenFalse]) this.flow(value, this.of(node), true);
        break;
      case 'allocate':
        this.takeOver(node.prefix, node);
        this.flow(node.fill, this.of(node).elements);
        break;
      case 'intrinsic':
        if (appends(node.name)) this.takeOver(node.operands[0], node);
        break;
      case 'construct':
        for (const [n, value] of node.values.entries()) this.flow(value, this.partOf(node, n));
    }
  };

  private partOf(whole: Expression, n: number): Station {
    const field = whole.type.kind === 'record' && whole.type.fields[n];
    return field ? this.at(field) : whole.type.kind === 'tuple' ? this.members : this.of(whole).elements;
  }
}
