// Decides where a program's steps are, and marks them in the IR. A step is a statement of the source, a further test of
// a loop or an `else if`, or a function's return. The ends of blocks are marked too, for breakpoints.
import * as b from '../../ir/build.js';
import { completes } from '../../ir/control.js';
import { mayWrite } from '../../ir/inert.js';
import type * as ir from '../../ir/nodes.js';
import { inputsOf } from '../../ir/places.js';
import { titleOf } from '../../ir/titles.js';
import { mapOperands, mapParts, mapStatements } from '../../ir/traverse.js';
import { I32 } from '../../ir/types.js';
import type { SourceFile } from '../../source/source-file.js';
import { BlockEnds, type SourceBlocks } from './block-ends.js';
import type { Point, Routine, Slot } from './plan.js';

/** What the whole program's functions share while they are instrumented. */
export interface Layout {
  readonly source: SourceFile;
  readonly points: Point[];
  readonly slots: Map<ir.Variable, number>;
  /** The point of each call. */
  readonly calls: Map<ir.Expression, number>;
  /** The last character of each of the program's own functions, by its `at`. */
  readonly ends: ReadonlyMap<number, number>;
  readonly blocks: SourceBlocks;
}

export function slotOf({ name, type, at }: ir.Variable, outer: number): Slot {
  return { name, type, at, outer };
}

/** Rewrites one function. A step becomes the intrinsic `step`, whose operands are its point and any result. */
export class Instrumenter {
  readonly routine: Routine;
  private scope = -1;
  /** One statement of the source may be many in the IR, all with its place. Only the first is a step. */
  private readonly stepped = new Set<number>();
  /** The variables that are declared ahead of the statement that first sets them. */
  private readonly hoisted = new Set<ir.Variable>();
  private readonly blockEnds: BlockEnds;
  /** The end of a main block. */
  private finale: ir.Statement | undefined;

  constructor(
    private readonly func: ir.Func,
    private readonly index: number,
    private readonly layout: Layout,
    isTopLevel: boolean,
  ) {
    const { name, at, result } = func;
    const inputs = inputsOf(func);
    const position = layout.source.position(at);
    this.routine = {
      name,
      title: titleOf(func, isTopLevel),
      at,
      end: func.synthetic ? undefined : layout.ends.get(at),
      position,
      result,
      slots: [],
      inputs: inputs.length,
      isTopLevel,
      shown: false,
      subscripts: [],
    };
    this.blockEnds = new BlockEnds(layout.blocks);
    for (const input of inputs) this.declare(input);
  }

  run(): void {
    const { func, layout } = this;
    const { end, isTopLevel } = this.routine;
    const places = new Map<ir.Variable, number>();
    mapStatements(func.body, (node) => {
      if (node.kind === 'declare') places.set(node.variable, node.at);
      const target = node.kind === 'evaluate' && node.value.kind === 'assign' ? node.value.target : undefined;
      if (target?.kind === 'read' && places.get(target.variable) === node.at) this.hoisted.add(target.variable);
      return node;
    });
    const fallsOff = end !== undefined && func.result.kind === 'void' && completes(func.body);
    const body = this.blockEnds.mark(
      func.body,
      isTopLevel && func.body.length > 0 ? layout.blocks.get(func.at) : undefined,
    );
    const last = body.at(-1);
    // A main block's variables go with it, so its end is a step, which shows what the last statement did.
    if (isTopLevel && last?.kind === 'block' && this.blockEnds.closers.has(last)) this.finale = last;
    func.body = this.body(fallsOff ? [...body, b.returns(undefined, end)] : body);
  }

  private readonly body = (nodes: readonly ir.Statement[]): ir.Statement[] => {
    const outer = this.scope;
    const body = nodes.flatMap((node, n) => {
      if (!this.startsStep(node, nodes[n - 1])) return this.statement(node);
      this.stepped.add(node.at);
      return [b.evaluate(this.step('statement', node.at), node.at), ...this.statement(node)];
    });
    this.scope = outer;
    return body;
  };

  private startsStep(node: ir.Statement, previous: ir.Statement | undefined): boolean {
    const { func, layout } = this;
    const { at } = node;
    if (node === this.finale) return true;
    if (node.kind === 'block' || this.stepped.has(at) || at === this.routine.end) return false;
    // What stands at a function's name is the compiler's: the call of `main`, or the making of a constructor's object.
    if (layout.ends.has(at)) return false;
    // In a function that the compiler adds, only the initialisers of fields are the program's.
    if (func.synthetic && !this.routine.isTopLevel) return func.owner !== undefined && at !== func.at;
    if (node.kind !== 'declare') return true;
    if (this.hoisted.has(node.variable) || (at < func.at && node.value.kind === 'constant')) return false;
    const isListed =
      previous?.kind === 'declare' &&
      this.stepped.has(previous.at) &&
      layout.source.lineOf(previous.at) === layout.source.lineOf(at) &&
      !mayWrite(node.value);
    if (isListed) this.stepped.add(at);
    return !isListed;
  }

  private statement(node: ir.Statement): ir.Statement[] {
    const hasSteps = this.routine.shown;
    if (node.kind === 'if' && hasSteps) return [this.chain(node)];
    if (node.kind === 'loop' && hasSteps) return [this.loop(node)];
    const rewritten = mapParts(node, this.expression, this.body);
    if (node.kind === 'declare') this.declare(node.variable);
    const closers = hasSteps && node !== this.finale ? (this.blockEnds.closers.get(node) ?? []) : [];
    if (rewritten.kind === 'return') return this.returning(rewritten, closers);
    const ends = closers.map((at) => this.step('end', at));
    if (rewritten.kind !== 'evaluate') return [...ends.map((end) => b.evaluate(end, node.at)), rewritten];
    // The block ends with the program, once the exit code is known.
    const { value } = rewritten;
    const [code] = value.kind === 'intrinsic' && value.name === 'exit' ? value.operands : [];
    if (value.kind !== 'intrinsic' || !code || ends.length === 0) return [rewritten];
    const held = b.read(b.temporary('code', code.type));
    return [{ ...rewritten, value: { ...value, operands: [b.sequence([b.assign(held, code), ...ends], held)] } }];
  }

  private returning(node: ir.Return, closers: readonly number[]): ir.Statement[] {
    const { end } = this.routine;
    if (end === undefined) return [node];
    const { value, at } = node;
    const { source } = this.layout;
    const left = source.lineOf(at) === source.lineOf(end) ? closers : [...closers, end];
    const stops = (...result: ir.Expression[]) => [
      this.step('return', at, ...result),
      ...left.map((closer) => this.step('end', closer, ...result)),
    ];
    if (!value) return [...stops().map((stop) => b.evaluate(stop, at)), node];
    const result = b.read(b.temporary('result', value.type));
    return [b.returns(b.sequence([b.assign(result, value), ...stops(result)], result), at)];
  }

  private chain(node: ir.If): ir.If {
    const arms = node.arms.map(({ condition, body, at }) => {
      const steps = this.stepped.has(at) ? [] : [this.step('statement', at)];
      this.stepped.add(at);
      return { condition: b.sequence(steps, this.expression(condition)), body: this.body(body), at };
    });
    return { ...node, arms, otherwise: this.body(node.otherwise) };
  }

  /** All that happens between two rounds is one step. */
  private loop(node: ir.Loop): ir.Statement {
    const [before, after, step] = [node.before, node.after, node.step].map((part) => part && this.expression(part));
    const body = this.body(node.body);
    const next = this.step('statement', node.afterAt ?? node.at);
    if (after) return { ...node, before, body, after: b.sequence([next], after), step };
    return { ...node, before, body, step: step ? b.sequence([next], step) : next };
  }

  private readonly expression = (node: ir.Expression): ir.Expression => {
    if (node.kind === 'element') this.noteSubscript(node);
    if (node.kind === 'assign' && node.target.kind === 'element') this.noteSubscript(node.target);
    const rewritten = mapOperands(node, this.expression);
    if (rewritten.kind !== 'call') return rewritten;
    // One node may stand in several places.
    const call = { ...rewritten };
    this.layout.calls.set(call, this.point('call', call.at));
    return call;
  };

  /** Finds `i` in `a[i]` and in `a[i + 1]`. */
  private noteSubscript({ array, index }: ir.Element): void {
    if (array.kind !== 'read' || (array.type.kind === 'array' && array.type.dimensions.length > 1)) return;
    let inner = index.kind === 'check' ? index.operand : index;
    const isOffset = inner.kind === 'arithmetic' && (inner.operator === 'add' || inner.operator === 'subtract');
    if (isOffset && inner.kind === 'arithmetic' && inner.right.kind === 'constant') inner = inner.left;
    if (inner.kind !== 'read') return;
    const [whole, position] = [array.variable, inner.variable].map((variable) => {
      const slot = variable.at === undefined ? undefined : this.layout.slots.get(variable);
      return slot === undefined ? undefined : { global: variable.storage === 'global', slot };
    });
    if (whole && position) this.routine.subscripts.push({ array: whole, index: position });
  }

  private declare(variable: ir.Variable): void {
    this.scope = this.routine.slots.push(slotOf(variable, this.scope)) - 1;
    this.layout.slots.set(variable, this.scope);
  }

  private step(kind: Exclude<Point['kind'], 'call'>, at: number, ...result: ir.Expression[]): ir.Expression {
    this.routine.shown = true;
    return b.intrinsic('step', [b.number(I32, this.point(kind, at)), ...result], at);
  }

  private point(kind: Point['kind'], at: number): number {
    const { points, source } = this.layout;
    return points.push({ kind, at, ...source.position(at), routine: this.index, scope: this.scope }) - 1;
  }
}
