import * as b from '../../../ir/build.js';
import { mayWrite } from '../../../ir/inert.js';
import { countedBy, lengthLimit } from '../../../ir/limits.js';
import type { Allocate, Expression, Read, Statement, Variable } from '../../../ir/nodes.js';
import { rootOf, sameValue } from '../../../ir/places.js';
import type { Rewrite } from '../../../ir/traverse.js';
import { I32, I64, isAggregate, isWide } from '../../../ir/types.js';
import type { Survey } from '../../analysis/survey.js';
import { isProven } from '../pack-lists/widening.js';
import { declareRoomy, stretch } from '../roomy.js';
import { type Binding, Table } from './table.js';

/**
 * The table of a list of objects' lists that all have one constant length, such as the children of a tree's nodes. Its
 * cells may be more than a plain array can hold, so ints must be known to fit a typed one.
 */
export function growingOf(
  variable: Variable,
  bindings: readonly Binding[],
  first: Expression | undefined,
  survey: Survey,
): Table | undefined {
  const made = bindings.map(({ value }) => value).filter((value) => !b.isEmptyLiteral(value));
  const rows = made.map((value) => blankRowOf(value, variable));
  const [row] = rows;
  if (
    !row ||
    (first && !b.isEmptyLiteral(first)) ||
    !rows.every((other) => other && sameValue(other.length, row.length))
  )
    return undefined;
  const outgrows = survey.some(({ assignments }) =>
    assignments.some((store) => store.type.kind === 'i64' && rootOf(store.target) === variable && !isProven(store)),
  );
  return outgrows ? undefined : new Growing(variable, row, first !== undefined);
}

/** The row of zeros that the variable's list is made or resized with. It has the limit of a typed array. */
function blankRowOf(value: Expression, variable: Variable): Allocate | undefined {
  if (value.kind !== 'allocate' || countedBy(value).kind === 'list' || mayWrite(value.length)) return undefined;
  const { prefix, fill } = value;
  if ((prefix && !sameValue(prefix, b.read(variable))) || fill.kind !== 'allocate' || fill.prefix) return undefined;
  const row = { ...fill, counts: I32 };
  const { length, fill: cell } = row;
  const isBlank =
    cell.kind === 'constant' &&
    cell.unset &&
    !isAggregate(cell.type) &&
    !isWide(cell.type) &&
    cell.type.kind !== 'char';
  const width = length.kind === 'constant' ? Number(length.value) : -1;
  return isBlank && width > 0 && width * lengthLimit(value) <= lengthLimit(row) ? row : undefined;
}

class Growing extends Table {
  readonly height: Read;
  readonly width: Expression;
  protected readonly cells: Read;

  constructor(
    { name }: Variable,
    private readonly row: Allocate,
    isGlobal: boolean,
  ) {
    super();
    this.height = this.side(`${name}_height`, isGlobal);
    this.width = row.length;
    this.cells = b.read(b.variable(name, row.type, 'global'));
    this.globals.push(declareRoomy(this.cells.variable, row.type));
  }

  bind({ kind, at }: Statement, value: Expression, rewrite: Rewrite): Statement[] {
    const { height, cells, row } = this;
    const set = (to: Expression) => (kind === 'declare' ? b.declare : b.set)(height.variable, to, at);
    if (value.kind !== 'allocate') return [set(b.i64(0))];
    const wanted = b.read(b.variable('height', I64));
    const checked = b.intrinsic('length', [rewrite(value.length), b.i64(lengthLimit(value))], value.at);
    const kept = value.prefix ? this.startOf(height) : b.i64(0);
    return [
      b.declare(wanted.variable, checked, at),
      b.evaluate(stretch(cells, kept, this.startOf(wanted), row), at),
      set(wanted),
    ];
  }
}
