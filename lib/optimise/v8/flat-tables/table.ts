import * as b from '../../../ir/build.js';
import { INT32 } from '../../../ir/intervals.js';
import type { Declare, Element, Expression, Func, Read, Statement } from '../../../ir/nodes.js';
import type { Rewrite } from '../../../ir/traverse.js';
import { I64 } from '../../../ir/types.js';

const SMALL = { left: INT32, right: INT32, result: INT32 };

/** A statement that gives a variable a value. */
export interface Binding {
  readonly node: Statement;
  readonly value: Expression;
  readonly func: Func;
}

/** One list of lists as its cells, row after row, and two lengths. */
export abstract class Table {
  abstract readonly height: Expression;
  abstract readonly width: Expression;
  protected abstract readonly cells: Read;
  readonly globals: Declare[] = [];

  /** What takes the place of a statement that gives the variable this value. */
  abstract bind(node: Statement, value: Expression, rewrite: Rewrite): Statement[];

  /** The index of a row, with its check. */
  rowIndex({ checked, at }: Element, index: Expression): Expression {
    return checked ? b.intrinsic('index', [index, this.height], at) : index;
  }

  cell(node: Element, rowIndex: Expression, index: Expression): Element {
    const column = node.checked ? b.intrinsic('index', [index, this.width], node.at) : index;
    const flat = { ...b.exactly('add', this.startOf(rowIndex), column), bounds: SMALL };
    return { ...node, array: this.cells, index: flat, checked: false, range: undefined };
  }

  protected startOf(rowIndex: Expression): Expression {
    return { ...b.exactly('multiply', rowIndex, this.width), bounds: SMALL };
  }

  /** A variable for one of the lengths. */
  protected side(name: string, isGlobal: boolean): Read {
    const own = b.variable(name, I64, isGlobal ? 'global' : 'local');
    if (isGlobal) this.globals.push(b.declare(own, b.i64(0), 0));
    return b.read(own);
  }
}
