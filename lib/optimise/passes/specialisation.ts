import type { Effects } from '../../analysis/effects.js';
import type { Frequency, Heat } from '../../analysis/frequency.js';
import type { Analyses } from '../../analysis/index.js';
import { pathOf } from '../../analysis/paths.js';
import * as b from '../../ir/build.js';
import { isInert } from '../../ir/inert.js';
import type { Call, Declare, Element, Expression, Func, Place, Statement, Variable } from '../../ir/nodes.js';
import { indicesOf, inputsOf, mapElements, rootOf } from '../../ir/places.js';
import {
  clone,
  contains,
  flatMapList,
  mapBlocks,
  mapExpressions,
  mapOperands,
  type Rewrite,
} from '../../ir/traverse.js';
import { isAggregate, isIndexed, membersOf, type Type } from '../../ir/types.js';
import { removeDeadFunctions } from '../dead-code.js';

const MOST_VERSIONS = 4;
/** In expression nodes, beyond each function's first version. */
const MOST_GROWTH = 3000;

/**
 * Specialisation: gives a function a version for each array or object that it is called on, where that exists only once.
 *
 *     sum(marks) … function sum(a) { … a[i] … }    →    sum() … function sum() { … marks[i] … }
 *
 * The version names it directly, so that its arrays can be pinned and its fields replaced by scalars. It is a global, or
 * becomes one: a local of a function that runs once, or an object that a method changes, of a function that is not
 * recursive. Effect analysis shows that the call does not replace it, so the name means the same all through the call.
 */
export function specialiseCalls(analyses: Analyses): void {
  new Specialisation(analyses, analyses.heat()).run();
  removeDeadFunctions(analyses);
}

class Specialisation {
  private readonly effects: Effects;
  private readonly frequency: Frequency;
  private readonly reassigned: Set<Variable>;
  /** Each function that can be reached, with the one that it is a version of. */
  private readonly origins = new Map<Func, Func>();
  private readonly versions = new Map<Func, Map<string, Func>>();
  /** The locals that could be globals, with their numbers. */
  private readonly singles = new Map<Variable, number>();
  private readonly promoted = new Set<Variable>();
  private budget = MOST_GROWTH;

  constructor(
    private readonly analyses: Analyses,
    private readonly heat: Heat,
  ) {
    this.effects = analyses.effects();
    this.frequency = analyses.frequency();
    this.reassigned = this.frequency.reassigned();
    for (const { variable } of analyses.program.globals) this.singles.set(variable, this.singles.size);
  }

  run(): void {
    const { analyses, origins, singles } = this;
    const { program } = analyses;
    for (const entry of [program.setup, program.start]) if (entry) origins.set(entry, entry);
    const recursive = analyses.recursive();
    const bodies = new Map<Func, Func['body']>();
    for (const [func, origin] of origins) {
      for (const node of this.frequency.runsOnce(origin) ? analyses.usage(func).declarations : []) {
        if (node.variable.type.kind !== 'array' || isConstant(node.value)) singles.set(node.variable, singles.size);
      }
      for (const variable of recursive.has(origin) ? [] : this.changedObjects(func)) {
        if (singles.has(variable)) continue;
        singles.set(variable, singles.size);
        this.reassigned.add(variable);
      }
      const rewrite: Rewrite = (node) => mapOperands(node.kind === 'call' ? this.call(node, origin) : node, rewrite);
      bodies.set(func, mapExpressions(func.body, rewrite));
    }
    const globals: Declare[] = [];
    for (const [func, body] of bodies) {
      func.body = mapBlocks(body, (nodes) =>
        flatMapList(nodes, (node) => (node.kind === 'declare' ? this.promote(node, globals) : node)),
      );
    }
    program.globals = [...program.globals, ...globals];
    program.functions = program.functions.flatMap((func) => [func, ...(this.versions.get(func)?.values() ?? [])]);
  }

  /** The function's own objects with arrays that a method changes, which would keep them from being replaced. */
  private changedObjects(func: Func): Variable[] {
    return this.analyses.usage(func).calls.flatMap(({ call }) => {
      const [object] = call.operands;
      const isOwn = object?.kind === 'read' && object.variable.storage === 'local' && hasArray(object.type);
      return isOwn && call.func.receiver && this.effects.changes(call.func, call.func.receiver) ? object.variable : [];
    });
  }

  private call(call: Call, caller: Func): Call {
    const places = inputsOf(call.func).map((_, n) => this.placeFor(call, n, caller));
    const version = places.some(Boolean) ? this.version(call.func, places) : undefined;
    if (!version) {
      if (!this.origins.has(call.func)) this.origins.set(call.func, call.func);
      return call;
    }
    const operands = call.operands.flatMap((operand, n) => {
      const place = places[n];
      return place ? checkedIndices(place) : operand;
    });
    return { ...call, func: version, operands };
  }

  private placeFor(call: Call, n: number, caller: Func): Place | undefined {
    const place = this.effects.steadyPlace(call, n, caller);
    const root = place && rootOf(place);
    if (!place || !root || !this.singles.has(root)) return undefined;
    const depth = indicesOf(place).length;
    if (n === 0 && call.func.receiver) return place;
    const isBusy = this.heat.hasHotCode(call.func) || this.analyses.usage(call.func).callees.size > 0;
    // An array that cannot be pinned is better off in a parameter than in a global.
    return depth === 0 && isBusy && !this.reassigned.has(root) && hasArray(place.type) ? place : undefined;
  }

  private version(func: Func, places: readonly (Place | undefined)[]): Func | undefined {
    const paths = places.map((place) => place && pathOf(place));
    const key = paths.map((path) => path && `${this.singles.get(path.root)} ${path.steps}`).join();
    const versions = this.versions.get(func) ?? new Map<string, Func>();
    this.versions.set(func, versions);
    const cost = versions.size > 0 ? this.analyses.usage(func).size : 0;
    if (versions.has(key) || versions.size === MOST_VERSIONS || cost > this.budget) return versions.get(key);
    this.budget -= cost;
    for (const path of paths) if (path && path.root.storage !== 'global') this.promoted.add(path.root);
    const version = copyOf(func, places);
    versions.set(key, version);
    this.origins.set(version, func);
    return version;
  }

  private promote(node: Declare, globals: Declare[]): Statement | [] {
    const { variable, value, at } = node;
    if (!this.promoted.has(variable)) return node;
    variable.storage = 'global';
    const isStatic = variable.type.kind === 'array';
    globals.push(isStatic ? node : b.declare(variable, b.undefinedValue(variable.type), at));
    return isStatic ? [] : b.set(variable, value, at);
  }
}

/** A function that has the places for some of its inputs, and takes their indices instead. */
function copyOf(func: Func, places: readonly (Place | undefined)[]): Func {
  const receiver = places[0] ? undefined : func.receiver;
  const parameters: Variable[] = [];
  const parameter = (variable: Variable) => {
    parameters.push(variable);
    return b.read(variable);
  };
  const indexed = (element: Element) => ({
    ...element,
    index: parameter(b.variable('index', element.index.type, 'parameter')),
    checked: false,
  });
  const values = inputsOf(func).flatMap((input, n): [Variable, Expression][] => {
    const place = places[n];
    return input === receiver ? [] : [[input, place ? mapElements(place, indexed) : parameter({ ...input })]];
  });
  return { ...func, parameters, body: clone(func.body, new Map(values)), receiver, owner: receiver && func.owner };
}

/** The place's indices as operands, with its checks between them. */
function checkedIndices(place: Place): Expression[] {
  const effects: Expression[] = [];
  const indices: Expression[] = [];
  mapElements(place, (element) => {
    const index = b.read(b.temporary('index', element.index.type));
    const found = { ...element, index };
    effects.push(b.assign(index, element.index), ...(isInert(found) ? [] : [found]));
    indices.push(index);
    return { ...found, checked: false };
  });
  return indices.map((index, n) => (n === 0 ? b.sequence(effects, index) : index));
}

function isConstant(value: Expression): boolean {
  return !contains(value, ({ kind }) => kind !== 'constant' && kind !== 'allocate' && kind !== 'construct');
}

function hasArray(type: Type, depth = 2): boolean {
  if (isIndexed(type)) return true;
  return isAggregate(type) && depth > 0 && membersOf(type).some((member) => hasArray(member, depth - 1));
}
