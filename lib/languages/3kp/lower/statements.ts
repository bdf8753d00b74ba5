import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { arrayOf, BOOL, CHAR, F32, I32, type Type } from '../../../ir/types.js';
import { printAll } from '../../../lowering/printing.js';
import { exit, lowerEach, lowerIf } from '../../../lowering/statements.js';
import { unlowerable } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { compare, ExpressionLowering, store } from './expressions.js';
import { lowerFor } from './for.js';

export const TYPES = { int: I32, double: F32, bool: BOOL, char: CHAR };

export class StatementLowering {
  readonly expressions = new ExpressionLowering();
  /** The result type of the function being lowered. The main block has none. */
  result: Type | undefined;

  constructor(private readonly hosted: boolean) {}

  variable({ type, name, dimensions }: ast.Variable, storage: ir.Variable['storage']): ir.Variable {
    const sizes = dimensions.map((size) => (size.kind === 'Int' ? Number(size.text) : unlowerable(size)));
    return this.expressions.bindings.addVariable(
      name,
      sizes.length > 0 ? arrayOf(TYPES[type], sizes) : TYPES[type],
      storage,
    );
  }

  declaration({ variables }: ast.Declaration, storage: 'global' | 'local'): ir.Declare[] {
    return variables.map((node) => {
      const variable = this.variable(node, storage);
      return b.declare(variable, b.zero(variable.type, node.start), node.start);
    });
  }

  block({ statements }: ast.Block): ir.Statement[] {
    return lowerEach(statements, (node) => this.statement(node));
  }

  condition(node: ast.Expression): ir.Expression {
    return this.expressions.as(BOOL, node);
  }

  private statement(node: ast.Statement): ir.Statement | ir.Statement[] {
    const { expressions } = this;
    const at = node.start;
    switch (node.kind) {
      case 'Declaration':
        return this.declaration(node, 'local');
      case 'Block':
        return b.block(this.block(node), at);
      case 'If':
        return lowerIf(node, this);
      case 'For':
        return lowerFor(expressions, node.head, () => this.block(node.body), at);
      case 'While':
        return b.loop({ before: this.condition(node.condition), body: this.block(node.body) }, at);
      case 'Repeat':
        return b.doWhile(this.block(node.body), b.not(this.condition(node.until)), at, node.until.start);
      case 'Switch':
        return this.switchStatement(node);
      case 'Break':
        return b.jump('break', at);
      case 'Continue':
        return b.jump('continue', at);
      case 'Return':
        return this.result
          ? b.returns(expressions.as(this.result, node.value), at)
          : exit(expressions.as(I32, node.value), at);
      case 'Write':
        return this.transfer(printAll(this.values(node.values), at));
      case 'Read':
        return this.transfer(read(expressions.target(node.target), at));
      case 'ExpressionStatement':
        return this.expressionStatement(node.expression, at);
    }
  }

  /** An `if` chain, so `break` and `continue` stay the enclosing loop's. */
  private switchStatement({ subject, cases, start }: ast.Switch): ir.Statement {
    const { expressions } = this;
    const value = expressions.value(subject);
    const held = b.variable('subject', value.type);
    const matches = ({ label }: ast.Case) =>
      label.kind === 'Range'
        ? expressions.within(b.read(held), label)
        : compare('==', b.read(held), expressions.value(label));
    const arms = cases.map((node) => ({ condition: matches(node), body: this.block(node.body), at: node.start }));
    return b.block([b.declare(held, value, start), b.branch(arms, [], start)], start);
  }

  private expressionStatement(node: ast.Expression, at: number): ir.Statement | ir.Statement[] {
    if (node.kind !== 'Call' || node.callee.symbol?.kind !== 'print')
      return b.evaluate(this.expressions.value(node), at);
    return this.transfer(printAll([...this.values(node.arguments), b.number(CHAR, 10)], at));
  }

  /** Input or output, during which a host may call any function. */
  private transfer(statements: ir.Statement[]): ir.Statement[] {
    if (this.hosted) this.expressions.countCall();
    return statements;
  }

  private values(nodes: readonly ast.Expression[]): ir.Expression[] {
    return nodes.map((node) => this.expressions.value(node));
  }
}

/** The end of the input ends the program. A bool is read as an int. */
function read(target: ir.Place, at: number): ir.Statement[] {
  const { kind } = target.type;
  const scan = b.intrinsic(kind === 'f32' ? 'scanF32' : kind === 'char' ? 'scanChar' : 'scanI32', [], at);
  return [
    b.when(b.intrinsic('inputEnded', [], at), [exit(b.number(I32, 0), at)], at),
    b.evaluate(store(target, scan), at),
  ];
}
