import * as b from '../../ir/build.js';
import type { Assign, Declare, Expression, Func, Loop, Place, Statement, Variable } from '../../ir/nodes.js';
import { mapBodies, mapDeep, mapList, mapStatements, substitute, walkBody } from '../../ir/traverse.js';
import { elementCount, I32, type Type, VOID } from '../../ir/types.js';
import type { Heat } from '../analysis/heat.js';
import { liveAfterLoops } from '../analysis/liveness.js';
import type { Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';

const LARGEST_SIZE = 2000;
const MOST_VARIABLES = 32;
/** Of all the arrays in the kernels' memory, which must stay under 2 GiB. */
const MOST_ELEMENTS = 2 ** 27;
const SCALARS = new Set(['i32', 'f32', 'bool', 'char']);
const PLAIN_NODES = new Set([
  'constant',
  'read',
  'assign',
  'unary',
  'arithmetic',
  'compare',
  'logical',
  'conditional',
  'convert',
  'sequence',
  'call',
  'element',
]);

/**
 * Marks the functions that loop over 32-bit floats and use nothing but 32-bit scalars and pinned arrays of them, and moves such loops out of other
 * functions into ones of their own. The back end writes them so that the engine uses single-precision instructions.
 */
export function extractFloatKernels(survey: Survey, heat: Heat): void {
  if (survey.isOpen || !survey.some(({ hasFloat32 }) => hasFloat32)) return;
  new Extraction(survey, heat).run();
}

class Extraction {
  /** Functions that a kernel may call. */
  private readonly plain = new Set<Func>();
  private readonly constants = new Map<Variable, Expression>();
  /** The arrays that can lie in the kernels' memory. */
  private readonly arrays = new Set<Variable>();
  private readonly functions: Func[] = [];
  private readonly globals: Declare[] = [];

  constructor(
    private readonly survey: Survey,
    private readonly heat: Heat,
  ) {
    const assigned = survey.assignedGlobals();
    for (const { variable, value } of survey.program.globals) {
      if (value.kind === 'constant' && !assigned.has(variable) && this.isPlain(value))
        this.constants.set(variable, value);
    }
    const usages = survey.functions.map((func) => survey.usage(func));
    let room = MOST_ELEMENTS;
    for (const variable of new Set(usages.flatMap(({ variables }) => [...variables]))) {
      const { storage, type } = variable;
      if (storage !== 'pinned' || type.kind !== 'array' || !isScalar(type.element) || elementCount(type) > room)
        continue;
      if (usages.some(({ assigned }) => assigned.has(variable))) continue;
      room -= elementCount(type);
      this.arrays.add(variable);
    }
  }

  run(): void {
    const { survey } = this;
    for (const { functions, recursive } of survey.components()) {
      for (const func of functions) {
        const usage = survey.usage(func);
        const isClosed = [...usage.variables].every(
          (variable) => variable.storage !== 'global' || this.constants.has(variable),
        );
        const hasPlainSignature =
          !func.owner && [func.result, ...func.parameters.map(({ type }) => type)].every(isScalar);
        if (!recursive && isClosed && hasPlainSignature && this.allPlain(func.body, usage)) {
          this.plain.add(func);
          func.kernel = func.result.kind !== 'bool' && this.hasHotLoop(func.body);
        } else if (usage.loopDepth > 0)
          func.body = this.outlineIn(func.body, liveAfterLoops(func.body, usage.assigned));
      }
    }
    this.inlineConstants();
    survey.program.functions = [...survey.program.functions, ...this.functions];
    survey.program.globals = [...survey.program.globals, ...this.globals];
  }

  private isPlain(node: Expression): boolean {
    if (node.kind === 'read' && this.arrays.has(node.variable)) return true;
    if (node.kind === 'check') return node.test !== 'exponent' && isScalar(node.type);
    if (!isScalar(node.type) || !PLAIN_NODES.has(node.kind)) return false;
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
    plain &&= usage.declared.every(({ type }) => isScalar(type));
    if (plain) {
      walkBody(body, (node) => {
        plain &&= this.isPlain(node);
      });
    }
    return plain;
  }

  private hasHotLoop(body: readonly Statement[]): boolean {
    let found = false;
    mapStatements(body, (node) => {
      found ||= node.kind === 'loop' && this.heat.isHot(node) && this.computesFloats(new Usage([node]));
      return node;
    });
    return found;
  }

  /** The gain is in the time from one float to the next, so the loop must compute a float that it keeps. */
  private computesFloats({ assignments, callees }: Usage): boolean {
    const computes = ({ type, target, value }: Assign) =>
      type.kind === 'f32' && (target.kind === 'read' || value.kind === 'arithmetic');
    return assignments.some(computes) || [...callees].some(({ kernel }) => kernel);
  }

  private outlineIn(nodes: readonly Statement[], live: ReadonlyMap<Loop, ReadonlySet<Variable>>): readonly Statement[] {
    return mapList(nodes, (node) => {
      const usage = node.kind === 'loop' ? new Usage([node]) : undefined;
      if (node.kind === 'loop' && usage && !usage.hasReturn && this.allPlain([node], usage)) {
        return this.hasHotLoop([node]) ? this.outline(node, usage, live.get(node)) : node;
      }
      return mapBodies(node, (body) => this.outlineIn(body, live));
    });
  }

  /** The loop's variables go in as arguments. Those that it changes for later code come back one by one, each from a function of its own. */
  private outline(loop: Loop, usage: Usage, live: ReadonlySet<Variable> | undefined): Statement {
    const { at } = loop;
    const outer = [...usage.variables].filter(
      (variable) => !usage.declared.includes(variable) && !this.arrays.has(variable),
    );
    const parameters = new Map(
      outer.map((variable) => [variable, b.variable(variable.name, variable.type, 'parameter')]),
    );
    const saves: Statement[] = [];
    const fetches: Statement[] = [];
    for (const [variable, parameter] of parameters) {
      if (!usage.assigned.has(variable) || (variable.storage !== 'global' && live?.has(variable) === false)) continue;
      const type = variable.type.kind === 'bool' ? I32 : variable.type;
      const saved = b.variable(`saved_${variable.name}`, type, 'global');
      this.globals.push(b.declare(saved, b.zero(type, at), at));
      saves.push(b.set(saved, b.convert(b.read(parameter), type), at));
      const fetch = this.kernel(`final_${variable.name}`, [], type, [b.returns(b.read(saved), at)], at);
      fetches.push(b.set(variable, b.convert(b.call(fetch, [], at), variable.type), at));
    }
    const places = new Map<Variable, Place>(
      [...parameters].map(([variable, parameter]) => [variable, b.read(parameter)]),
    );
    const func = this.kernel(
      'floatLoop',
      [...parameters.values()],
      VOID,
      [...substitute([loop], places), ...saves],
      at,
    );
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
      for (const callee of this.survey.usage(func).callees) reached.add(callee);
      func.body = mapDeep(func.body, (node) => (node.kind === 'read' && this.constants.get(node.variable)) || node);
    }
  }
}

function isScalar({ kind }: Type): boolean {
  return SCALARS.has(kind);
}
