import { branchesOf, checkIf, type Flow, loopFlow, unreachable } from '../../../semantics/flow.js';
import { reportDuplicate } from '../../../semantics/scope.js';
import { quote } from '../../../source/wording.js';
import { COMPARE } from '../../../syntax/habits.js';
import type * as ast from '../ast.js';
import { constantOf } from '../literals.js';
import type { VariableSymbol } from '../symbols.js';
import * as k from '../types.js';
import { acts } from './calls.js';
import { checkLength, checkValue, expect, expression, literalLength } from './expressions.js';
import type { Names } from './names.js';

export function block(here: Names, node: ast.Block): void {
  const { statements } = node;
  here.inBlock(node, () => {
    for (const item of statements) statement(here, item);
  });
  const last = statements.findIndex(({ kind }) => kind === 'Return');
  const [exit, dead] = [statements[last], statements[last + 1]];
  if (exit && dead) here.report.error(...unreachable(dead, exit, 'the function returns here'));
}

export function statement(here: Names, node: ast.Statement): void {
  switch (node.kind) {
    case 'Variable':
      declaration(here, node, 'local');
      break;
    case 'Block':
      block(here, node);
      break;
    case 'If':
      checkIf(here, node, condition, block);
      break;
    case 'While':
      condition(here, node.condition);
      here.inLoop(() => block(here, node.body));
      here.context.slips?.logic.loop(node, node.condition, node.body);
      break;
    case 'For':
      here.inBlock(node, () => {
        forHead(here, node.head);
        here.inLoop(() => block(here, node.body));
      });
      here.context.slips?.logic.loop(node, node.head.condition, node.body);
      break;
    case 'Break':
      here.checkJump(node, 'break');
      break;
    case 'Return':
      returnStatement(here, node);
      break;
    case 'ExpressionStatement':
      effect(here, node.expression);
      break;
  }
}

/** An expression whose value is not used. */
function effect(here: Names, node: ast.Expression): void {
  const type = expression(here, node);
  if (type === k.VOID || type === k.ERROR) return;
  const callee = node.kind === 'Call' ? node.callee : undefined;
  if (callee?.kind === 'function' || (callee?.kind === 'built-in' && !acts(callee)))
    here.context.slips?.drops(node, callee);
  else here.context.slips?.statement(node);
}

export function flowOf(node: ast.Statement): Flow<ast.Statement> {
  switch (node.kind) {
    case 'Block':
      return { kind: 'branches', branches: [node.statements] };
    case 'If':
      return { kind: 'branches', branches: branchesOf(node) };
    case 'While':
    case 'For':
      return loopFlow((node.kind === 'For' ? node.head : node).condition, node.body.statements);
    case 'ExpressionStatement': {
      const callee = node.expression.kind === 'Call' ? node.expression.callee : undefined;
      return { kind: callee?.kind === 'built-in' && callee.action === 'exit' ? 'returns' : 'continues' };
    }
    default:
      return { kind: node.kind === 'Return' ? 'returns' : node.kind === 'Break' ? 'breaks' : 'continues' };
  }
}

/** The variable is not yet in scope in its own initialiser. */
export function declaration(here: Names, node: ast.VariableDeclaration, storage: 'global' | 'local'): void {
  const symbol = here.declarations.variable(node, storage);
  initialisation(here, node, symbol);
  const { slips } = here.context;
  if (k.classesIn(symbol.type).length > 0) {
    slips?.acts();
    slips?.logic.runs(node);
  }
  const { initialiser, dimensions } = node;
  if (initialiser || dimensions.length > 0)
    slips?.logic.sets(node, symbol, initialiser, dimensions[0]?.length ?? (initialiser && literalLength(initialiser)));
  const earlier = here.scope.lookup(symbol.name);
  // Without a known type this may be no declaration at all, as in `retrun x;`.
  if (earlier && symbol.type === k.ERROR) return;
  const own = here.scope.own(symbol.name);
  if (earlier?.storage === storage) {
    const hint = own ? undefined : 'a local may hide a global or a parameter, but not another local';
    reportDuplicate(here.report, node.name, earlier, hint, here.scope.span);
  }
  if (!own) here.scope.set(symbol);
}

/** Checks the lengths and the initialiser of a variable, a parameter or a field. */
export function initialisation(here: Names, node: ast.VariableDeclaration, { name, type }: VariableSymbol): void {
  const { dimensions, initialiser } = node;
  const lengths = dimensions.map(({ length }, n) => length && declaredLength(here, length, dimensions[n - 1]));
  here.declarations.checkSize(node.name, type, lengths);
  if (!initialiser) return;
  const given = expect(here, initialiser, type, `the value of ${quote(name)}`);
  if (given.kind !== 'array') return;
  let level = [initialiser];
  dimensions.forEach((dimension, n) => {
    const known = n === 0 ? given.length : undefined;
    for (const row of level) checkLength(here, row, literalLength(row) ?? known, lengths[n], dimension);
    level = level.flatMap((row) => (row.kind === 'Array' ? row.items : []));
  });
}

/** Checks a declared length, and gives it if it is a constant. */
function declaredLength(here: Names, node: ast.Expression, outer: ast.Dimension | undefined): number | undefined {
  const value = expect(here, node, k.INT, "an array's length") === k.INT ? constantOf(node) : undefined;
  if (outer && !outer.length) {
    here.report.error('invalid-array-size', outer, 'this length is needed, because a later one is given');
  } else if (value !== undefined && value < 0) {
    here.report.error('invalid-array-size', node, `an array cannot have ${value} elements`);
  } else if (value !== undefined) return Number(value);
  return undefined;
}

function condition(here: Names, node: ast.Expression): void {
  const type = checkValue(here, node);
  if (type === k.BOOL || type === k.INT) here.context.slips?.condition(node);
  if (type === k.BOOL || type === k.INT || type === k.ERROR) return;
  const message = `a condition must be a \`bool\` or an \`int\`, but this is ${k.aType(type)}`;
  here.report.error('type-mismatch', node, message, { hint: node.kind === 'Assign' ? COMPARE : undefined });
}

function forHead(here: Names, head: ast.ForHead): void {
  const { initial } = head;
  const counter = initial.kind === 'Assign' && !initial.operator ? initial.target : undefined;
  if (initial.kind === 'Variable') declaration(here, initial, 'local');
  else if (initial.kind === 'Assign' && counter?.kind === 'Name' && isUndeclared(here, counter.name)) {
    const { name } = counter;
    const message = `${quote(name)} is not declared, so it is taken as a new int`;
    here.report.warning('undeclared-counter', counter, message, { hint: `write ${quote(`int ${name}`)}` });
    expect(here, initial.value, k.INT, `the value of ${quote(name)}`);
    head.implicitCounter = { name, declaration: counter, storage: 'local', type: k.INT };
    here.scope.set(head.implicitCounter);
    here.context.recording?.mention(counter, head.implicitCounter, initial);
    checkValue(here, counter);
    here.context.slips?.logic.assigns(initial, counter, initial.value);
  } else effect(here, initial);
  condition(here, head.condition);
  effect(here, head.step);
}

function isUndeclared(here: Names, name: string): boolean {
  return name !== 'me' && !here.scope.lookup(name);
}

function returnStatement(here: Names, node: ast.Return): void {
  const { func } = here;
  const { value } = node;
  if (!func) here.report.error('not-in-function', node, '`return` is not inside a function');
  if (!value) {
    const gives = func && func.result !== k.VOID && func.result !== k.ERROR;
    if (gives)
      here.report.warning(
        'missing-return',
        node,
        `${quote(func.name)} returns ${k.aType(func.result)}, but this gives only the default one`,
        { hint: 'give `return` a value' },
      );
    return;
  }
  const { role, result } = func?.node ?? {};
  const note = result && { message: 'the result type is declared here', span: result };
  if (func?.result !== k.VOID) {
    expect(here, value, func?.result ?? k.ERROR, `the result of ${quote(func?.name ?? '')}`, note);
  } else if (expression(here, value) !== k.ERROR) {
    const subject = result ? `a \`void\` ${role}` : `a ${role}`;
    here.report.error('type-mismatch', value, `${subject} cannot return a value`, { notes: [note] });
  }
}
