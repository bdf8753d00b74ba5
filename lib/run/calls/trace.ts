// Finding the calls behind a run-time error, after the run, so that a run without one pays nothing. Where only one chain
// of calls leads to the error's place, that is the answer. Otherwise the program must run again and keep track.
import * as b from '../../ir/build.js';
import type * as ir from '../../ir/nodes.js';
import { titleOf } from '../../ir/titles.js';
import { allFunctions, mapOperands, mapParts, mapStatements, walkBody } from '../../ir/traverse.js';
import { I32 } from '../../ir/types.js';
import { type Generated, type GenerateOptions, generate } from '../../javascript/generate.js';
import type { Language } from '../../languages/language.js';
import { lower, optimise } from '../../pipeline/back-end.js';
import type { Note } from '../../source/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { hasPlace, type RunError } from '../diagnostic.js';
import { notesOf, type Site } from './notes.js';

/** A stack that overflowed is followed this deep. */
const OVERFLOW_DEPTH = 1_000_000;

/** The notes, or a program to run on the same input, whose error `notesOfReplay` turns into them. */
export type Trace = { notes: Note[] } | { replay: Generated; sites: Site[] };

interface Edge {
  readonly caller: ir.Func;
  readonly call: ir.Call;
}

/** `options` are those of the run that failed. */
export function traceCalls(source: SourceFile, language: Language, error: RunError, options: GenerateOptions): Trace {
  const program = hasPlace(error) ? lower(source, language, true).program : undefined;
  if (!program) return { notes: [] };
  const offset = source.offset(error);
  const failing = new Set(allFunctions(program).filter((func) => mayFailAt(func, offset)));
  const edges = edgesTo(failing, program);
  if (edges.length === 0) return { notes: [] };
  const sites = edges.map((edge) => siteOf(edge, program, source));
  const callees = new Set(edges.map(({ call }) => call.func));
  const isChain = failing.size === 1 && callees.size === edges.length;
  if (isChain) return { notes: notesOf(sites, [{ sites: [...sites.keys()], times: 1 }]) };

  keepTrail(edges, failing, error.code === 'stack-overflow' ? OVERFLOW_DEPTH : 2 ** 31 - 1);
  const traced = { ...options, standalone: false, traced: true };
  return { replay: generate(optimise(program, traced), source, traced), sites };
}

function mayFailAt(func: ir.Func, offset: number): boolean {
  let found = func.at === offset && !func.synthetic;
  walkBody(func.body, (node) => {
    const fallible = node.kind === 'assign' ? node.target : node;
    found ||= 'at' in fallible && fallible.at === offset && fallible.kind !== 'call';
  });
  mapStatements(func.body, (node) => {
    found ||= node.kind === 'loop' && node.at === offset;
    return node;
  });
  return found;
}

/** The calls that may lead to these functions, nearest first. */
function edgesTo(targets: ReadonlySet<ir.Func>, program: ir.Program): Edge[] {
  const callers = new Map<ir.Func, Map<ir.Call, Edge>>(allFunctions(program).map((func) => [func, new Map()]));
  for (const caller of callers.keys()) {
    walkBody(caller.body, (call) => call.kind === 'call' && callers.get(call.func)?.set(call, { caller, call }));
  }
  const edges: Edge[] = [];
  const reached = new Set(targets);
  for (const func of reached) {
    for (const edge of callers.get(func)?.values() ?? []) {
      edges.push(edge);
      reached.add(edge.caller);
    }
  }
  return edges;
}

function siteOf({ caller, call: { func, at } }: Edge, { setup, start }: ir.Program, source: SourceFile): Site {
  const isTopLevel = caller === setup || caller === start;
  if (
    (isTopLevel && at === func.at) ||
    (func.synthetic && (func.result.kind === 'void' || caller.owner === func.owner))
  )
    return undefined;
  return {
    callee: titleOf(func, false),
    caller: isTopLevel ? undefined : titleOf(caller, false),
    start: source.position(at),
  };
}

/**
 * Gives each callee its depth as a last parameter. A tail call stays one, so every pass still applies and the replay is
 * about as fast as the run. Only a function that may fail must say when a call has returned to it.
 */
function keepTrail(edges: readonly Edge[], failing: ReadonlySet<ir.Func>, deepest: number): void {
  const depths = new Map(edges.map(({ call }) => [call.func, b.variable('depth', I32, 'parameter')]));
  for (const [func, depth] of depths) func.parameters = [...func.parameters, depth];
  const numbers = new Map<ir.Expression, number>(edges.map(({ call }, n) => [call, n]));
  for (const func of new Set(edges.map(({ caller }) => caller))) {
    const parameter = depths.get(func);
    const depth = parameter ? b.read(parameter) : b.number(I32, 0);
    const rewrite = (node: ir.Expression, isTail = false): ir.Expression => {
      const inner = mapOperands(node, (operand) => rewrite(operand));
      const site = numbers.get(node);
      if (site === undefined || inner.kind !== 'call') return inner;
      const descent = b.intrinsic('noteCall', [depth, b.number(I32, site), b.number(I32, deepest)], inner.at);
      const call = { ...inner, operands: [...inner.operands, descent] };
      if (isTail || !failing.has(func)) return call;
      const ascent = b.intrinsic('noteReturn', [depth], call.at);
      if (call.type.kind === 'void') return b.sequence([call], ascent);
      const result = b.read(b.temporary('result', call.type));
      return b.sequence([b.assign(result, call), ascent], result);
    };
    const body = (nodes: readonly ir.Statement[], endsFunction = false): ir.Statement[] =>
      nodes.map((node, n) => {
        const next = nodes[n + 1];
        const isLast = next ? next.kind === 'return' && !next.value : endsFunction;
        const isTail = node.kind === 'return' || (node.kind === 'evaluate' && isLast);
        return mapParts(
          node,
          (root) => rewrite(root, isTail),
          (inner) => body(inner, isLast && node.kind !== 'loop'),
        );
      });
    func.body = body(func.body, true);
  }
}
