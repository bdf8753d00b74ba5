import type { CheckContext } from '../../../semantics/context.js';
import { alwaysReturns, closingOf, warnOfMissingReturn } from '../../../semantics/flow.js';
import { reportMissingMain } from '../../../semantics/rules.js';
import { EVERYWHERE, nameSpace, type Scope } from '../../../semantics/scope.js';
import { quote } from '../../../source/wording.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { isStatement } from '../ast.js';
import { type ClassSymbol, describeSymbol, LITERALS, type VariableSymbol } from '../symbols.js';
import { classesIn, ERROR, INT, type Type, typeName, VOID } from '../types.js';
import { orderClasses } from './containment.js';
import { Declarations } from './declarations.js';
import { included } from './includes.js';
import { Names } from './names.js';
import { block, declaration, flowOf, initialisation, statement } from './statements.js';

/** The top level is checked in order, and before the functions, which see every global. */
export function check(program: ast.Program, context: CheckContext): void {
  context.recording?.describeWith(describeSymbol, LITERALS);
  const declarations = new Declarations(context, included(program.items, context.report));
  program.classes = orderClasses(declarations.collect(program.items), context.report);

  const globals = nameSpace<VariableSymbol>(context, 'variable', EVERYWHERE);
  const topLevel = new Names(declarations, globals);
  let hasStatements = false;
  for (const item of program.items) {
    if (item.kind === 'Variable') declaration(topLevel, item, 'global');
    else if (isStatement(item)) {
      statement(topLevel, item);
      hasStatements = true;
    }
  }

  for (const item of program.items) {
    if (item.kind === 'Function') checkFunction(item, declarations, globals);
    else if (item.kind === 'Class') checkClass(item, declarations, globals);
  }
  checkMain(declarations, context.needsMain && !hasStatements);
}

function checkClass(node: ast.ClassDeclaration, declarations: Declarations, globals: Scope<VariableSymbol>): void {
  const scope = globals.inner(node);
  scope.set(checked(node.symbol).me);
  const fields = new Names(declarations, scope, node.symbol);
  for (const member of node.members) {
    declarations.context.slips?.enter(undefined);
    if (member.kind === 'Variable') initialisation(fields, member, checked(member.symbol));
    else checkFunction(member, declarations, scope, node.symbol);
  }
}

function checkFunction(
  node: ast.FunctionDeclaration,
  declarations: Declarations,
  globals: Scope<VariableSymbol>,
  owner?: ClassSymbol,
): void {
  const parameters = globals.inner(node, true);
  const here = new Names(declarations, parameters, owner, node.symbol);
  for (const parameter of node.parameters) parameters.declare(checked(parameter.symbol), declarations.report);
  for (const parameter of node.parameters) initialisation(here, parameter, checked(parameter.symbol));
  block(here, node.body);
  parameters.close();
  const symbol = checked(node.symbol);
  const { result } = symbol;
  const { slips } = declarations.context;
  const copies = symbol.parameters.filter(({ type }) => !isWatched(type));
  slips?.logic.function(node, symbol.parameters, copies, () => result === VOID && !slips.hasEffect(symbol));
  // As in C, `main` need not say that all went well.
  const owes = result !== VOID && result !== ERROR && (node.name.name !== 'main' || owner);
  if (owes && !alwaysReturns(node.body.statements, flowOf)) {
    warnOfMissingReturn(declarations.report, node.name, closingOf(node.body), `the default ${quote(typeName(result))}`);
  }
}

/** Whether a destructor gets to see a value of this type when it ends. */
function isWatched(type: Type): boolean {
  const classes = new Set(classesIn(type));
  for (const { destruct, fields } of classes) {
    if (destruct) return true;
    for (const field of fields.values()) for (const inner of classesIn(field.type)) classes.add(inner);
  }
  return false;
}

function checkMain({ callables, report }: Declarations, required: boolean): void {
  const main = callables.own('main');
  if (main?.kind !== 'function') {
    if (required) reportMissingMain(report, callables.names(), 'add `void main() { … }`');
  } else if (main.parameters.length > 0 || ![VOID, INT, ERROR].some((type) => type === main.result)) {
    report.error('invalid-main', main.declaration, '`main` takes no arguments, and returns nothing or an int', {
      hint: 'write `void main()`, or `int main()` to give an exit code',
    });
  }
}
