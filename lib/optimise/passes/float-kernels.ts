import type { Heat } from '../../analysis/frequency.js';
import type { Analyses } from '../../analysis/index.js';
import { Liveness, type Point } from '../../analysis/liveness.js';
import { Usage } from '../../analysis/usage.js';
import * as b from '../../ir/build.js';
import type { Assign, Declare, Expression, Func, Loop, Statement, Variable } from '../../ir/nodes.js';
import { clone, mapBodies, mapDeep, walkBody } from '../../ir/traverse.js';
import { elementCount, I32, type Type, VOID } from '../../ir/types.js';

const LARGEST_SIZE = 2000;
const MOST_VARIABLES = 32;
/** Of all the arrays in the kernels' memory, which must stay under 2 GiB. */
const MOST_ELEMENTS = 2 ** 27;
const SCALARS = new Set(['i32', 'f32', 'bool', 'char']);
const OTHER_NODES = new Set(['field', 'length', 'intrinsic']);

/**
 * Outlines loops over 32-bit floats into *kernels*: functions that the back end writes as asm.js, the one form in which
 * V8 uses single-precision instructions.
 *
 *     for (…) x = x * 0.5 + 1    →    floatLoop(x, …); x = final_x()
 *
 * A kernel and its callees use nothing but 32-bit scalars and pinned arrays of them. asm.js is JavaScript, so the
 * results are the same, and no other code runs while a kernel has a variable's value.
 */
export function extractFloatKernels(analyses: Analyses): void {
  if (analyses.program.standalone && analyses.some(({ hasFloat32 }) => hasFloat32) && analyses.heat().isAnyHot)
    new Extraction(analyses, analyses.heat()).run();
}

class Extraction {
  /** Functions that a kernel may call. */
  private readonly plain = new Set<Func>();
  private readonly constants = new Map<Variable, Expression>();
  /** The arrays that can lie in the kernels' memory. */
  private readonly arrays = new Set<Variable>();
  private readonly functions: Func[] = [];
  private readonly globals: Declare[] = [];
  private readonly liveness: Liveness;

  constructor(
    private readonly analyses: Analyses,
    private readonly heat: Heat,
  ) {
    this.liveness = new Liveness(analyses);
    const assigned = analyses.assignedGlobals();
    for (const { variable, value } of analyses.program.globals) {
      if (value.kind === 'constant' && !assigned.has(variable) && this.isPlain(value))
        this.constants.set(variable, value);
    }
    const usages = analyses.functions.map((func) => analyses.usage(func));
    let room = MOST_ELEMENTS;
    for (const variable of new Set(usages.flatMap(({ variables }) => [...variables]))) {
      const { home, type } = variable;
      if (home !== 'pinned' || type.kind !== 'array' || !isScalar(type.element) || elementCount(type) > room) continue;
      if (usages.some(({ assigned }) => assigned.has(variable))) continue;
      room -= elementCount(type);
      this.arrays.add(variable);
    }
  }

  run(): void {
    const { analyses } = this;
    for (const { functions, recursive } of analyses.components()) {
      for (const func of functions) {
        const usage = analyses.usage(func);
        const isClosed = [...usage.variables].every(
          (variable) => variable.storage !== 'global' || this.constants.has(variable) || this.arrays.has(variable),
        );
        const hasPlainSignature =
          !func.owner && [func.result, ...func.parameters.map(({ type }) => type)].every(isScalar);
        if (!recursive && isClosed && hasPlainSignature && this.allPlain(func.body, usage)) {
          this.plain.add(func);
          func.kernel = func.result.kind !== 'bool' && this.hasHotLoop(usage);
        } else if (usage.loopDepth > 0 && analyses.isTuned(func)) func.body = this.outlineIn(func.body, func);
      }
    }
    this.inlineConstants();
    analyses.program.functions = [...analyses.program.functions, ...this.functions];
    analyses.program.globals = [...analyses.program.globals, ...this.globals];
  }

  private isPlain(node: Expression): boolean {
    if (node.kind === 'read' && this.arrays.has(node.variable)) return true;
    if (node.kind === 'check') return node.test !== 'exponent' && isScalar(node.type);
    if (!isScalar(node.type) || OTHER_NODES.has(node.kind)) return false;
    if (node.kind === 'element') return node.array.kind === 'read';
    if (node.kind === 'compare') return isScalar(node.left.type);
    if (node.kind === 'call') return this.plain.has(node.func);
    if (node.kind === 'constant') return Number.isFinite(Number(node.value));
    if (node.kind === 'assign') return node.target.kind === 'read' || this.isPlain(node.target);
    if (node.kind === 'convert') return node.operand.type.kind !== 'f32';
    return node.kind !== 'arithmetic' || node.operator !== 'power';
  }

  private allPlain(body: readonly Statement[], usage: Usage): boolean {
    let plain = usage.size <= LARGEST_SIZE && usage.variables.size <= MOST_VARIABLES;
    plain &&= usage.declared.every(({ variable }) => isScalar(variable.type));
    if (plain) {
      walkBody(body, (node) => {
        plain &&= this.isPlain(node);
      });
    }
    return plain;
  }

  private hasHotLoop({ nests }: Usage): boolean {
    return nests.some(({ loop }) => loop && this.heat.isHot(loop) && this.computesFloats(new Usage([loop])));
  }

  /** The gain is in the time from one float to the next, so the loop must compute a float that it keeps. */
  private computesFloats({ assignments, callees }: Usage): boolean {
    const computes = ({ type, target, value }: Assign) =>
      type.kind === 'f32' && (target.kind === 'read' || value.kind === 'arithmetic');
    return assignments.some(computes) || [...callees].some(({ kernel }) => kernel);
  }

  private outlineIn(block: readonly Statement[], func: Func, outer?: Point): readonly Statement[] {
    return block.map((node, index) => {
      const [point, usage] = [{ block, index, outer }, node.kind === 'loop' && new Usage([node])];
      if (node.kind !== 'loop' || !usage || usage.hasReturn || !this.allPlain([node], usage))
        return mapBodies(node, (body) => this.outlineIn(body, func, point));
      const isLive = (variable: Variable) => this.liveness.isLiveAfter(b.read(variable), point, func);
      return this.hasHotLoop(usage) ? this.outline(node, usage, isLive) : node;
    });
  }

  /** The loop's variables go in as arguments. Those that it changes for later code come back one by one, each from a function of its own. */
  private outline(loop: Loop, usage: Usage, isLive: (variable: Variable) => boolean): Statement {
    const { at } = loop;
    const own = new Set([...this.arrays, ...usage.declared.map(({ variable }) => variable)]);
    const outer = [...usage.variables].filter((variable) => variable.storage !== 'temporary' && !own.has(variable));
    const parameters = new Map(outer.map((given) => [given, b.variable(given.name, given.type, 'parameter')]));
    const saves: Statement[] = [];
    const fetches: Statement[] = [];
    for (const [variable, parameter] of parameters) {
      if (!usage.assigned.has(variable) || (variable.storage !== 'global' && !isLive(variable))) continue;
      const type = variable.type.kind === 'bool' ? I32 : variable.type;
      const saved = b.variable(`saved_${variable.name}`, type, 'global');
      this.globals.push(b.declare(saved, b.zero(type, at), at));
      saves.push(b.set(saved, b.convert(b.read(parameter), type), at));
      const fetch = this.kernel(`final_${variable.name}`, [], type, [b.returns(b.read(saved), at)], at);
      fetches.push(b.set(variable, b.convert(b.call(fetch, [], at), variable.type), at));
    }
    const places = new Map([...parameters].map(([variable, parameter]) => [variable, b.read(parameter)]));
    const func = this.kernel('floatLoop', [...parameters.values()], VOID, [...clone([loop], places), ...saves], at);
    return b.block([b.evaluate(b.call(func, outer.map(b.read), at), at), ...fetches], at);
  }

  private kernel(name: string, parameters: Variable[], result: Type, body: Statement[], at: number): Func {
    const func = { name, parameters, result, body, at, synthetic: true, kernel: true };
    this.functions.push(func);
    return func;
  }

  /** Kernels cannot see the program's globals, so they and their callees get the constants' values. */
  private inlineConstants(): void {
    const reached = new Set([...this.plain, ...this.functions].filter(({ kernel }) => kernel));
    for (const func of reached) {
      for (const callee of this.analyses.usage(func).callees) reached.add(callee);
      func.body = mapDeep(func.body, (node) => (node.kind === 'read' && this.constants.get(node.variable)) || node);
    }
  }
}

function isScalar({ kind }: Type): boolean {
  return SCALARS.has(kind);
}
