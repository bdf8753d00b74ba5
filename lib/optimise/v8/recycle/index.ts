import * as b from '../../../ir/build.js';
import { completes } from '../../../ir/control.js';
import { Held } from '../../../ir/held.js';
import type { Call, Expression, Statement, Variable } from '../../../ir/nodes.js';
import { bindingOf, inputsOf } from '../../../ir/places.js';
import { mapOperands, mapParts, type Rewrite } from '../../../ir/traverse.js';
import type { Heat } from '../../analysis/heat.js';
import { type Slot, Storage } from '../../analysis/storage.js';
import type { Survey } from '../../analysis/survey.js';
import { Bin, mayBeSpare } from './bin.js';
import { Owners } from './owners.js';

/**
 * Gives a new list of numbers, or of rows of them, the array of one that has died. An engine frees typed arrays late and
 * in bulk, so each new one would lie in memory that is cold, or that the system must map first.
 */
export function recycleLists(survey: Survey, heat: Heat): void {
  const { program } = survey;
  if (!survey.some(({ makers }) => makers.some(mayBeSpare))) return;
  const [storage, owners, frequencies] = [new Storage(survey), new Owners(survey), survey.frequencies()];
  const used = new Set(heat.indexed().map((list) => storage.partOf(list)));
  const [taken, released] = [new Map<Slot, Bin>(), new Set<Slot>()];
  const rewritten = (binOf: BinOf) =>
    survey.functions.map((func) => ({
      func,
      body: new Recycler(owners, binOf).body(func.body, frequencies.get(func) === 'often', []),
    }));
  const slotOf = (list: Expression) =>
    list.type.kind === 'list' || list.type.kind === 'array' ? storage.partOf(list) : undefined;
  // A bin is only of use if lists are both put in and taken out.
  rewritten((list, takes) => {
    const slot = slotOf(list);
    if (slot && !takes) released.add(slot);
    else if (slot && used.has(slot)) taken.set(slot, new Bin(list.type));
    return undefined;
  });
  const bins = new Map<Slot | undefined, Bin>([...taken].filter(([slot]) => released.has(slot)));
  if (bins.size === 0) return;
  for (const { func, body } of rewritten((list) => bins.get(slotOf(list)))) func.body = body;
  program.globals = [...program.globals, ...[...bins.values()].map(({ declaration }) => declaration)];
}

/** The bin that a new list could be taken from, or that a dead one could be put in. */
type BinOf = (list: Expression, takes: boolean) => Bin | undefined;

/** Rewrites the parts of one function that run again and again. */
class Recycler {
  constructor(
    private readonly owners: Owners,
    private readonly binOf: BinOf,
  ) {}

  /** `outer` are the owners that a return ends. */
  body(nodes: readonly Statement[], repeats: boolean, outer: readonly Variable[]): readonly Statement[] {
    const alive = [...outer];
    const statements = nodes.flatMap((original) => {
      const inside = repeats || original.kind === 'loop';
      const node = mapParts(original, inside ? this.expression : (part) => part, (inner) =>
        this.body(inner, inside, alive),
      );
      if (!repeats) return node;
      const variable = bindingOf(node)?.variable;
      const dying = node.kind === 'return' ? alive : variable && this.owners.owns(variable) ? [variable] : [];
      if (node.kind !== 'declare')
        return this.ending(
          node,
          dying.filter((own) => !this.owners.givesAway(original, own)),
        );
      alive.push(...dying);
      return node;
    });
    const at = nodes.at(-1)?.at ?? 0;
    return completes(nodes) ? [...statements, ...this.releases(alive.slice(outer.length), at)] : statements;
  }

  /** A return or an assignment, with the releases that follow from it once its value is there. */
  private ending(node: Statement, dying: readonly Variable[]): Statement[] {
    const { at } = node;
    const [releases, binding] = [this.releases(dying, at), bindingOf(node)];
    const value = node.kind === 'return' ? node.value : binding?.value;
    if (releases.length === 0 || !value || value.kind === 'constant' || value.kind === 'read')
      return [...releases, node];
    const result = b.variable('result', value.type);
    const last = binding ? b.set(binding.variable, b.read(result), at) : b.returns(b.read(result), at);
    return [b.declare(result, value, at), ...releases, last];
  }

  private releases(variables: readonly Variable[], at: number): Statement[] {
    return variables.map(b.read).flatMap((list) => {
      const bin = this.binOf(list, false);
      return bin ? b.evaluate(bin.release(list), at) : [];
    });
  }

  private readonly expression: Rewrite = (node) => {
    if (node.kind === 'call') return this.call(node);
    // Rows are made with their table.
    if (node.kind !== 'allocate') return mapOperands(node, this.expression);
    return (mayBeSpare(node) && this.binOf(node, true)?.take(node)) || node;
  };

  /** A list that is made only to be lent dies with the call. */
  private call(node: Call): Expression {
    const inputs = inputsOf(node.func);
    const releases: Expression[] = [];
    const operands = node.operands.map((operand, n) => {
      const [input, value] = [inputs[n], this.expression(operand)];
      const isLent = operand.kind === 'call' && input && this.owners.isFresh(operand) && this.owners.borrows(input);
      const bin = isLent && this.binOf(operand, false);
      if (!bin) return value;
      const list = b.read(b.temporary('list', operand.type));
      releases.push(bin.release(list));
      return b.assign(list, value);
    });
    const call = { ...node, operands };
    if (releases.length === 0) return call;
    if (call.type.kind === 'void') return b.sequence([call, ...releases], b.NOTHING);
    const held = new Held();
    return held.before(held.value('result', call), releases);
  }
}
