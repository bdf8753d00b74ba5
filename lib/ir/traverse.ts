// Walking and rewriting the IR. A `map` function gives back the very node it was given when nothing in it changed.
import type { Arm, Expression, Func, Place, Program, Statement, Variable } from './nodes.js';
import { isPlace } from './places.js';

export type Rewrite = (expression: Expression) => Expression;
export type RewriteBody = (body: readonly Statement[]) => readonly Statement[];

export function mapList<T>(items: readonly T[], rewrite: (item: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as T;
    const result = rewrite(item);
    if (result === item) continue;
    changed ??= items.slice();
    changed[index] = result;
  }
  return changed ?? items;
}

/** Like `mapList`, where an item may become several, or none. */
export function flatMapList<T>(items: readonly T[], rewrite: (item: T) => T | readonly T[]): readonly T[] {
  const results = items.flatMap((item) => rewrite(item));
  return sameItems(results, items) ? items : results;
}

export function sameItems<T>(one: readonly T[], other: readonly T[]): boolean {
  return one === other || (one.length === other.length && one.every((item, n) => item === other[n]));
}

/** Rewrites the direct operands in evaluation order. An assignment's target is no operand, but the target's parts are. */
export function mapOperands(node: Expression, rewrite: Rewrite): Expression {
  switch (node.kind) {
    case 'constant':
    case 'undefined':
      return node;
    case 'read':
    case 'element':
    case 'field':
      return mapPlace(node, rewrite);
    case 'assign': {
      const target = mapPlace(node.target, rewrite);
      const value = rewrite(node.value);
      return target === node.target && value === node.value ? node : { ...node, target, value };
    }
    case 'arithmetic':
    case 'compare':
    case 'logical': {
      const left = rewrite(node.left);
      const right = rewrite(node.right);
      return left === node.left && right === node.right ? node : { ...node, left, right };
    }
    case 'unary':
    case 'convert':
    case 'check':
    case 'length':
    case 'copy': {
      const operand = rewrite(node.operand);
      return operand === node.operand ? node : { ...node, operand };
    }
    case 'conditional': {
      const condition = rewrite(node.condition);
      const whenTrue = rewrite(node.whenTrue);
      const whenFalse = rewrite(node.whenFalse);
      const same = condition === node.condition && whenTrue === node.whenTrue && whenFalse === node.whenFalse;
      return same ? node : { ...node, condition, whenTrue, whenFalse };
    }
    case 'construct': {
      const values = mapList(node.values, rewrite);
      return values === node.values ? node : { ...node, values };
    }
    case 'allocate': {
      const prefix = node.prefix && rewrite(node.prefix);
      const length = rewrite(node.length);
      const fill = rewrite(node.fill);
      return prefix === node.prefix && length === node.length && fill === node.fill
        ? node
        : { ...node, prefix, length, fill };
    }
    case 'call':
    case 'intrinsic':
    case 'sequence': {
      const operands = mapList(node.operands, rewrite);
      return operands === node.operands ? node : { ...node, operands };
    }
  }
}

export function mapPlace(place: Place, rewrite: Rewrite): Place {
  if (place.kind === 'read') return place;
  if (place.kind === 'field') {
    const object = rewrite(place.object);
    return object === place.object ? place : { ...place, object };
  }
  const array = rewrite(place.array);
  const index = rewrite(place.index);
  return array === place.array && index === place.index ? place : { ...place, array, index };
}

/** Rewrites a statement's own expressions and the lists of statements directly inside it. */
export function mapParts(node: Statement, rewrite: Rewrite, rewriteBody: RewriteBody): Statement {
  switch (node.kind) {
    case 'declare':
    case 'evaluate':
    case 'return': {
      if (!node.value) return node;
      const value = rewrite(node.value);
      return value === node.value ? node : { ...node, value };
    }
    case 'if': {
      const arms = mapArms(node.arms, rewrite, rewriteBody);
      const otherwise = rewriteBody(node.otherwise);
      return arms === node.arms && otherwise === node.otherwise ? node : { ...node, arms, otherwise };
    }
    case 'loop': {
      const before = node.before && rewrite(node.before);
      const body = rewriteBody(node.body);
      const after = node.after && rewrite(node.after);
      const step = node.step && rewrite(node.step);
      const same = before === node.before && body === node.body && after === node.after && step === node.step;
      return same ? node : { ...node, before, body, after, step };
    }
    case 'block': {
      const body = rewriteBody(node.body);
      return body === node.body ? node : { ...node, body };
    }
    case 'break':
    case 'continue':
      return node;
  }
}

function mapArms(arms: readonly Arm[], rewrite: Rewrite, rewriteBody: RewriteBody): readonly Arm[] {
  return mapList(arms, (arm) => {
    const condition = rewrite(arm.condition);
    const body = rewriteBody(arm.body);
    return condition === arm.condition && body === arm.body ? arm : { condition, body, at: arm.at };
  });
}

/** Rewrites the lists of statements directly inside a statement. */
export function mapBodies(node: Statement, rewriteBody: RewriteBody): Statement {
  return mapParts(node, (expression) => expression, rewriteBody);
}

/** Rewrites every outermost expression in the statements, at any depth. */
export function mapExpressions(statements: readonly Statement[], rewrite: Rewrite): readonly Statement[] {
  const statement = (node: Statement) => mapParts(node, rewrite, body);
  const body: RewriteBody = (nodes) => mapList(nodes, statement);
  return body(statements);
}

/** Rewrites every expression in the statements, inner ones first. */
export function mapDeep(statements: readonly Statement[], rewrite: Rewrite): readonly Statement[] {
  const deep: Rewrite = (node) => rewrite(mapOperands(node, deep));
  return mapExpressions(statements, deep);
}

/**
 * A rewrite that puts other expressions in the stead of variables. One that is assigned must get a place. Each read
 * becomes a new node, so that an analysis can tell it from the others.
 */
export function renamer(instead: (variable: Variable) => Expression | undefined): Rewrite {
  const rename: Rewrite = (original) => {
    if (original.kind === 'read') return { ...(instead(original.variable) ?? original) };
    const node = mapOperands(original, rename);
    if (node.kind !== 'assign' || node.target.kind !== 'read') return node;
    const target = instead(node.target.variable);
    if (target && !isPlace(target)) throw new Error(`${node.target.variable.name} is assigned, but has no place`);
    return target ? { ...node, target } : node;
  };
  return rename;
}

/** A copy of the statements with locals and temporaries of its own, and with other expressions for some variables. */
export function clone(
  statements: readonly Statement[],
  instead: ReadonlyMap<Variable, Expression> = new Map(),
): readonly Statement[] {
  const own = new Map<Variable, Variable>();
  const fresh = (variable: Variable) => {
    const copy = { ...variable };
    own.set(variable, copy);
    return copy;
  };
  const declared = mapStatements(statements, (node) =>
    node.kind === 'declare' ? { ...node, variable: own.get(node.variable) ?? fresh(node.variable) } : node,
  );
  const rename = renamer((variable) => {
    const copy = own.get(variable) ?? (variable.storage === 'temporary' && !instead.has(variable) && fresh(variable));
    return copy ? { kind: 'read', type: copy.type, variable: copy } : instead.get(variable);
  });
  return mapExpressions(declared, rename);
}

/** Rewrites each list of statements, inner ones first. */
export function mapBlocks(statements: readonly Statement[], rewrite: RewriteBody): readonly Statement[] {
  const body: RewriteBody = (nodes) => rewrite(mapList(nodes, (node) => mapBodies(node, body)));
  return body(statements);
}

/** Rewrites every statement, inner ones first. */
export function mapStatements(
  statements: readonly Statement[],
  rewrite: (node: Statement) => Statement,
): readonly Statement[] {
  const statement = (node: Statement) => rewrite(mapBodies(node, body));
  const body: RewriteBody = (nodes) => mapList(nodes, statement);
  return body(statements);
}

function visitor(visit: (node: Expression) => void): Rewrite {
  const enter: Rewrite = (node) => {
    visit(node);
    return mapOperands(node, enter);
  };
  return enter;
}

/** Visits an expression and all those inside it, outer ones first. */
export function walk(root: Expression, visit: (node: Expression) => void): void {
  visitor(visit)(root);
}

/** Visits every expression in the statements, outer ones first. */
export function walkBody(statements: readonly Statement[], visit: (node: Expression) => void): void {
  mapExpressions(statements, visitor(visit));
}

/** Whether the expression, or one inside it, passes the test. */
export function contains(root: Expression, test: (node: Expression) => boolean): boolean {
  let found = false;
  const enter: Rewrite = (node) => {
    found ||= test(node);
    return found ? node : mapOperands(node, enter);
  };
  enter(root);
  return found;
}

/** Every function that has a body to compile. */
export function allFunctions({ functions, setup, start }: Program): Func[] {
  return start ? [...functions, setup, start] : [...functions, setup];
}
