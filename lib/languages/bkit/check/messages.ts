// The wording of type errors: what is wrong, and where each type came from.
import { reportIndexCount } from '../../../semantics/rules.js';
import { declaredHere } from '../../../semantics/scope.js';
import type { Details, Remark, Reporter } from '../../../source/problems.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import type { Signature } from '../operators.js';
import type { FunctionSymbol, VariableSymbol } from '../symbols.js';
import { describe, dimensionsOf, originOf, resolve, shapeName, type Type } from '../types.js';
import { conversionAdvice, conversionHint, operatorHint, throughParameter } from './advice.js';
import type { State } from './state.js';

export interface Typed {
  node: ast.Expression;
  type: Type;
}

/** How a message refers to an expression. */
function subject(node: ast.Expression): string {
  if (node.kind === 'Name') return quote(node.name);
  if (node.kind === 'Call') return `the result of ${quote(node.callee.name)}`;
  if (node.kind !== 'Index') return 'this';
  if (node.array.kind === 'Call') return `an element of ${quote(`${node.array.callee.name}(…)`)}`;
  return node.array.kind === 'Name' ? `an element of ${quote(node.array.name)}` : 'this';
}

/** Says where `what` got its type. */
function originNotes(what: string, type: Type): Remark[] {
  const origin = originOf(type);
  if (!origin) return [];
  const { settledAt, linkedAt } = origin;
  if (!linkedAt) return [{ message: `${what} became ${describe(type)} here`, span: settledAt }];
  return [
    { message: `${what} came to share its type with another here`, span: linkedAt },
    { message: `that type became ${describe(type)} here`, span: settledAt },
  ];
}

function notesOn({ node, type }: Typed): Remark[] {
  const symbol = node.kind === 'Name' ? node.symbol : undefined;
  return symbol?.kind === 'variable' ? variableNotes(symbol) : originNotes(subject(node), type);
}

function variableNotes(symbol: VariableSymbol): Remark[] {
  const notes = originNotes(quote(symbol.name), symbol.type);
  const declared = declaredHere(symbol);
  return notes.length === 0 && declared ? [declared] : notes;
}

export function resultNotes({ name, result }: FunctionSymbol): Remark[] {
  if (resolve(result).kind === 'unknown' && result.kind === 'unknown') {
    return [{ message: `the result of ${quote(name)} is taken as a value here`, span: result.linkedAt }];
  }
  if (resolve(result).kind !== 'void') return originNotes(`the result of ${quote(name)}`, result);
  const origin = originOf(result);
  return origin ? [{ message: `${quote(name)} became a function without a result here`, span: origin.settledAt }] : [];
}

/** Reports that `found` is not what `demand` says, unless the real fault is that it is no value at all. */
function mismatch(
  report: Reporter,
  demand: string,
  found: Typed,
  notes: Remark[],
  advise: () => Details | string | undefined,
): void {
  const { node, type } = found;
  const callee = node.kind === 'Call' ? node.callee.symbol : undefined;
  if (callee?.kind === 'function' && resolve(type).kind === 'void') {
    report.error('void-value', node, `${quote(callee.name)} returns no value`, {
      notes: resultNotes(callee),
      hint: `call it as a statement of its own${callee.builtIn ? '' : ', or make it `Return` a value'}`,
    });
    return;
  }
  const message = `${demand}, but ${subject(node)} is ${describe(type)}`;
  const reasons = [...notes, ...notesOn(found)];
  // Advice comes last, as it may take back the types that the message names.
  const advice = advise();
  report.error('type-mismatch', node, message, {
    ...(typeof advice === 'object' ? advice : { hint: advice }),
    notes: reasons,
  });
}

export function wrongForRole(state: State, found: Typed, wanted: Type, role: string): void {
  mismatch(state.report, `${role} must be ${describe(wanted)}`, found, [], () =>
    conversionAdvice(state, found.node, found.type, wanted),
  );
}

export function wrongOperand(
  state: State,
  site: ast.Statement,
  node: ast.Unary | ast.BinaryExpression,
  { verb, operand }: Signature,
  found: Typed,
): void {
  const hint = () => operatorHint(state, site, node, operand, found.node, found.type);
  mismatch(state.report, `${quote(node.operator)} ${verb} ${operand}s`, found, [], hint);
}

export function wrongArgument(state: State, found: Typed, callee: FunctionSymbol, parameter: VariableSymbol): void {
  const role = callee.builtIn ? '' : ` for ${quote(parameter.name)}`;
  const demand = `${quote(callee.name)} takes ${describe(parameter.type)}${role}`;
  const shape = shapeName(dimensionsOf(found.type));
  const needsShape = shape && !callee.builtIn && resolve(parameter.type).kind === 'unknown';
  const isFloatForInt = resolve(found.type).kind === 'float' && resolve(parameter.type).kind === 'int';
  const hint = () =>
    needsShape
      ? `a parameter for an array is declared with its size: ${quote(parameter.name + shape)}`
      : ((isFloatForInt ? throughParameter(state, parameter) : undefined) ??
        conversionAdvice(state, found.node, found.type, parameter.type));
  mismatch(state.report, demand, found, variableNotes(parameter), hint);
}

export function wrongAssignment(state: State, target: Typed, value: Typed): void {
  const what = subject(target.node).replace(/^this$/, 'the left side');
  const element =
    target.node.kind === 'Name' &&
    dimensionsOf(target.type).length > 0 &&
    target.node.name + '[0]'.repeat(dimensionsOf(target.type).length);
  const otherwise = element
    ? `assign to one element at a time, as in ${quote(`${element} = …;`)}`
    : 'a variable keeps the type of its first use';
  const hint = () => {
    // A number that is stored in a string is more likely a variable used twice than a conversion left out.
    const advice =
      resolve(target.type).kind === 'string'
        ? { hint: conversionHint(value.type, target.type) }
        : conversionAdvice(state, value.node, value.type, target.type);
    return { ...advice, hint: advice.hint ?? otherwise };
  };
  mismatch(state.report, `${what} is ${describe(target.type)}`, value, notesOn(target), hint);
}

export function wrongReturn(report: Reporter, node: ast.Return, value: Typed | undefined, func: FunctionSymbol): void {
  const isVoid = resolve(func.result).kind === 'void';
  const demand = `${quote(func.name)} returns ${isVoid ? 'no value' : describe(func.result)}`;
  const notes = resultNotes(func);
  if (value) mismatch(report, demand, value, notes, () => conversionHint(value.type, func.result));
  else report.error('missing-return-value', node, `${demand}, but this \`Return\` gives nothing`, { notes });
}

export function wrongElementUse(report: Reporter, found: Typed, used: Type): void {
  mismatch(report, `${describe(used)} is needed here`, found, [], () => conversionHint(found.type, used));
}

export function notIndexable(report: Reporter, node: ast.Index, type: Type): void {
  const array = resolve(type);
  const what = subject(node.array);
  if (array.kind === 'array') {
    const notes = notesOn({ node: node.array, type });
    reportIndexCount(report, node, what, array.dimensions.length, node.indices.length, notes);
  } else if (array.kind === 'void') {
    report.error('cannot-infer', node.array, `${what} is indexed, but no \`Return\` makes it an array`);
  } else {
    report.error('not-an-array', node.array, `${what} is ${describe(type)}, not an array`, {
      notes: notesOn({ node: node.array, type }),
      hint:
        node.array.kind === 'Name'
          ? `an array is declared with its size: ${quote(`${node.array.name}[10]`)}`
          : undefined,
    });
  }
}
