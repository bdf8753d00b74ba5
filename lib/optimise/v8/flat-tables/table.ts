import * as b from '../../../ir/build.js';
import { INT32 } from '../../../ir/intervals.js';
import { countedBy, lengthLimit } from '../../../ir/limits.js';
import type { Allocate, Declare, Element, Expression, Read, Statement, Variable } from '../../../ir/nodes.js';
import { I64, isAggregate, isWide } from '../../../ir/types.js';
import { declareRoomy, stretch } from '../roomy.js';

const SMALL = { left: INT32, right: INT32, result: INT32 };

/** The row that a new list is filled with, if that is a new list of zeros whose length does not change meanwhile. */
export function rowOf(value: Expression): Allocate | undefined {
  if (value.kind !== 'allocate' || value.prefix || countedBy(value).kind !== 'list') return undefined;
  const row = value.fill;
  if (row.kind !== 'allocate' || row.prefix || row.at !== value.at) return undefined;
  const { length, fill } = row;
  const isSteady = length.kind === 'constant' || (length.kind === 'read' && !isWide(length.type));
  return isSteady && fill.kind === 'constant' && !isAggregate(fill.type) && fill.unset ? row : undefined;
}

/** One list of lists as its cells, row after row, and two lengths. */
export class Table {
  readonly height: Expression;
  readonly width: Expression;
  readonly globals: Declare[] = [];
  private readonly cells: Read;

  constructor(
    variable: Variable,
    private readonly whole: Allocate,
    private readonly row: Allocate,
    private readonly isReused: boolean,
    private readonly isGlobal: boolean,
  ) {
    const { name, storage, late } = variable;
    const side = (suffix: string): Read => {
      const own = b.variable(`${name}_${suffix}`, I64, isGlobal ? 'global' : 'local');
      if (isGlobal) this.globals.push(b.declare(own, b.i64(0), 0));
      return b.read(own);
    };
    // A global may be seen before it is made, and has no rows then.
    this.height = whole.length.kind === 'constant' && (late || !isGlobal) ? whole.length : side('height');
    this.width = row.length.kind === 'constant' ? row.length : side('width');
    this.cells = b.read(b.variable(name, row.type, isReused ? 'global' : storage));
    if (isReused) this.globals.push(declareRoomy(this.cells.variable, row.type));
    else if (isGlobal) this.globals.push(b.declare(this.cells.variable, this.fresh(b.i64(0)), 0));
  }

  /** The statements that make the table. One that is reused has the cells of the one before. */
  make(height: Expression, at: number): Statement[] {
    const { cells, row } = this;
    const set = (place: Expression, value: Expression) =>
      place.kind !== 'read'
        ? []
        : [this.isGlobal ? b.set(place.variable, value, at) : b.declare(place.variable, value, at)];
    const sides = [...set(this.height, height), ...set(this.width, row.length)];
    if (this.isReused) return [...sides, b.evaluate(stretch(cells, b.i64(0), this.count(), row), at)];
    return [...sides, ...set(cells, this.fresh(this.count()))];
  }

  /** The index of a row, with its check. */
  rowIndex({ checked, at }: Element, index: Expression): Expression {
    return checked ? b.intrinsic('index', [index, this.height], at) : index;
  }

  cell(node: Element, rowIndex: Expression, index: Expression): Element {
    const column = node.checked ? b.intrinsic('index', [index, this.width], node.at) : index;
    const start = { ...b.exactly('multiply', rowIndex, this.width), bounds: SMALL };
    const flat = { ...b.exactly('add', start, column), bounds: SMALL };
    return { ...node, array: this.cells, index: flat, checked: false, range: undefined };
  }

  private count(): Expression {
    const limits = [this.whole, this.row].map((node) => b.i64(lengthLimit(node)));
    return b.intrinsic('cellCount', [this.height, this.width, ...limits], this.row.at);
  }

  private fresh(length: Expression): Allocate {
    return { ...this.row, length };
  }
}
