import { changedBy } from '../ir/inert.js';
import type { IntrinsicName } from '../ir/intrinsics.js';
import type { Assign, Call, Declare, Expression, Func, Loop, Statement, Variable } from '../ir/nodes.js';
import { mapOperands, mapParts, type Rewrite, type RewriteBody } from '../ir/traverse.js';

/** A loop, or the fill of an allocation, which is also evaluated again and again. */
export interface Nest {
  readonly loop: Loop | undefined;
  readonly outer: Nest | undefined;
}

export interface CallSite {
  readonly call: Call;
  readonly nest: Nest | undefined;
}

/** What some statements mention, not counting what the functions that they call do. */
export class Usage {
  /** Read or assigned. */
  readonly variables = new Set<Variable>();
  readonly assigned = new Set<Variable>();
  readonly assignedInLoops = new Set<Variable>();
  readonly declared: Declare[] = [];
  readonly nests: Nest[] = [];
  readonly callees = new Set<Func>();
  readonly calls: CallSite[] = [];
  readonly intrinsics: IntrinsicName[] = [];
  /** To variables, fields and elements alike. */
  readonly assignments: Assign[] = [];
  /** The other operations that change a list, or take it over. */
  readonly changers: Expression[] = [];
  /** Those outside every loop. */
  readonly declarations: Declare[] = [];
  /** Whether any function may run meanwhile, called by the host. */
  callsHost = false;
  hasReturn = false;
  hasCopy = false;
  hasArray = false;
  hasInt64 = false;
  hasFloat32 = false;
  /** The number of expression nodes. */
  size = 0;
  /** How deeply expressions nest. */
  height = 0;
  /** How deeply loops nest. */
  loopDepth = 0;
  private level = 0;
  private loops = 0;
  private nest: Nest | undefined;

  constructor(readonly of: readonly Statement[]) {
    this.body(of);
  }

  private readonly body: RewriteBody = (nodes) => {
    for (const node of nodes) {
      const { kind } = node;
      if (kind === 'return') this.hasReturn = true;
      if (kind === 'declare') this.declared.push(node);
      if (kind === 'declare' && this.loops === 0) this.declarations.push(node);
      if (kind === 'loop') this.loopDepth = Math.max(this.loopDepth, this.enter(node));
      mapParts(node, this.expression, this.body);
      if (kind === 'loop') this.leave();
    }
    return nodes;
  };

  private readonly expression: Rewrite = (node) => {
    const { kind, type } = node;
    this.size++;
    if (type.kind === 'i64') this.hasInt64 = true;
    else if (type.kind === 'f32') this.hasFloat32 = true;
    else if (type.kind === 'list' || type.kind === 'array') this.hasArray = true;
    if (kind === 'read') this.variables.add(node.variable);
    if (kind === 'read' || kind === 'constant') return node;
    this.note(node);
    if (++this.level > this.height) this.height = this.level;
    if (kind === 'allocate') this.enter(undefined);
    mapOperands(node, this.expression);
    if (kind === 'allocate') this.leave();
    this.level--;
    return node;
  };

  private enter(loop: Loop | undefined): number {
    this.nest = { loop, outer: this.nest };
    this.nests.push(this.nest);
    return ++this.loops;
  }

  private leave(): void {
    this.nest = this.nest?.outer;
    this.loops--;
  }

  private note(node: Expression): void {
    switch (node.kind) {
      case 'call':
        this.callees.add(node.func);
        this.calls.push({ call: node, nest: this.nest });
        break;
      case 'intrinsic':
        this.intrinsics.push(node.name);
        if (node.callsHost) this.callsHost = true;
        if (changedBy(node)) this.changers.push(node);
        break;
      case 'allocate':
        if (node.prefix) this.changers.push(node);
        break;
      case 'copy':
        this.hasCopy = true;
        break;
      case 'assign':
        this.assignments.push(node);
        if (node.target.kind !== 'read') break;
        this.variables.add(node.target.variable);
        this.assigned.add(node.target.variable);
        if (this.loops > 0) this.assignedInLoops.add(node.target.variable);
    }
  }
}
