import type * as es from 'estree';
import type { Holding, StackNeeds } from '../analysis/stack.js';
import * as b from '../ir/build.js';
import { hasJump } from '../ir/control.js';
import type * as ir from '../ir/nodes.js';
import * as js from './estree.js';
import type { Frame } from './frame.js';

/** Engines parse `else if` by recursion, so a longer chain is written flat. */
const LONGEST_ELSE_IF = 32;

/** How expressions and variables are written: in ordinary JavaScript, or in asm.js. */
export interface Dialect {
  value(node: ir.Expression): es.Expression;
  /** An expression whose value is not used. */
  effect(node: ir.Expression): es.Expression;
  declare(node: ir.Declare): es.Statement;
}

export class StatementEmitter {
  /** Where the innermost loop's `continue` is a `break` out of a labelled block: that label. */
  private roundLabel: string | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly expressions: Dialect,
    private readonly plain = false,
    private readonly holdings: StackNeeds['holdings'] = new Map(),
  ) {}

  body(nodes: readonly ir.Statement[]): es.Statement[] {
    return this.frame.scoped(() => {
      const emitted: es.Statement[] = [];
      const holding = this.holdings.get(nodes);
      let held: es.Statement[] | undefined;
      const append = (node: ir.Statement) => this.append(node, held ?? emitted);
      for (const node of nodes) {
        if (node === holding?.from) held = [];
        this.frame.briefly(append, node);
      }
      if (holding && held) emitted.push(...this.whileHolding(holding, held));
      // A block at the end of another ends no variable's life any sooner.
      const last = emitted.at(-1);
      return this.plain && last?.type === 'BlockStatement' ? emitted.slice(0, -1).concat(last.body) : emitted;
    });
  }

  private append(node: ir.Statement, emitted: es.Statement[]): void {
    if (node.kind === 'evaluate' && node.value.kind === 'sequence') {
      // A statement `a, b` reads better as two.
      for (const operand of node.value.operands)
        emitted.push(js.from(node.at, this.statement(b.evaluate(operand, node.at))));
      return;
    }
    const statement = js.from(node.at, this.statement(node));
    if (node.kind === 'loop' && statement.type === 'ForStatement') absorbInitialiser(statement, node, emitted);
    emitted.push(statement);
  }

  /** Counts a block's arrays as a part of the stack while the statements run. */
  private whileHolding({ func, bytes }: Holding, body: es.Statement[]): es.Statement[] {
    const hold = js.call('$holdArrays', [js.number(bytes), js.string(func.name), this.frame.site(func.at)]);
    const finalizer = js.block([js.statement(js.call('$releaseArrays', [js.number(bytes)]))]);
    return [js.statement(hold), { type: 'TryStatement', block: js.block(body), finalizer }];
  }

  private statement(node: ir.Statement): es.Statement {
    const { expressions } = this;
    switch (node.kind) {
      case 'declare':
        return expressions.declare(node);
      case 'evaluate':
        return js.statement(expressions.effect(node.value));
      case 'if':
        return node.arms.length > LONGEST_ELSE_IF ? this.flatChain(node) : this.chain(node);
      case 'loop':
        return this.loop(node);
      case 'break':
        return js.breaks();
      case 'continue':
        return this.roundLabel ? js.breaks(this.roundLabel) : { type: 'ContinueStatement', label: null };
      case 'return':
        return js.returns(node.value && expressions.value(node.value));
      case 'block':
        return asForLoop(this.body(node.body));
    }
  }

  private arms(node: ir.If) {
    return node.arms.map(({ condition, body, at }) => ({
      test: this.frame.briefly((test) => this.expressions.value(test), condition),
      body: this.body(body),
      at,
    }));
  }

  private chain(node: ir.If): es.Statement {
    const arms = this.arms(node);
    let rest: es.IfStatement | es.BlockStatement | undefined;
    if (node.otherwise.length > 0) rest = js.block(this.body(node.otherwise));
    for (const { test, body, at } of arms.toReversed()) rest = js.from(at, js.branch(test, body, rest));
    return rest ?? js.block([]);
  }

  private flatChain(node: ir.If): es.Statement {
    const label = this.frame.label('chain');
    const arms = this.arms(node).map(({ test, body, at }) => js.from(at, js.branch(test, [...body, js.breaks(label)])));
    return js.labelled(label, [...arms, js.block(this.body(node.otherwise))]);
  }

  private loop(node: ir.Loop): es.Statement {
    const { expressions } = this;
    const isDoWhile = !node.before && !node.step;
    const exit = isDoWhile ? undefined : node.after;
    const test = node.before && expressions.value(node.before);
    const outer = this.roundLabel;
    this.roundLabel = exit && hasJump(node.body, 'continue') ? this.frame.label('round') : undefined;
    const round = this.body(node.body);
    const statements = this.roundLabel ? [js.labelled(this.roundLabel, round)] : round;
    this.roundLabel = outer;
    if (exit) statements.push(js.from(node.at, js.branch(expressions.value(b.not(exit)), [js.breaks()])));
    const body = js.block(statements);
    if (isDoWhile && node.after) return { type: 'DoWhileStatement', body, test: expressions.value(node.after) };
    if (!node.step) return { type: 'WhileStatement', test: test ?? expressions.value(b.bool(true)), body };
    return { type: 'ForStatement', init: null, test: test ?? null, update: expressions.effect(node.step), body };
  }
}

/** Moves an assignment that belongs to the loop's own source statement into its head. */
function absorbInitialiser(loop: es.ForStatement, node: ir.Loop, before: (es.Statement & js.Mapped)[]): void {
  const last = before.at(-1);
  if (last?.type !== 'ExpressionStatement' || last.expression.type !== 'AssignmentExpression') return;
  if ((last.sourceOffset ?? -1) < node.at) return;
  loop.init = last.expression;
  before.pop();
}

/** A block of one declaration and a loop is a `for` with that declaration. */
function asForLoop(body: es.Statement[]): es.Statement {
  const [first, second] = body;
  const fits = body.length === 2 && first?.type === 'VariableDeclaration' && second?.type === 'ForStatement';
  return fits && !second.init ? { ...second, init: first } : js.block(body);
}
