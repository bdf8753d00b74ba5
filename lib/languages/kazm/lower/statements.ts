import * as b from '../../../ir/build.js';
import { completes } from '../../../ir/control.js';
import type * as ir from '../../../ir/nodes.js';
import * as t from '../../../ir/types.js';
import { lowerEach, lowerIf } from '../../../lowering/statements.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { Type } from '../types.js';
import type { Declarations } from './declarations.js';
import type { Defaults } from './defaults.js';
import { DeferredExits } from './exits.js';
import type { ExpressionLowering } from './expressions.js';
import { owned } from './ownership.js';

/**
 * Each object with a destructor, and each exit, allows so many destructor calls to be written out at exits. An exit that
 * needs more than are left is deferred, which keeps the code linear.
 */
const CALLS_ALLOWED = 8;

/** What a function returns. */
export interface Result {
  readonly type: Type;
  /** What a bare `return` gives, and so does reaching the end. */
  implicit(at: number): ir.Expression;
}

/** The destructor call for a local. */
interface Destructor {
  readonly call: ir.Statement;
  /** How many deferred exits precede its declaration, if one of them may skip that. */
  readonly after: number | undefined;
}

/** Lowers one function, or one statement of the top level. */
export class StatementLowering {
  /** Those that are due for the locals in scope, in the order of their declarations. */
  private readonly destructors: Destructor[] = [];
  /** How many of them were due before the innermost loop's body began. */
  private outsideLoop = 0;
  private allowance = 0;
  private readonly exits = new DeferredExits();
  /** Where a deferred `return` leaves its value. */
  private readonly kept: ir.Variable | undefined;

  constructor(
    private readonly table: Declarations,
    private readonly defaults: Defaults,
    private readonly expressions: ExpressionLowering,
    private readonly result?: Result,
  ) {
    this.kept = result && b.variable('result', table.type(result.type));
  }

  functionBody({ statements, end }: ast.Block): ir.Statement[] {
    const { exits, result, kept } = this;
    const at = end - 1;
    const body = this.scoped(() => {
      const lowered = this.sequence(statements);
      if (!result || !completes(lowered)) return lowered;
      const ending = this.returning(result.implicit(at), at);
      return lowered.concat(exits.returns > 0 ? exits.past(exits.count, ending) : ending);
    });
    if (!result || !kept || exits.returns === 0) return exits.declarations(at).concat(body);
    const declaration = b.declare(kept, this.defaults.placeholder(result.type, at), at);
    return [...exits.declarations(at), declaration, ...body, b.returns(owned(b.read(kept)), at)];
  }

  topLevel(node: ast.Statement): ir.Statement[] {
    const body = this.statement(node);
    const declarations = this.exits.declarations(node.start);
    return declarations.length > 0 ? [b.block(declarations.concat(body), node.start)] : body;
  }

  private statement(node: ast.Statement): ir.Statement[] {
    const at = node.start;
    switch (node.kind) {
      case 'Variable':
        return [this.declaration(node)];
      case 'Block':
        return [b.block(this.block(node), at)];
      case 'If':
        return [lowerIf(node, this)];
      case 'While': {
        const before = this.condition(node.condition);
        const { body, after } = this.loopBody(node.body);
        return [b.loop({ before, body }, at), ...after];
      }
      case 'For': {
        const statements = this.scoped(() => this.forLoop(node));
        return statements[0]?.kind === 'declare' ? [b.block(statements, at)] : statements;
      }
      case 'Break':
        if (!this.affords(this.outsideLoop)) return this.exits.take('break', at);
        return [...this.unwind(this.outsideLoop), b.jump('break', at)];
      case 'Return': {
        const value = node.value ? owned(this.expressions.value(node.value)) : this.result?.implicit(at);
        if (this.affords(0)) return this.returning(value, at);
        return [...(value ? [b.set(checked(this.kept), value, at)] : []), ...this.exits.take('return', at)];
      }
      case 'ExpressionStatement':
        return this.expressions.effect(node.expression);
    }
  }

  /** The statements of a block. Those that follow a deferred exit are guarded, a run of them at a time. */
  private sequence(nodes: readonly ast.Statement[]): ir.Statement[] {
    const { exits } = this;
    const outside = exits.open;
    let run: ir.Statement[] | undefined;
    return lowerEach(nodes, (node) => {
      const { open, count } = exits;
      if (open === outside) return this.statement(node);
      if (node.kind === 'Variable') {
        // The declaration stays outside the guard, where later runs and the destructor can see it.
        const { variable, value, at } = this.declaration(node, count);
        const placeholder = b.declare(variable, this.defaults.placeholder(checked(node.symbol).type, at), at);
        run = [b.set(variable, value, at)];
        return [placeholder, exits.past(count, run)];
      }
      const body = run ?? [];
      const guard = run ? [] : exits.past(count, body);
      for (const statement of this.statement(node)) body.push(statement);
      run = exits.open > open ? undefined : body;
      return guard;
    });
  }

  private declaration(node: ast.VariableDeclaration, after?: number): ir.Declare {
    const symbol = checked(node.symbol);
    const variable = this.table.variable(symbol);
    const destructor = symbol.type.kind === 'class' ? symbol.type.destruct : undefined;
    const at = node.start;
    if (destructor) {
      const call = b.evaluate(b.call(this.table.func(destructor), [b.read(variable)], at), at);
      this.destructors.push({ call, after });
      this.allowance += CALLS_ALLOWED;
    }
    return b.declare(variable, this.expressions.initialisers.variable(node), at);
  }

  block({ statements }: ast.Block): ir.Statement[] {
    return this.scoped(() => this.sequence(statements));
  }

  private scoped(lower: () => ir.Statement[]): ir.Statement[] {
    const outside = this.destructors.length;
    const body = lower();
    const due = this.destructors.splice(outside).reverse();
    if (due.length === 0 || !completes(body)) return body;
    return body.concat(due.map(({ call, after }) => (after === undefined ? call : this.exits.past(after, [call]))));
  }

  /** Whether an exit may write out the destructor calls for all locals but the first `kept`. */
  private affords(kept: number): boolean {
    const calls = this.destructors.length - kept;
    this.allowance += CALLS_ALLOWED;
    if (calls > this.allowance) return false;
    this.allowance -= calls;
    return true;
  }

  /** The destructor calls for all locals but the first `kept`, the latest first. */
  private unwind(kept: number): ir.Statement[] {
    return this.destructors
      .slice(kept)
      .map(({ call }) => call)
      .reverse();
  }

  /** The result is computed before the destructors run. */
  private returning(value: ir.Expression | undefined, at: number): ir.Statement[] {
    const due = this.unwind(0);
    if (!value || value.kind === 'constant' || due.length === 0) return [...due, b.returns(value, at)];
    const result = b.variable('result', value.type);
    return [b.declare(result, value, at), ...due, b.returns(owned(b.read(result)), at)];
  }

  condition(node: ast.Expression): ir.Expression {
    return b.convert(this.expressions.value(node), t.BOOL);
  }

  private loopBody(body: ast.Block): { body: ir.Statement[]; after: ir.Statement[] } {
    const outer = this.outsideLoop;
    this.outsideLoop = this.destructors.length;
    const lowered = this.exits.loop(() => this.block(body));
    this.outsideLoop = outer;
    return lowered;
  }

  /** There is no `continue`, so a step that needs several statements can end the body. */
  private forLoop({ head, body, start: at }: ast.For): ir.Statement[] {
    const initial = this.forInitial(head);
    const before = this.condition(head.condition);
    const { body: round, after } = this.loopBody(body);
    const steps = this.expressions.effect(head.step);
    const step = steps.length === 1 && steps[0]?.kind === 'evaluate' ? steps[0].value : undefined;
    return [...initial, b.loop({ before, body: step ? round : [b.block(round, at), ...steps], step }, at), ...after];
  }

  private forInitial({ initial, implicitCounter }: ast.ForHead): ir.Statement[] {
    if (initial.kind === 'Variable') return [this.declaration(initial)];
    if (!implicitCounter || initial.kind !== 'Assign') return this.expressions.effect(initial);
    return [b.declare(this.table.variable(implicitCounter), this.expressions.value(initial.value), initial.start)];
  }
}
