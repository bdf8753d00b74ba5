import { checkArgumentCount } from '../../../semantics/rules.js';
import type { Declared } from '../../../semantics/scope.js';
import type { Remark } from '../../../source/problems.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { type BuiltIn, type Callable, CONCAT, type FunctionSymbol, RESIZE } from '../symbols.js';
import * as k from '../types.js';
import { checkAssignable, reportMember } from './access.js';
import type { Names } from './names.js';
import { conversionHint } from './operators.js';

/** How the arguments are checked. */
interface Values {
  value(node: ast.Expression, context?: k.Type): k.Type;
  expect(node: ast.Expression, wanted: k.Type, what: string, note?: Remark): k.Type;
}

interface Parameter extends Partial<Declared> {
  readonly type: k.Type;
}

export class CallChecker {
  constructor(
    private readonly here: Names,
    private readonly values: Values,
  ) {}

  call(node: ast.Call): k.Type {
    const { receiver, name } = node;
    if (!receiver) return this.invoke(node, this.here.callable(name));
    const whole = this.values.value(receiver);
    if (whole.kind === 'array' && name.name === 'resize') return this.resize(node, receiver, whole);
    const builtIn = whole === k.STRING && name.name === CONCAT.name ? CONCAT : undefined;
    const method = whole.kind === 'class' ? whole.methods.own(name.name) : builtIn;
    if (!method) reportMember(this.here.report, name, whole, 'method');
    return this.invoke(node, method);
  }

  private invoke(node: ast.Call, callee: Callable | undefined): k.Type {
    node.callee = callee;
    if (callee) this.here.recording?.mention(node.name, callee);
    switch (callee?.kind) {
      case undefined:
        this.arguments(node, undefined);
        return k.ERROR;
      case 'class':
        this.arguments(node, callee.construct ? callee.construct.parameters : [], callee.construct ?? callee);
        return callee;
      case 'function':
        this.arguments(node, callee.parameters, callee);
        return callee.result;
      case 'built-in':
        this.builtIn(node, callee);
        return callee.result;
    }
  }

  /** Without `parameters`, only the arguments themselves are checked. */
  private arguments(
    node: ast.Call,
    parameters: readonly Parameter[] | undefined,
    callee?: Pick<FunctionSymbol, 'declaration'>,
  ): void {
    const { name } = node.name;
    const matched = parameters && this.hasCount(node, parameters.length, callee?.declaration) ? parameters : [];
    node.arguments.forEach((argument, n) => {
      const { type, declaration } = matched[n] ?? { type: k.ERROR };
      const what = `${matched.length === 1 ? 'the argument' : `argument ${n + 1}`} of ${quote(name)}`;
      this.values.expect(
        argument,
        type,
        what,
        declaration && { message: 'the parameter is declared here', span: declaration },
      );
    });
  }

  private hasCount(node: ast.Call, wanted: number, declaration?: Declared['declaration']): boolean {
    const callee = { name: node.name.name, declaration };
    return checkArgumentCount(this.here.report, node, callee, wanted, node.arguments.length);
  }

  private builtIn(node: ast.Call, { action, parameters }: BuiltIn): void {
    if (parameters) {
      this.arguments(
        node,
        parameters.map((type) => ({ type })),
      );
      return;
    }
    const counted = action !== 'len' || this.hasCount(node, 1);
    for (const argument of node.arguments) {
      const type = this.values.value(argument);
      if (!counted || type === k.ERROR || type === k.STRING) continue;
      if (action === 'len' && type.kind !== 'array') {
        this.here.report.error(
          'type-mismatch',
          argument,
          `\`len\` takes an array or a string, but this is ${k.aType(type)}`,
        );
      } else if (action !== 'len' && ['array', 'tuple', 'class'].includes(type.kind)) {
        this.here.report.error('type-mismatch', argument, `${k.aType(type)} cannot be printed`, {
          hint: conversionHint({ node: argument, type }, k.STRING) ?? 'print its parts one by one',
        });
      }
    }
  }

  private resize(node: ast.Call, array: ast.Expression, type: k.ArrayType): k.Type {
    this.here.recording?.mention(node.name, RESIZE);
    node.callee = { kind: 'resize', element: type.element };
    if (checkAssignable(this.here.report, array) && type.length !== undefined) {
      this.here.report.error('fixed-array', node.name, `${k.aType(type)} cannot be resized`, {
        notes: [this.here.declaredAt(array)],
        hint: 'declare it without `array`, as in `int[] a[5];`',
      });
    }
    this.arguments(node, [{ type: k.INT }]);
    return k.VOID;
  }
}
