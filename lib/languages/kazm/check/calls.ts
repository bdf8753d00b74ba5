import { INTRINSICS } from '../../../ir/intrinsics.js';
import { matchParameters } from '../../../semantics/rules.js';
import type { Declared } from '../../../semantics/scope.js';
import type { Fix } from '../../../source/diagnostic.js';
import { fix, type Remark } from '../../../source/problems.js';
import type { Span } from '../../../source/span.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { GETCHAR, GETCHAR_AS_CHAR } from '../headers.js';
import { type BuiltIn, type Callable, type ClassSymbol, CONCAT, type FunctionSymbol, RESIZE } from '../symbols.js';
import * as k from '../types.js';
import { checkAssignable, reportMember } from './access.js';
import type { Names } from './names.js';
import { conversionHint } from './operators.js';

/** Where a call stands, and how its arguments are checked. */
interface Site {
  readonly here: Names;
  value(here: Names, node: ast.Expression, context?: k.Type): k.Type;
  expect(here: Names, node: ast.Expression, wanted: k.Type, what: string, note?: Remark, or?: k.Type): k.Type;
}

interface Parameter extends Partial<Declared> {
  readonly type: k.Type;
}

/** `context` is the type that the call's place asks for, if any. */
export function checkCall(site: Site, node: ast.Call, context: k.Type | undefined): k.Type {
  const { receiver, name } = node;
  if (!receiver) {
    const callee = site.here.callable(name);
    return invoke(site, node, callee === GETCHAR && context === k.CHAR ? GETCHAR_AS_CHAR : callee);
  }
  const whole = site.value(site.here, receiver);
  if (whole.kind === 'array' && name.name === 'resize') return resize(site, node, receiver, whole);
  const builtIn = whole === k.STRING && name.name === CONCAT.name ? CONCAT : undefined;
  const method = whole.kind === 'class' ? whole.methods.own(name.name) : builtIn;
  if (!method) reportMember(site.here.report, name, whole, 'method');
  else if (method.kind === 'function') site.here.context.slips?.logic.alters(node, receiver, 'shape', method);
  return invoke(site, node, method);
}

function invoke(site: Site, node: ast.Call, callee: Callable | undefined): k.Type {
  node.callee = callee;
  if (callee) site.here.context.recording?.mention(node.name, callee === GETCHAR_AS_CHAR ? GETCHAR : callee);
  const { slips } = site.here.context;
  // Making an object may run any code, now and when it ends.
  if (callee?.kind === 'function') slips?.calls(callee, node);
  else if (callee?.kind === 'built-in' && /^print/.test(callee.action)) slips?.prints(node, node.arguments);
  else if (callee?.kind !== 'built-in' || acts(callee)) slips?.acts();
  if (callee?.kind === 'class') slips?.logic.runs(node);
  else if (callee?.kind === 'built-in' && callee.action === 'exit') slips?.logic.exits(node);
  switch (callee?.kind) {
    case undefined:
      checkArguments(site, node, undefined);
      return k.ERROR;
    case 'class':
      if (!callee.construct && node.arguments.length > 0 && reportTypedConstructor(site.here, callee))
        checkArguments(site, node, undefined);
      else checkArguments(site, node, callee.construct ? callee.construct.parameters : [], callee.construct ?? callee);
      return callee;
    case 'function':
      checkArguments(site, node, callee.parameters, callee);
      return callee.result;
    case 'built-in': {
      const parameters = callee.parameters?.map((type) => ({ type }));
      if (parameters) checkArguments(site, node, parameters, undefined, callee.converts);
      else checkGeneric(site, node, callee);
      return callee.result;
    }
  }
}

export function acts({ action }: BuiltIn): boolean {
  return (
    action === 'println' ||
    action === 'next_int' ||
    (action !== 'len' && action !== 'String' && INTRINSICS[action].acts === true)
  );
}

/** Reports, once, a method that was meant as its class's constructor, if there is one. */
function reportTypedConstructor({ report }: Names, owner: ClassSymbol): boolean {
  const { result, name } = owner.methods.own(owner.name)?.node ?? {};
  if (result && name && !owner.missingMembers.has(owner.name)) {
    owner.missingMembers.add(owner.name);
    report.error(
      'wrong-argument-count',
      result,
      `a constructor has no result type, so this is a method, and ${quote(owner.name)} takes no arguments`,
      {
        hint: 'remove the type',
        fixes: [fix('delete the type', { start: result.start, end: name.start }, '')],
      },
    );
  }
  return result !== undefined;
}

/** Without `parameters`, only the arguments themselves are checked. */
function checkArguments(
  site: Site,
  node: ast.Call,
  parameters: readonly Parameter[] | undefined,
  callee?: Pick<FunctionSymbol, 'declaration'>,
  converts?: k.Type,
): void {
  const { name } = node.name;
  const matched = matchParameters(site.here.report, node, { name, declaration: callee?.declaration, parameters });
  node.arguments.forEach((argument, n) => {
    const { type, declaration } = matched[n] ?? { type: k.ERROR };
    const what = `${matched.length === 1 ? 'the argument' : `argument ${n + 1}`} of ${quote(name)}`;
    const note = declaration && { message: 'the parameter is declared here', span: declaration };
    const given = site.expect(site.here, argument, type, what, note, converts);
    if (given === k.INT && type === k.DOUBLE)
      site.here.context.slips?.logic.widens(argument, (division) => exactDivision(argument, division));
  });
}

/** Only literals can be made doubles. */
function exactDivision(argument: ast.Expression, division: Span): Fix<number> | undefined {
  if (argument !== division || argument.kind !== 'Binary') return undefined;
  const { left, right } = argument;
  if (left.kind !== 'Int' || right.kind !== 'Int') return undefined;
  const edits = [left, right].map(({ end }) => ({ start: end, end, text: '.0' }));
  return { title: `write ${quote(`${left.text}.0 / ${right.text}.0`)}`, edits };
}

/** `len` and the printers take more than one type. */
function checkGeneric({ here, value }: Site, node: ast.Call, callee: BuiltIn): void {
  const isLen = callee.action === 'len';
  const counted = !isLen || matchParameters(here.report, node, { ...callee, parameters: [k.ERROR] }).length > 0;
  for (const argument of node.arguments) {
    const type = value(here, argument);
    if (isLen) here.context.slips?.logic.measures(node, argument);
    if (!counted || type === k.ERROR || type === k.STRING) continue;
    if (isLen && type.kind !== 'array') {
      here.report.error('type-mismatch', argument, `\`len\` takes an array or a string, but this is ${k.aType(type)}`);
    } else if (!isLen && ['array', 'tuple', 'class'].includes(type.kind)) {
      here.report.error('type-mismatch', argument, `${k.aType(type)} cannot be printed`, {
        hint: conversionHint({ node: argument, type }, k.STRING) ?? 'print its parts one by one',
      });
    }
  }
}

function resize(site: Site, node: ast.Call, array: ast.Expression, type: k.ArrayType): k.Type {
  site.here.context.recording?.mention(node.name, RESIZE);
  node.callee = { kind: 'resize', element: type.element };
  site.here.changes(node, array, type);
  if (k.classesIn(type).length > 0) site.here.context.slips?.acts();
  if (checkAssignable(site.here.report, array) && type.length !== undefined) {
    site.here.report.error('fixed-array', node.name, `${k.aType(type)} cannot be resized`, {
      notes: [site.here.declaredAt(array)],
      hint: 'declare it without `array`, as in `int[] a[5];`',
    });
  }
  checkArguments(site, node, [{ type: k.INT }]);
  return k.VOID;
}
