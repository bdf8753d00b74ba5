import * as b from '../../../ir/build.js';
import { isInert } from '../../../ir/inert.js';
import type { Call, Declare, Expression, Func, Place, Variable } from '../../../ir/nodes.js';
import { indicesOf, inputsOf, mapElements, rootOf } from '../../../ir/places.js';
import { contains, mapExpressions, mapOperands, mapStatements, type Rewrite, renamer } from '../../../ir/traverse.js';
import { isAggregate, membersOf, type Type } from '../../../ir/types.js';
import { Effects } from '../../analysis/effects.js';
import type { Heat } from '../../analysis/heat.js';
import { pathOf } from '../../analysis/paths.js';
import type { Survey } from '../../analysis/survey.js';
import { steadyPlace } from './binding.js';

const MOST_VERSIONS = 4;
/** In expression nodes, beyond each function's first version. */
const MOST_GROWTH = 3000;

/**
 * Gives a function a version for each array or object that it is called on, where that exists only once: a global, or a
 * local of a function that runs once, which becomes one. So does an object with arrays that a method changes, if it
 * exists once at a time. The version names it directly, so that its fields can be variables and its arrays can be pinned.
 */
export function specialiseCalls(survey: Survey, heat: Heat): void {
  new Specialisation(survey, heat).run();
}

class Specialisation {
  private readonly stores: Effects;
  private readonly once: ReadonlySet<Func>;
  private readonly restless: Set<Variable>;
  /** Each function that can be reached, with the one that it is a version of. */
  private readonly origins = new Map<Func, Func>();
  private readonly versions = new Map<Func, Map<string, Func>>();
  /** The locals that could be globals, with their numbers. */
  private readonly singles = new Map<Variable, number>();
  private readonly promoted = new Set<Variable>();
  private budget = MOST_GROWTH;

  constructor(
    private readonly survey: Survey,
    private readonly heat: Heat,
  ) {
    this.stores = new Effects(survey);
    const frequencies = survey.frequencies();
    this.restless = survey.restless(frequencies);
    this.once = new Set([...frequencies].flatMap(([func, frequency]) => (frequency === 'once' ? func : [])));
    for (const { variable } of survey.program.globals) this.singles.set(variable, this.singles.size);
  }

  run(): void {
    const { survey, origins, singles } = this;
    const { program } = survey;
    for (const entry of [program.setup, program.start]) if (entry) origins.set(entry, entry);
    const recursive = survey.recursive();
    const bodies = new Map<Func, Func['body']>();
    for (const [func, origin] of origins) {
      for (const node of this.once.has(origin) ? survey.usage(func).declarations : []) {
        if (node.variable.type.kind !== 'array' || isConstant(node.value)) singles.set(node.variable, singles.size);
      }
      for (const variable of recursive.has(origin) ? [] : this.changedObjects(func)) {
        if (singles.has(variable)) continue;
        singles.set(variable, singles.size);
        this.restless.add(variable);
      }
      const rewrite: Rewrite = (node) => mapOperands(node.kind === 'call' ? this.call(node, origin) : node, rewrite);
      bodies.set(func, mapExpressions(func.body, rewrite));
    }
    const globals: Declare[] = [];
    for (const [func, body] of bodies) {
      func.body = mapStatements(body, (node) => (node.kind === 'declare' ? this.promote(node, globals) : node)).filter(
        (node) => node.kind !== 'block' || node.body.length > 0,
      );
    }
    program.globals = [...program.globals, ...globals];
    program.functions = program.functions.flatMap((func) => [func, ...(this.versions.get(func)?.values() ?? [])]);
  }

  /** The function's own objects with arrays that a method changes, which would keep them from being dissolved. */
  private changedObjects(func: Func): Variable[] {
    return this.survey.usage(func).calls.flatMap(
      ({
        call: {
          func: method,
          operands: [object],
        },
      }) => {
        const isOwn = object?.kind === 'read' && object.variable.storage === 'local' && hasArray(object.type);
        return isOwn && method.receiver && this.stores.changes(method, method.receiver) ? object.variable : [];
      },
    );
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
    const place = steadyPlace(call, n, caller, this.stores);
    const root = place && rootOf(place);
    if (!place || !root || !this.singles.has(root)) return undefined;
    const depth = indicesOf(place).length;
    if (n === 0 && call.func.receiver) return place;
    const isBusy = this.heat.functions.has(call.func) || this.survey.usage(call.func).callees.size > 0;
    // An array that cannot be pinned is better off in a parameter than in a global.
    return depth === 0 && isBusy && !this.restless.has(root) && hasArray(place.type) ? place : undefined;
  }

  private version(func: Func, places: readonly (Place | undefined)[]): Func | undefined {
    const paths = places.map((place) => place && pathOf(place));
    const key = paths.map((path) => path && `${this.singles.get(path.root)} ${path.steps}`).join();
    const versions = this.versions.get(func) ?? new Map<string, Func>();
    this.versions.set(func, versions);
    const cost = versions.size > 0 ? this.survey.usage(func).size : 0;
    if (versions.has(key) || versions.size === MOST_VERSIONS || cost > this.budget) return versions.get(key);
    this.budget -= cost;
    for (const path of paths) if (path && path.root.storage !== 'global') this.promoted.add(path.root);
    const version = copyOf(func, places);
    versions.set(key, version);
    this.origins.set(version, func);
    return version;
  }

  private promote(node: Declare, globals: Declare[]) {
    const { variable, value, at } = node;
    if (!this.promoted.has(variable)) return node;
    variable.storage = 'global';
    variable.late = variable.type.kind !== 'array';
    globals.push(variable.late ? b.declare(variable, b.placeholder(variable.type, at), at) : node);
    return variable.late ? b.set(variable, value, at) : b.block([], at);
  }
}

/** A function that has the places for some of its inputs, and takes their indices instead. */
function copyOf(func: Func, places: readonly (Place | undefined)[]): Func {
  const values = new Map<Variable, Expression>();
  const own = (variable: Variable) => {
    const known = values.get(variable);
    const copy = known?.kind === 'read' ? known.variable : { ...variable };
    values.set(variable, b.read(copy));
    return copy;
  };
  const receiver = places[0] ? undefined : func.receiver;
  const parameters: Variable[] = [];
  for (const [n, input] of inputsOf(func).entries()) {
    const place = places[n];
    if (input === receiver) values.set(input, b.read(input));
    else if (!place) parameters.push(own(input));
    else {
      const named = mapElements(place, (element) => {
        const index = b.variable('index', element.index.type, 'parameter');
        parameters.push(index);
        return { ...element, index: b.read(index), checked: false };
      });
      values.set(input, named);
    }
  }
  const rename = renamer((variable) =>
    variable.storage === 'global' ? undefined : (values.get(variable) ?? b.read(own(variable))),
  );
  const body = mapStatements(mapExpressions(func.body, rename), (node) =>
    node.kind === 'declare' ? { ...node, variable: own(node.variable) } : node,
  );
  return { ...func, parameters, body, receiver, owner: receiver && func.owner };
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
  if (type.kind === 'array' || type.kind === 'list') return true;
  return isAggregate(type) && depth > 0 && membersOf(type).some((member) => hasArray(member, depth - 1));
}
