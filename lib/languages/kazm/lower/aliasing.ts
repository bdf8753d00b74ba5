// A Kazm place is a path from a variable, but the IR walks that path early and then holds a reference. The difference
// shows only if something on the path is replaced meanwhile, so only there is the code changed.

import type { Effects } from '../../../analysis/effects.js';
import { Analyses } from '../../../analysis/index.js';
import { isAround, pathOf } from '../../../analysis/paths.js';
import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { mayWrite } from '../../../ir/inert.js';
import type * as ir from '../../../ir/nodes.js';
import { indicesOf, isPlace, mapIndices, rootOf, wholeOf } from '../../../ir/places.js';
import { allFunctions, mapExpressions, mapOperands } from '../../../ir/traverse.js';
import { isAggregate } from '../../../ir/types.js';
import { Overwriting } from './overwriting.js';
import { owned } from './ownership.js';

export function preventAliasing(program: ir.Program): void {
  const analyses = new Analyses(program);
  if (!analyses.some(({ assignments }) => assignments.some(({ type }) => isAggregate(type)))) return;
  const stores = analyses.effects();
  const overwriting = new Overwriting(program, stores);
  for (const func of allFunctions(program)) {
    // No method is running while a statement of the top level is.
    const walker = new LateWalker(func, stores, func === program.setup ? undefined : overwriting);
    func.body = mapExpressions(func.body, walker.rewrite);
  }
  overwriting.finish();
  program.functions = program.functions.concat(overwriting.added);
}

/** Evaluates and checks a place's indices, then the value or arguments that go with it, and then walks to it anew. */
class LateWalker {
  constructor(
    private readonly func: ir.Func,
    private readonly stores: Effects,
    private readonly overwriting: Overwriting | undefined,
  ) {}

  readonly rewrite = (node: ir.Expression): ir.Expression => {
    if (node.kind === 'assign') return this.assignment(node);
    if (node.kind === 'call' && node.func.receiver) return this.methodCall(node);
    if (!isPlace(node) || !rootOf(node)) return mapOperands(node, this.rewrite);
    return this.walk(node, wholeOf(node), [], (place) => place);
  };

  private assignment(node: ir.Assign): ir.Expression {
    const { target, value } = node;
    if (value.kind === 'allocate' && value.prefix === target) return this.resize(node, value);
    const overwrite = this.overwriting?.rewrite(node, this.func);
    if (overwrite) return this.rewrite(overwrite);
    if (target.kind === 'read') return mapOperands(node, this.rewrite);
    return this.walk(target, wholeOf(target), [value], (place, [stored = value]) => b.assign(place, stored));
  }

  /** It keeps the elements in place and has evaluated its operands already, but constructors may cut the path to it. */
  private resize(node: ir.Assign, value: ir.Allocate): ir.Expression {
    const { target } = node;
    // A constructor may also assign a global that is an index on the path.
    const mayStray = mayWrite(value.fill) && indicesOf(target).some((index) => rootOf(index)?.storage === 'global');
    if (!this.mayReplace([value.fill], wholeOf(target)) && !mayStray) return mapOperands(node, this.rewrite);
    const held = new Held();
    const list = held.place(target);
    const resized = held.value('list', mapOperands({ ...value, prefix: list }, this.rewrite));
    return held.before(b.assign(list, resized));
  }

  private methodCall(node: ir.Call): ir.Expression {
    const [receiver, ...rest] = node.operands;
    if (!receiver || !isPlace(receiver) || !rootOf(receiver)) return mapOperands(node, this.rewrite);
    return this.walk(receiver, receiver, rest, (place, operands) => ({ ...node, operands: [place, ...operands] }));
  }

  private mayReplace(code: readonly ir.Expression[], place: ir.Expression | undefined): boolean {
    const path = place && code.some(mayWrite) && pathOf(place);
    return Boolean(path && this.stores.reaches(this.stores.in(code), isAround, path, this.func));
  }

  /** `kept` is the place, or the whole around it, to which the IR would hold a reference meanwhile. */
  private walk(
    place: ir.Place,
    kept: ir.Expression | undefined,
    operands: readonly ir.Expression[],
    use: (place: ir.Place, operands: ir.Expression[]) => ir.Expression,
  ): ir.Expression {
    const stale = this.mayReplace([...indicesOf(place), ...operands], kept);
    const rewritten = mapIndices(place, this.rewrite);
    if (!stale) return use(rewritten, operands.map(this.rewrite));
    const held = new Held();
    const late = held.place(rewritten);
    return held.before(
      use(
        late,
        operands.map((operand) => owned(held.value('value', this.rewrite(operand)))),
      ),
    );
  }
}
