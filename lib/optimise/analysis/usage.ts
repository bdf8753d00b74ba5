import { appends, type IntrinsicName } from '../../ir/intrinsics.js';
import type { Assign, Call, Declare, Expression, Func, Statement, Variable } from '../../ir/nodes.js';
import { mapOperands, mapParts, type Rewrite, type RewriteBody } from '../../ir/traverse.js';

export interface CallSite {
  readonly call: Call;
  readonly inLoop: boolean;
}

/** What some statements mention, not counting what the functions that they call do. */
export class Usage {
  /** Read or assigned. */
  readonly variables = new Set<Variable>();
  readonly assigned = new Set<Variable>();
  readonly assignedInLoops = new Set<Variable>();
  readonly declared: Variable[] = [];
  readonly callees = new Set<Func>();
  readonly calls: CallSite[] = [];
  readonly intrinsics: IntrinsicName[] = [];
  /** To variables, fields and elements alike. */
  readonly assignments: Assign[] = [];
  /** The allocations and appends, which may take over a list. */
  readonly makers: Expression[] = [];
  /** Those outside every loop. */
  readonly declarations: Declare[] = [];
  /** Whether any function may run meanwhile, called by the host. */
  callsHost = false;
  hasReturn = false;
  hasCopy = false;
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

  constructor(readonly of: readonly Statement[]) {
    this.body(of);
  }

  private readonly body: RewriteBody = (nodes) => {
    for (const node of nodes) {
      const { kind } = node;
      if (kind === 'return') this.hasReturn = true;
      if (kind === 'declare') this.declared.push(node.variable);
      if (kind === 'declare' && this.loops === 0) this.declarations.push(node);
      if (kind === 'loop') this.loopDepth = Math.max(this.loopDepth, ++this.loops);
      mapParts(node, this.expression, this.body);
      if (kind === 'loop') this.loops--;
    }
    return nodes;
  };

  private readonly expression: Rewrite = (node) => {
    const { kind, type } = node;
    this.size++;
    if (type.kind === 'i64') this.hasInt64 = true;
    else if (type.kind === 'f32') this.hasFloat32 = true;
    if (kind === 'read') this.variables.add(node.variable);
    if (kind === 'read' || kind === 'constant') return node;
    this.note(node);
    if (++this.level > this.height) this.height = this.level;
    // An allocation evaluates its fill again and again.
    if (kind === 'allocate') this.loops++;
    mapOperands(node, this.expression);
    if (kind === 'allocate') this.loops--;
    this.level--;
    return node;
  };

  private note(node: Expression): void {
    switch (node.kind) {
      case 'call':
        this.callees.add(node.func);
        this.calls.push({ call: node, inLoop: this.loops > 0 });
        break;
      case 'intrinsic':
        this.intrinsics.push(node.name);
        if (node.callsHost) this.callsHost = true;
        if (appends(node.name)) this.makers.push(node);
        break;
      case 'allocate':
        this.makers.push(node);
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
