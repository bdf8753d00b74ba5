import { unreachable } from '../../../semantics/flow.js';
import { reportDuplicate } from '../../../semantics/scope.js';
import type { Reporter } from '../../../source/problems.js';
import { quote } from '../../../source/wording.js';
import { COMPARE } from '../../../syntax/hints.js';
import type * as ast from '../ast.js';
import { constantOf } from '../literals.js';
import type { VariableSymbol } from '../symbols.js';
import * as k from '../types.js';
import { ExpressionChecker, literalLength } from './expressions.js';
import type { Names } from './names.js';

export class StatementChecker {
  private readonly report: Reporter;
  private readonly expressions: ExpressionChecker;

  constructor(private readonly here: Names) {
    this.report = here.report;
    this.expressions = new ExpressionChecker(here);
  }

  block(node: ast.Block): void {
    const { statements } = node;
    this.here.inBlock(node, () => {
      for (const statement of statements) this.statement(statement);
    });
    const last = statements.findIndex(({ kind }) => kind === 'Return');
    const [exit, dead] = [statements[last], statements[last + 1]];
    if (exit && dead) this.report.error(...unreachable(dead, exit, 'the function returns here'));
  }

  statement(node: ast.Statement): void {
    switch (node.kind) {
      case 'Variable':
        this.declaration(node, 'local');
        break;
      case 'Block':
        this.block(node);
        break;
      case 'If':
        for (const { condition, body } of node.arms) {
          this.condition(condition);
          this.block(body);
        }
        if (node.otherwise) this.block(node.otherwise);
        break;
      case 'While':
        this.condition(node.condition);
        this.loopBody(node.body);
        break;
      case 'For':
        this.here.inBlock(node, () => {
          if (node.head.kind === 'ForHead') this.forHead(node.head);
          this.loopBody(node.body);
        });
        break;
      case 'Break':
        this.here.checkJump(this.report, node, 'break');
        break;
      case 'Return':
        this.returnStatement(node);
        break;
      case 'ExpressionStatement':
        this.expressions.expression(node.expression);
        break;
    }
  }

  /** The variable is not yet in scope in its own initialiser. */
  declaration(node: ast.VariableDeclaration, storage: 'global' | 'local'): void {
    const symbol = this.here.declarations.variable(node, storage);
    this.initialisation(node, symbol);
    const earlier = this.here.scope.lookup(symbol.name);
    // Without a known type this may be no declaration at all, as in `retrun x;`.
    if (earlier && symbol.type === k.ERROR) return;
    const own = this.here.scope.own(symbol.name);
    if (earlier?.storage === storage) {
      const hint = own ? undefined : 'a local may hide a global or a parameter, but not another local';
      reportDuplicate(this.report, node.name, earlier, hint);
    }
    if (!own) this.here.scope.set(symbol);
  }

  /** Checks the lengths and the initialiser of a variable, a parameter or a field. */
  initialisation(node: ast.VariableDeclaration, { name, type }: VariableSymbol): void {
    const { dimensions, initialiser } = node;
    const lengths = dimensions.map(({ length }, n) => length && this.length(length, dimensions[n - 1]));
    this.here.declarations.checkSize(node.name, type, lengths);
    if (!initialiser) return;
    const given = this.expressions.expect(initialiser, type, `the value of ${quote(name)}`);
    if (given.kind !== 'array') return;
    let level = [initialiser];
    dimensions.forEach((dimension, n) => {
      const known = n === 0 ? given.length : undefined;
      for (const row of level) this.expressions.checkLength(row, literalLength(row) ?? known, lengths[n], dimension);
      level = level.flatMap((row) => (row.kind === 'Array' ? row.items : []));
    });
  }

  /** Checks a declared length, and gives it if it is a constant. */
  private length(node: ast.Expression, outer: ast.Dimension | undefined): number | undefined {
    const value = this.expressions.expect(node, k.INT, "an array's length") === k.INT ? constantOf(node) : undefined;
    if (outer && !outer.length) {
      this.report.error('invalid-array-size', outer, 'this length is needed, because a later one is given');
    } else if (value !== undefined && value < 0) {
      this.report.error('invalid-array-size', node, `an array cannot have ${value} elements`);
    } else if (value !== undefined) return Number(value);
    return undefined;
  }

  private condition(node: ast.Expression): void {
    const type = this.expressions.value(node);
    if (type === k.BOOL || type === k.INT || type === k.ERROR) return;
    const message = `a condition must be a \`bool\` or an \`int\`, but this is ${k.aType(type)}`;
    this.report.error('type-mismatch', node, message, { hint: node.kind === 'Assign' ? COMPARE : undefined });
  }

  private loopBody(body: ast.Block): void {
    this.here.inLoop(() => this.block(body));
  }

  private forHead(head: ast.ForHead): void {
    const { initial } = head;
    const counter = initial.kind === 'Assign' && !initial.operator ? initial.target : undefined;
    if (initial.kind === 'Variable') this.declaration(initial, 'local');
    else if (initial.kind === 'Assign' && counter?.kind === 'Name' && this.isUndeclared(counter.name)) {
      const { name } = counter;
      const message = `${quote(name)} is not declared, so it is taken as a new int`;
      this.report.warning('undeclared-counter', counter, message, { hint: `write ${quote(`int ${name}`)}` });
      this.expressions.expect(initial.value, k.INT, `the value of ${quote(name)}`);
      head.implicitCounter = { name, declaration: counter, storage: 'local', type: k.INT };
      this.here.scope.set(head.implicitCounter);
      this.here.recording?.mention(counter, head.implicitCounter, initial);
      this.expressions.value(counter);
    } else this.expressions.expression(initial);
    this.condition(head.condition);
    this.expressions.expression(head.step);
  }

  private isUndeclared(name: string): boolean {
    return name !== 'me' && !this.here.scope.lookup(name);
  }

  private returnStatement(node: ast.Return): void {
    const { func } = this.here;
    const { value } = node;
    if (!func) this.report.error('not-in-function', node, '`return` is not inside a function');
    if (!value) return;
    const { role, result } = func?.node ?? {};
    const note = result && { message: 'the result type is declared here', span: result };
    if (func?.result !== k.VOID) {
      this.expressions.expect(value, func?.result ?? k.ERROR, `the result of ${quote(func?.name ?? '')}`, note);
    } else if (this.expressions.expression(value) !== k.ERROR) {
      const subject = result ? `a \`void\` ${role}` : `a ${role}`;
      this.report.error('type-mismatch', value, `${subject} cannot return a value`, { notes: [note] });
    }
  }
}
