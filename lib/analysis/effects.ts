// Effect analysis: which places a piece of code may store to, or use at all, counting the functions that it calls.

import { callsHost } from '../ir/host.js';
import { changedBy } from '../ir/inert.js';
import type { Call, Expression, Func, Place, Variable } from '../ir/nodes.js';
import { indicesOf, inputsOf, isPlace, rootOf, wholeOf } from '../ir/places.js';
import { contains, mapExpressions, mapOperands, mapPlace, type Rewrite, walk } from '../ir/traverse.js';
import { isAggregate } from '../ir/types.js';
import { type CallGraph, type Component, components } from './call-graph.js';
import {
  BELOW,
  ELEMENT,
  extend,
  isAround,
  isInside,
  overlaps,
  type Path,
  Paths,
  pathOf,
  type Relation,
} from './paths.js';
import type { Usage } from './usage.js';

/** Recursive functions that have not settled after this many rounds are taken to reach everything. */
const MOST_ROUNDS = 12;

/** What each function stores to. A function's summary is made when it is first asked for. */
export class Effects {
  private readonly summaries = new Map<Func, Paths>();
  private homes: Map<Func, Paths> | undefined;

  /** A `moved` place gives its value away, which counts as changing it. */
  constructor(
    readonly graph: CallGraph,
    private readonly moved: ReadonlyMap<Func, readonly Path[]> = new Map(),
  ) {}

  /** During a whole call. */
  of(func: Func): Paths {
    const { summaries } = this;
    if (summaries.has(func)) return summaries.get(func) as Paths;
    const unknown = (caller: Func) =>
      new Set([...this.graph.usage(caller).callees].filter((own) => !summaries.has(own)));
    for (const component of components([func], unknown)) this.summarise(component);
    return this.of(func);
  }

  /** During some statements. */
  during({ assignments, calls, changers, callsHost }: Usage, paths = new Paths()): Paths {
    if (callsHost) paths.addEveryGlobal();
    for (const node of assignments) this.step(node, paths);
    for (const node of changers) this.step(node, paths);
    for (const { call } of calls) this.call(call, paths);
    return paths;
  }

  /** During the evaluation of the expressions. */
  in(expressions: readonly Expression[], paths = new Paths()): Paths {
    for (const root of expressions) walk(root, (node) => this.step(node, paths));
    return paths;
  }

  /** During the node's own step, after its operands. */
  step(node: Expression, paths = new Paths()): Paths {
    if (node.kind === 'assign') paths.add(pathOf(node.target));
    else if (node.kind === 'call') this.call(node, paths);
    else if (callsHost(node)) paths.addEveryGlobal();
    const list = changedBy(node);
    if (list) paths.add(pathOf(list, ELEMENT));
    return paths;
  }

  /** Whether the function changes the value that one of its own variables holds. */
  changes(func: Func, root: Variable | undefined): boolean {
    return !root || this.of(func).has(isInside, { root, steps: '' });
  }

  /** Whether one of the paths may lie so to the place. Both are in `func`, whose receiver may be a part of a global. */
  reaches(paths: Paths, relation: Relation, place: Path, func: Func): boolean {
    const { receiver } = func;
    if (paths.has(relation, place)) return true;
    if (!receiver) return false;
    if (place.root === receiver) return this.reachesReceiver(paths, relation, place.steps, func);
    const accessed = place.root.storage === 'global' ? paths.stepsFrom(receiver) : [];
    if (accessed.length === 0) return false;
    const relates = (steps: string) =>
      accessed.some((more) => relation(extend({ ...place, steps }, more).steps, place.steps));
    return this.homesOf(func).stepsFrom(place.root).some(relates);
  }

  /** Whether one of the paths may be, hold or lie in the place. */
  touches(paths: Paths, place: Expression, func: Func): boolean {
    const path = pathOf(place);
    return path !== undefined && this.reaches(paths, overlaps, path, func);
  }

  /** Whether the stores leave the place's indices as they are. */
  sparesIndices(stores: Paths, place: Place, func: Func): boolean {
    return !indicesOf(place).some((index) => contains(index, (part) => this.touches(stores, part, func)));
  }

  /**
   * The call's operand, if it is a place that holds one and the same aggregate from then until the call returns. The
   * callee may then name the place itself instead of its parameter.
   */
  steadyPlace(call: Call, n: number, caller: Func): Place | undefined {
    const [operand, input] = [call.operands[n], inputsOf(call.func)[n]];
    if (!operand || !input || !isPlace(operand) || !isAggregate(operand.type) || !rootOf(operand)) return undefined;
    const path = pathOf(operand);
    if (!path || this.of(call.func).assigns(input)) return undefined;
    return this.reaches(this.in(call.operands.slice(n), this.step(call)), isAround, path, caller) ? undefined : operand;
  }

  /** Whether a method may assign, through a global, the object that it was called on or one around it. */
  replacesReceiver(func: Func): boolean {
    return this.reachesReceiver(this.of(func), isAround, '', func);
  }

  /** Whether one of the paths that start at a global may lie so to a part of the receiver. */
  reachesReceiver(paths: Paths, relation: Relation, steps: string, func: Func): boolean {
    if (!paths.hasGlobals) return false;
    const homes = this.homesOf(func);
    // A host may call a method of the very object that it has given.
    if (homes.everyGlobal || (paths.everyGlobal && this.graph.isOpen)) return true;
    return homes.globalPaths().some((home) => paths.has(relation, extend(home, steps)));
  }

  private summarise({ functions, recursive }: Component): void {
    const version = () => functions.reduce((sum, func) => sum + this.of(func).version, 0);
    for (const func of functions) this.summaries.set(func, new Paths());
    for (const func of functions) for (const path of this.moved.get(func) ?? []) this.of(func).add(extend(path, BELOW));
    for (let round = 1, last = -1; version() !== last; round++) {
      last = version();
      for (const func of round === MOST_ROUNDS ? functions : []) {
        this.of(func).addEveryGlobal();
        for (const root of inputsOf(func)) this.of(func).add({ root, steps: BELOW });
      }
      for (const func of functions) this.collect(func, this.of(func));
      if (!recursive) break;
    }
  }

  protected collect(func: Func, paths: Paths): void {
    this.during(this.graph.usage(func), paths);
  }

  protected call({ func, operands }: Call, paths: Paths): void {
    const inner = this.of(func);
    paths.addGlobalsOf(inner);
    for (const [n, input] of inputsOf(func).entries()) {
      // To assign a parameter is the callee's own affair, but to assign a receiver is to overwrite its parts.
      const whole = input === func.receiver ? [BELOW] : [];
      const all = inner.stepsFrom(input).flatMap((steps) => (steps === '' ? whole : steps));
      const operand = all.length > 0 ? operands[n] : undefined;
      // A function may keep an argument that it changes, and then anyone may change the rest of it.
      if (operand) for (const steps of input === func.receiver ? all : [BELOW]) paths.add(pathOf(operand, steps));
    }
  }

  /** The parts of globals that a method may be called on. */
  private homesOf(func: Func): Paths {
    this.homes ??= findHomes(this.graph);
    return this.homes.get(func) ?? new Paths();
  }
}

/** The same for reading and storing alike. */
export class Uses extends Effects {
  override in(expressions: readonly Expression[], paths = new Paths()): Paths {
    for (const root of expressions) this.visitor(paths)(root);
    return paths;
  }

  protected override collect(func: Func, paths: Paths): void {
    mapExpressions(func.body, this.visitor(paths));
  }

  /** Only a whole place is used, and not those on the way to it. Of a receiver, only what its method uses is. */
  private visitor(paths: Paths): Rewrite {
    const indices = (node: Expression): Expression => {
      if (!isPlace(node)) return visit(node);
      return mapPlace(node, (part) => (part === wholeOf(node) ? indices(part) : visit(part)));
    };
    const visit: Rewrite = (node) => {
      this.step(node, paths);
      if (isPlace(node)) {
        paths.add(pathOf(node));
        paths.add(pathOf(node, BELOW));
        return indices(node);
      }
      if (node.kind === 'assign') {
        indices(node.target);
        visit(node.value);
      } else if (node.kind === 'call' && node.func.receiver) {
        const [receiver, ...rest] = node.operands;
        if (receiver) indices(receiver);
        for (const operand of rest) visit(operand);
        if (receiver && this.of(node.func).assigns(node.func.receiver)) paths.add(pathOf(receiver));
      } else mapOperands(node, visit);
      return node;
    };
    return visit;
  }
}

function findHomes(graph: CallGraph): Map<Func, Paths> {
  const homes = new Map(graph.functions.map((func) => [func, new Paths()]));
  const calleesFirst = graph.components().flatMap(({ functions }) => functions);
  const pending = new Set(calleesFirst.reverse());
  for (const func of pending) {
    pending.delete(func);
    for (const { call } of graph.usage(func).calls) {
      const place = call.func.receiver && call.operands[0] && pathOf(call.operands[0]);
      const [own, found] = [homes.get(func), homes.get(call.func)];
      if (!place || !own || !found) continue;
      const { version } = found;
      if (place.root.storage === 'global') found.add(place);
      else if (place.root === func.receiver) found.addGlobalsOf(own, place.steps);
      if (found.version !== version) pending.add(call.func);
    }
  }
  return homes;
}
