import type { CheckContext } from '../../../semantics/context.js';
import { reportMissingMain } from '../../../semantics/rules.js';
import { EVERYWHERE, nameSpace } from '../../../semantics/scope.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { describeSymbol, type FunctionSymbol, type VariableSymbol } from '../symbols.js';
import { Names } from './names.js';
import { checkBody } from './statements.js';

export function check(program: ast.Program, context: CheckContext): void {
  context.recording?.describeWith(describeSymbol);
  const functions = nameSpace<FunctionSymbol>(context, 'function', EVERYWHERE);
  const variables = new Map<string, VariableSymbol>();
  const all = program.functions.map((node) => new Names(context, functions, node, variables));
  for (const names of all) names.declareFunction();
  checkMain(program, context);
  for (const names of all) checkBody(names, names.owner);
}

/** `main` comes last, and has no parameters. */
function checkMain({ functions }: ast.Program, { report, needsMain }: CheckContext): void {
  const names = functions.map(({ name }) => name.name);
  const index = names.lastIndexOf('main');
  const [main, next] = [functions[index], functions[index + 1]];
  if (!main) {
    if (needsMain) reportMissingMain(report, names, 'end the program with `func main() { … }`');
    return;
  }
  if (next) {
    report.error('main-not-last', main.name, '`main` must be the last function', {
      notes: [{ message: `${quote(next.name.name)} follows it`, span: next.name }],
      hint: 'move `main` to the end',
    });
  }
  const [parameter] = main.parameters;
  if (parameter)
    report.error('invalid-main', parameter, '`main` takes no parameters', { hint: 'read input with `cin`' });
}
