import * as b from '../../ir/build.js';
import { hasJump, hasLoop } from '../../ir/control.js';
import type { Element, Expression, Loop, Statement, Variable } from '../../ir/nodes.js';
import { rootOf, sameValue } from '../../ir/places.js';
import { termsOfIndex } from '../../ir/terms.js';
import { mapExpressions, mapOperands, mapStatements, type Rewrite, renamer, walkBody } from '../../ir/traverse.js';
import { I32 } from '../../ir/types.js';
import { countingOf } from '../analysis/counting.js';
import { type Callees, calleesIn, Invariants } from '../analysis/invariants.js';
import type { Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';

/** The rounds that become one. */
const MOST_ROUNDS = 8;
/** In expression nodes. A larger loop spends little on going round. */
const LARGEST = 120;
const LONGEST_STRIDE = 1024;

/**
 * Has a float kernel's small loops over arrays do several rounds in one. The engine tests its stack in each round, and
 * every access against the end of the memory, so such a loop is mostly branches. The rounds that are left run as written.
 */
export function unrollKernels(survey: Survey): void {
  const kernels = survey.functions.filter(({ kernel }) => kernel);
  if (kernels.length === 0) return;
  const callees = calleesIn(survey);
  for (const func of kernels)
    func.body = mapStatements(func.body, (node) => (node.kind === 'loop' && unrolled(node, callees)) || node);
}

function unrolled(loop: Loop, callees: Callees): Statement | undefined {
  const { before, step, at } = loop;
  const usage = new Usage([loop]);
  const invariants = new Invariants(usage, callees);
  const counting = isSimple(loop, usage) ? countingOf(loop, invariants) : undefined;
  if (before?.kind !== 'compare' || counting?.step.kind !== 'constant') return undefined;
  const { counter, update, bound, rising } = counting;
  const stride = Number(counting.step.value) * (update.operator === 'add' ? 1 : -1);
  const isUpdate = !step || (step.kind === 'assign' && step.value === update);
  if (!isUpdate || Math.abs(stride) > LONGEST_STRIDE || Math.sign(stride) !== (rising ? 1 : -1)) return undefined;

  const after = (rounds: number, from: Expression = b.read(counter)) =>
    rounds === 0 ? from : b.arithmetic('add', from, b.number(I32, rounds * stride), at);
  const round = step ? loop.body : loop.body.slice(0, -1);
  const rounds = Array.from({ length: MOST_ROUNDS }, (_, n) => {
    const rename = renamer((variable) => (variable === counter ? after(n) : undefined));
    return b.block(mapExpressions(round, rename), at);
  });
  const body = loadingOnce(rounds, counter, invariants);
  const limit = after(1 - MOST_ROUNDS, bound);
  const fast = b.loop(
    { before: { ...before, right: limit }, body, step: b.assign(b.read(counter), after(MOST_ROUNDS)) },
    at,
  );
  // The limit wraps where the bound is at the far end of the ints.
  return b.block([b.when(b.compare(rising ? '<' : '>', limit, bound), [fast], at), loop], at);
}

/** Loads an element that several rounds read just before the first of them, if the loop stores nothing in its array. */
function loadingOnce(rounds: readonly Statement[], counter: Variable, invariants: Invariants): readonly Statement[] {
  const { assignments, calls } = invariants.usage;
  const stored = new Set(assignments.map(({ target }) => rootOf(target)));
  const loads = new Map<Expression, { element: Element; round: Statement; variable: Variable; uses: number }>();
  for (const round of calls.length > 0 ? [] : rounds) {
    walkBody([round], (element) => {
      if (element.kind !== 'element' || stored.has(rootOf(element))) return;
      const { row, column } = termsOfIndex(element.index);
      if (!sameValue(column, b.read(counter)) || (row && !invariants.ahead(row))) return;
      const earlier = [...loads.values()].find((load) => sameElement(load.element, element));
      const load = earlier ?? { element, round, variable: b.variable('cell', element.type), uses: 0 };
      load.uses++;
      loads.set(element, load);
    });
  }
  const shared = [...new Set(loads.values())].filter(({ uses }) => uses > 1);
  const rewrite: Rewrite = (node) => {
    const load = loads.get(node);
    return load && load.uses > 1 ? b.read(load.variable) : mapOperands(node, rewrite);
  };
  return rounds.flatMap((round) => [
    ...shared.flatMap((load) => (load.round === round ? b.declare(load.variable, load.element, round.at) : [])),
    ...mapExpressions([round], rewrite),
  ]);
}

function sameElement(first: Element, second: Element): boolean {
  const [one, other] = [termsOfIndex(first.index), termsOfIndex(second.index)];
  const sameRow = one.row && other.row ? sameValue(one.row, other.row) : one.row === other.row;
  return sameValue(first.array, second.array) && sameRow && one.shift === other.shift;
}

/** Every round runs to its end. */
function isSimple({ body, after, spare }: Loop, { size, variables }: Usage): boolean {
  const isStraight = !after && !spare && !hasLoop(body) && !hasJump(body, 'break') && !hasJump(body, 'continue');
  return isStraight && size <= LARGEST && [...variables].some(({ storage }) => storage === 'pinned');
}
