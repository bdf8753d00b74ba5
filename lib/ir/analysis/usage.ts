import type { Assign, Call, Declare, Func, Statement, Variable } from '../nodes.js';
import { mapOperands, mapParts, type Rewrite, type RewriteBody } from '../traverse.js';

export interface CallSite {
  readonly call: Call;
  readonly inLoop: boolean;
}

/** What some statements mention, not counting what the functions that they call do. */
export class Usage {
  /** Read or assigned. */
  readonly variables = new Set<Variable>();
  readonly assigned = new Set<Variable>();
  readonly callees = new Set<Func>();
  readonly calls: CallSite[] = [];
  /** To variables, fields and elements alike. */
  readonly assignments: Assign[] = [];
  /** Those outside every loop. */
  readonly declarations: Declare[] = [];
  /** The kinds of statement and expression that occur, and `i64` and `f32` if values of those types do. */
  readonly kinds = new Set<string>();
  /** The number of expression nodes. */
  size = 0;
  /** How deeply loops nest. */
  loopDepth = 0;
  private loops = 0;

  constructor(body: readonly Statement[]) {
    this.body(body);
  }

  private readonly body: RewriteBody = (nodes) => {
    for (const node of nodes) {
      this.kinds.add(node.kind);
      if (node.kind === 'declare' && this.loops === 0) this.declarations.push(node);
      if (node.kind === 'loop') this.loopDepth = Math.max(this.loopDepth, ++this.loops);
      mapParts(node, this.expression, this.body);
      if (node.kind === 'loop') this.loops--;
    }
    return nodes;
  };

  private readonly expression: Rewrite = (node) => {
    this.size++;
    if (node.type.kind === 'i64' || node.type.kind === 'f32') this.kinds.add(node.type.kind);
    if (node.kind === 'constant') return node;
    if (node.kind === 'read') {
      this.variables.add(node.variable);
      return node;
    }
    this.kinds.add(node.kind);
    if (node.kind === 'call') {
      this.callees.add(node.func);
      this.calls.push({ call: node, inLoop: this.loops > 0 });
    } else if (node.kind === 'assign') {
      this.assignments.push(node);
      if (node.target.kind === 'read') {
        this.variables.add(node.target.variable);
        this.assigned.add(node.target.variable);
      }
    }
    // An allocation evaluates its fill again and again.
    if (node.kind === 'allocate') this.loops++;
    mapOperands(node, this.expression);
    if (node.kind === 'allocate') this.loops--;
    return node;
  };
}
