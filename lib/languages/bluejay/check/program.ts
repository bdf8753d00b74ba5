// Bluejay's type rules. The rules for names are in names.ts.

import type { CheckContext } from '../../../semantics/context.js';
import { checkInteger } from '../../../semantics/integers.js';
import { checkArgumentCount } from '../../../semantics/rules.js';
import { declaredHere } from '../../../semantics/scope.js';
import type { Details, Reporter } from '../../../source/problems.js';
import { quote, withArticle } from '../../../source/wording.js';
import type { IntLiteral } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { isNegation, literalValue } from '../literals.js';
import { describeSymbol, type Type, type VariableSymbol } from '../symbols.js';
import { Names, valueType } from './names.js';

/** Says why a type is wanted. It is called only after a mismatch. */
type Reason = () => Details & { because: string };

const OTHER_PRINT: Readonly<Record<string, string>> = {
  printInt: 'print a string with `print_string`',
  print: 'print an int with `print_int`',
};

export function check(program: ast.Program, context: CheckContext): void {
  context.recording?.describeWith(describeSymbol);
  new Checker(new Names(context), context.report).program(program);
}

class Checker {
  /** The function being checked, or nothing at the top level. */
  private function: ast.FunctionDeclaration | undefined;

  constructor(
    private readonly names: Names,
    private readonly report: Reporter,
  ) {}

  program(program: ast.Program): void {
    const { variables, functions, statements } = program;
    const { names } = this;
    for (const node of functions) names.declareFunction(node);
    names.enter(program);
    for (const node of variables) {
      if (node.keyword === 'var') this.variable(node, 'global');
      else names.amongImplicits(node, () => this.variable(node, 'implicit'));
    }
    names.addAutomaticVariables();
    this.block(statements);
    for (const node of functions) this.functionBody(node);
  }

  private functionBody(node: ast.FunctionDeclaration): void {
    this.function = node;
    this.names.enter(node);
    for (const parameter of node.parameters) this.names.declareVariable(parameter, 'local');
    for (const variable of node.variables) this.variable(variable, 'local');
    this.block(node.statements);
  }

  private variable(node: ast.VariableDeclaration, storage: VariableSymbol['storage']): void {
    const { name, type, initialiser } = node;
    this.expect(initialiser, valueType(type), () => ({ because: `${quote(name.name)} is ${withArticle(type.name)}` }));
    this.names.declareVariable(node, storage);
  }

  private block(statements: readonly ast.Statement[]): void {
    for (const node of statements) this.statement(node);
  }

  private statement(node: ast.Statement): void {
    switch (node.kind) {
      case 'Assign':
        this.assignment(node);
        break;
      case 'If':
        for (const arm of node.arms) this.arm(arm);
        this.block(node.otherwise ?? []);
        break;
      case 'While':
        this.arm(node);
        this.block(node.otherwise);
        break;
      case 'Repeat':
        this.expect(node.count, 'int', () => ({ because: 'the count of a `repeat` must be an int' }));
        this.block(node.body);
        break;
      case 'Return':
        this.returnStatement(node);
        break;
      case 'Call':
        this.call(node);
    }
  }

  private assignment({ target, value }: ast.Assign): void {
    const symbol = this.names.variable(target);
    this.names.context.recording?.write(target);
    const type = symbol?.type ?? 'error';
    this.expect(value, type, () => ({
      because: `${quote(target.name)} is ${withArticle(type)}`,
      notes: [declaredHere(symbol)],
    }));
  }

  private arm({ condition, body }: ast.Arm | ast.While): void {
    this.expect(condition, 'int', () => ({ because: 'a condition must be an int' }));
    this.block(body);
  }

  private returnStatement(node: ast.Return): void {
    const { function: owner } = this;
    const type = owner?.result.name ?? 'int';
    const because = owner
      ? `${quote(owner.name.name)} returns ${type === 'void' ? 'nothing' : withArticle(type)}`
      : 'a `return` outside functions gives the exit code, an int';
    const notes = [owner && { message: 'its result is declared here', span: owner.result }];
    if (node.value) this.expect(node.value, type, () => ({ because, notes }));
    else if (type !== 'void') {
      this.report.error('missing-return-value', node, `${because}, but this has no value`, {
        notes,
        hint: `give it one, as in \`return ${type === 'int' ? '0' : '""'};\``,
      });
    }
  }

  private expect(node: ast.Expression, wanted: Type, reason: Reason): void {
    const found = this.expression(node);
    if (found === wanted || found === 'error' || wanted === 'error') return;
    const { because, ...details } = reason();
    if (found === 'void' && node.kind === 'Call') {
      this.report.error('void-value', node, `${because}, but ${quote(node.callee.name)} returns nothing`, {
        notes: [declaredHere(node.callee.symbol)],
        hint: 'call it in a statement of its own',
      });
    } else this.report.error('type-mismatch', node, `${because}, but this is ${withArticle(found)}`, details);
  }

  private expression(node: ast.Expression): Type {
    switch (node.kind) {
      case 'Int':
        return this.integer(node, false);
      case 'String':
        return 'string';
      case 'Name':
        return this.names.variable(node)?.type ?? 'error';
      case 'Call':
        return this.call(node);
      case 'Unary':
        return this.operands('!', [node.operand]);
      case 'Binary':
        if (isNegation(node) && node.right.kind === 'Int') return this.integer(node.right, true);
        return this.operands(node.operator, [node.left, node.right]);
      case 'Invalid':
        return 'error';
    }
  }

  /** A hexadecimal literal may be any pattern of 32 bits. */
  private integer(node: IntLiteral, negated: boolean): Type {
    const isPattern = node.text.startsWith('0x') && literalValue(node.text) <= 0xffff_ffffn;
    if (!isPattern) checkInteger(this.report, node, 32, negated, literalValue);
    return 'int';
  }

  /** Every operator takes ints and gives one. `"a" + "b"` is one mistake, and what it gives is not a second. */
  private operands(operator: string, operands: readonly ast.Expression[]): Type {
    let result: Type = 'int';
    const reason: Reason = () => {
      result = 'error';
      return { because: `${quote(operator)} works on ints`, hint: 'strings can only be stored, passed and printed' };
    };
    for (const operand of operands) this.expect(operand, result, reason);
    return result;
  }

  private call(node: ast.Call): Type {
    const callee = this.names.function(node.callee);
    const matches =
      callee && checkArgumentCount(this.report, node, callee, callee.parameters.length, node.arguments.length);
    node.arguments.forEach((argument, n) => {
      const parameter = matches ? callee.parameters[n] : undefined;
      const type = parameter?.type ?? 'error';
      this.expect(argument, type, () => ({
        because: `argument ${n + 1} of ${quote(node.callee.name)} must be ${withArticle(type)}`,
        notes: [declaredHere(parameter)],
        hint: callee?.intrinsic && OTHER_PRINT[callee.intrinsic],
      }));
    });
    return callee?.result ?? 'error';
  }
}
