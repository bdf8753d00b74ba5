import * as b from '../../../ir/build.js';
import { countedBy, lengthLimit } from '../../../ir/limits.js';
import type { Allocate, Expression, Read, Statement, Variable } from '../../../ir/nodes.js';
import type { Rewrite } from '../../../ir/traverse.js';
import { isAggregate, isWide } from '../../../ir/types.js';
import type { Survey } from '../../analysis/survey.js';
import { declareRoomy, stretch } from '../roomy.js';
import { type Binding, Table } from './table.js';

/** The row that a new list is filled with, if that is a new list of zeros whose length does not change meanwhile. */
export function rowOf(value: Expression): Allocate | undefined {
  if (value.kind !== 'allocate' || value.prefix || countedBy(value).kind !== 'list') return undefined;
  const row = value.fill;
  if (row.kind !== 'allocate' || row.prefix || row.at !== value.at) return undefined;
  const { length, fill } = row;
  const isSteady = length.kind === 'constant' || (length.kind === 'read' && !isWide(length.type));
  return isSteady && fill.kind === 'constant' && !isAggregate(fill.type) && fill.unset ? row : undefined;
}

/** The table of a variable that only ever gets `t[h][w]`, in one place. `first` is a global's first value. */
export function rectangleOf(
  variable: Variable,
  [only, more]: readonly Binding[],
  first: Expression | undefined,
  survey: Survey,
): Table | undefined {
  const row = only && !more && rowOf(only.value);
  if (!row || only.value.kind !== 'allocate') return undefined;
  const { node, func } = only;
  const initialises = func === survey.program.setup && b.isEmptyLiteral(first);
  if (node.kind !== 'declare' && !variable.late && !initialises) return undefined;
  const isOutermost = initialises || survey.usage(func).declarations.some((own) => own === node);
  const isOnce = variable.storage === 'pinned' || (isOutermost && survey.frequencies().get(func) === 'once');
  return new Rectangle(variable, only.value, row, !isOnce, first !== undefined);
}

/** One that is reused has the cells of the one before. */
class Rectangle extends Table {
  readonly height: Expression;
  readonly width: Expression;
  protected readonly cells: Read;

  constructor(
    { name, storage, late }: Variable,
    private readonly whole: Allocate,
    private readonly row: Allocate,
    private readonly isReused: boolean,
    private readonly isGlobal: boolean,
  ) {
    super();
    // A global may be seen before it is made, and has no rows then.
    const isFixed = whole.length.kind === 'constant' && (late || !isGlobal);
    this.height = isFixed ? whole.length : this.side(`${name}_height`, isGlobal);
    this.width = row.length.kind === 'constant' ? row.length : this.side(`${name}_width`, isGlobal);
    this.cells = b.read(b.variable(name, row.type, isReused ? 'global' : storage));
    if (isReused) this.globals.push(declareRoomy(this.cells.variable, row.type));
    else if (isGlobal) this.globals.push(b.declare(this.cells.variable, { ...row, length: b.i64(0) }, 0));
  }

  bind({ at }: Statement, _value: Expression, rewrite: Rewrite): Statement[] {
    const { cells, whole, row } = this;
    const set = (place: Expression, value: Expression) =>
      place.kind !== 'read'
        ? []
        : [this.isGlobal ? b.set(place.variable, value, at) : b.declare(place.variable, value, at)];
    const sides = [...set(this.height, rewrite(whole.length)), ...set(this.width, row.length)];
    const limits = [whole, row].map((node) => b.i64(lengthLimit(node)));
    const length = b.intrinsic('cellCount', [this.height, this.width, ...limits], row.at);
    if (this.isReused) return [...sides, b.evaluate(stretch(cells, b.i64(0), length, row), at)];
    return [...sides, ...set(cells, { ...row, length })];
  }
}
