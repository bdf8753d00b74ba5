// Turns an expression that is really several statements back into them, so that they read as such.
import * as b from './build.js';
import { isInert } from './inert.js';
import type { Expression, Statement, Variable } from './nodes.js';
import { flatMapList, mapBodies, renamer } from './traverse.js';

/** The statements, with their outermost sequences and effectful conditionals as statements. */
export function unnest(nodes: readonly Statement[]): readonly Statement[] {
  return flatMapList(nodes, (node) => {
    const simple = node.kind === 'declare' || node.kind === 'evaluate' || node.kind === 'return';
    if (!simple || !node.value) return mapBodies(node, unnest);
    const { kind } = node.value.kind === 'assign' ? node.value.value : node.value;
    if (kind !== 'sequence' && kind !== 'conditional' && !isInert(node.value)) return node;
    if (node.kind !== 'evaluate' && kind !== 'sequence') return node;
    const lines = new Lines(node.at);
    if (node.kind === 'evaluate') lines.effect(node.value);
    else {
      const value = lines.value(node.value);
      lines.statements.push({ ...node, value });
    }
    return lines.statements;
  });
}

/** Collects statements. A temporary may not outlive its expression, so one that is assigned here becomes a local. */
export class Lines {
  readonly statements: Statement[] = [];

  constructor(
    private readonly at: number,
    private readonly locals = new Map<Variable, Expression>(),
  ) {}

  /** Adds what comes before the expression's value, and gives the rest. */
  value(node: Expression): Expression {
    const last = node.kind === 'sequence' ? node.operands.at(-1) : undefined;
    if (node.kind !== 'sequence' || !last) return renamer((variable) => this.locals.get(variable))(node);
    for (const operand of node.operands.slice(0, -1)) this.effect(operand);
    return this.value(last);
  }

  effect(node: Expression): void {
    const { at, locals, statements } = this;
    if (isInert(node)) return;
    if (node.kind === 'sequence') {
      for (const operand of node.operands) this.effect(operand);
    } else if (node.kind === 'conditional') {
      const condition = this.value(node.condition);
      const [body, otherwise] = [this.arm(node.whenTrue), this.arm(node.whenFalse)];
      const [next, more] = otherwise;
      const chain = next?.kind === 'if' && !more ? next : b.branch([], otherwise, at);
      const arms = [{ condition, body, at }, ...chain.arms];
      statements.push(body.length > 0 ? b.branch(arms, chain.otherwise, at) : b.when(b.not(condition), otherwise, at));
    } else if (node.kind === 'assign' && node.target.kind === 'read') {
      const { variable } = node.target;
      const value = this.value(node.value);
      if (variable.storage === 'temporary' && !locals.has(variable)) {
        const local = b.variable(variable.name, variable.type);
        locals.set(variable, b.read(local));
        statements.push(b.declare(local, value, at));
      } else statements.push(b.evaluate(this.value({ ...node, value }), at));
    } else statements.push(b.evaluate(this.value(node), at));
  }

  private arm(node: Expression): Statement[] {
    const lines = new Lines(this.at, new Map(this.locals));
    lines.effect(node);
    return lines.statements;
  }
}
