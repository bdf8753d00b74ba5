// The verifier: whether a program keeps the rules of the IR. Tests run it after every pass.
import { completes } from './control.js';
import { INTRINSICS, type OperandKind, resultOf } from './intrinsics.js';
import type * as ir from './nodes.js';
import { inputsOf } from './places.js';
import { allFunctions, mapOperands, mapParts } from './traverse.js';
import {
  BOOL,
  elementCount,
  elementOf,
  isAggregate,
  isIndexed,
  isInteger,
  isWide,
  membersOf,
  sameType,
  TEXT,
  type Type,
  typeName,
} from './types.js';

/** Throws at the first broken rule. Until `proven`, no node may carry a range. */
export function verify(program: ir.Program, stage: string, proven = false): void {
  const verifier = new Verifier(program, proven);
  let where = 'the globals';
  try {
    for (const node of program.globals) verifier.global(node);
    for (const func of allFunctions(program)) {
      where = `\`${func.name}\``;
      verifier.func(func);
    }
  } catch (cause) {
    throw new Error(`invalid IR after ${stage}, in ${where}: ${(cause as Error).message}`, { cause });
  }
}

function demand(holds: boolean, problem: string): void {
  if (!holds) throw new Error(problem);
}

function demandType(what: string, found: Type, wanted: Type | undefined): void {
  if (!wanted || !sameType(found, wanted))
    throw new Error(`${what} has type ${typeName(found)}, not ${wanted ? typeName(wanted) : 'none'}`);
}

const isIndex = (type: Type) => isInteger(type) && !isWide(type);

class Verifier {
  private readonly functions: ReadonlySet<ir.Func>;
  private readonly globals = new Set<ir.Variable>();
  /** The parameters and locals in scope. */
  private scope = new Set<ir.Variable>();
  /** Those that the present whole expression has assigned so far. */
  private temporaries = new Set<ir.Variable>();
  private current: ir.Func;
  private loops = 0;

  constructor(
    private readonly program: ir.Program,
    private readonly proven: boolean,
  ) {
    this.functions = new Set(program.functions);
    this.current = program.setup;
  }

  global({ variable, value }: ir.Declare): void {
    demand(variable.storage === 'global' && !this.globals.has(variable), `${variable.name} is no new global`);
    this.declaration(variable, this.whole(value));
    this.globals.add(variable);
  }

  func(func: ir.Func): void {
    this.current = func;
    this.scope = new Set(inputsOf(func));
    for (const input of this.scope)
      demand(input.storage === 'parameter' && !input.home, `${input.name} is no parameter`);
    demand(!func.owner || this.program.records.includes(func.owner), 'its class is not in the program');
    demand(func.result.kind === 'void' || !completes(func.body), 'it can end without a result');
    this.body(func.body);
  }

  private declaration({ name, type, home }: ir.Variable, value: ir.Expression): void {
    demandType(`the first value of ${name}`, value.type, type);
    const suits = home === 'pinned' ? isIndexed(type) : isWide(type);
    demand(!home || suits, `${name} cannot be ${home === 'cell' ? 'in a cell' : home}`);
    demand(home !== 'pinned' || this.program.standalone === true, `${name} is pinned in a shared realm`);
    this.representation(type);
  }

  private representation(type: Type): void {
    if (type.kind !== 'list') return;
    const { layout, widens, element } = type;
    const isPacked = layout === 'adaptive' || layout === 'growable';
    demand(!isPacked || !(isAggregate(element) || isWide(element)), `${typeName(type)} is no possible layout`);
    demand(!widens || (isPacked && element.kind === 'i64'), `${typeName(type)} cannot widen`);
    this.representation(element);
  }

  private readonly body = (nodes: readonly ir.Statement[]) => {
    for (const node of nodes) this.statement(node);
    for (const node of nodes) if (node.kind === 'declare') this.scope.delete(node.variable);
    return nodes;
  };

  private statement(node: ir.Statement): void {
    if (node.kind === 'loop') this.loops++;
    mapParts(node, this.whole, this.body);
    switch (node.kind) {
      case 'declare':
        demand(node.variable.storage === 'local', `${node.variable.name} is declared, but is no local`);
        demand(!this.scope.has(node.variable), `${node.variable.name} is declared twice`);
        this.declaration(node.variable, node.value);
        this.scope.add(node.variable);
        break;
      case 'if':
        for (const { condition } of node.arms) demandType('a condition', condition.type, BOOL);
        break;
      case 'loop':
        this.loops--;
        for (const test of [node.before, node.after]) if (test) demandType("a loop's test", test.type, BOOL);
        break;
      case 'break':
      case 'continue':
        demand(this.loops > 0, `a ${node.kind} is in no loop`);
        break;
      case 'return':
        demandType('the result', node.value?.type ?? { kind: 'void' }, this.current.result);
    }
  }

  private readonly whole = (root: ir.Expression) => {
    if (this.temporaries.size > 0) this.temporaries = new Set();
    return this.expression(root);
  };

  private readonly expression = (node: ir.Expression): ir.Expression => {
    mapOperands(node, this.expression);
    if (node.kind === 'assign') {
      if (node.target.kind === 'read' && node.target.variable.storage === 'temporary')
        this.temporaries.add(node.target.variable);
      demandType("an assignment's target", node.target.type, this.typeOf(node.target));
    }
    demandType(`a ${node.kind} node`, node.type, this.typeOf(node));
    return node;
  };

  private variable(variable: ir.Variable): Type {
    const { name, storage, home } = variable;
    const known = storage === 'global' ? this.globals : storage === 'temporary' ? this.temporaries : this.scope;
    // A float kernel is given no arrays. It finds the pinned ones in its memory, wherever they are declared.
    demand(known.has(variable) || (home === 'pinned' && this.current.kernel === true), `${name} is not in scope`);
    return variable.type;
  }

  /** Checks the types of the node's operands, and gives the type that the node should have. */
  private typeOf(node: ir.Expression): Type | undefined {
    const { type } = node;
    switch (node.kind) {
      case 'constant':
        demand(
          !isAggregate(type) && (type.kind === 'i64') === (typeof node.value === 'bigint'),
          'a constant is mistyped',
        );
        return type;
      case 'undefined':
        return type;
      case 'read':
        return this.variable(node.variable);
      case 'element':
        demand(isIndex(node.index.type), `an index has type ${typeName(node.index.type)}`);
        return elementOf(node.array.type);
      case 'field':
        return membersOf(node.object.type)[node.index];
      case 'assign':
        demandType('an assigned value', node.value.type, node.target.type);
        return node.target.type;
      case 'arithmetic':
        demand(this.proven || !node.bounds, 'an operation has ranges, which a later pass could move');
        demandType('a right operand', node.right.type, node.left.type);
        return node.left.type;
      case 'compare':
        demandType('a right operand', node.right.type, node.left.type);
        return BOOL;
      case 'logical':
        demandType('a left operand', node.left.type, BOOL);
        return node.right.type;
      case 'conditional':
        demandType('a condition', node.condition.type, BOOL);
        demandType('a second arm', node.whenFalse.type, node.whenTrue.type);
        return node.whenTrue.type;
      case 'convert':
        demand(!isAggregate(type) && !isAggregate(node.operand.type), 'an aggregate is converted');
        return type;
      case 'check':
        demand(isIndex(type), `a check has type ${typeName(type)}`);
        return node.operand.type;
      case 'unary':
      case 'copy':
        return node.operand.type;
      case 'length':
        demand(isIndexed(node.operand.type) && isIndex(type), 'a length is mistyped');
        return type;
      case 'construct':
        return this.construct(node);
      case 'allocate':
        demand(isIndex(node.length.type), `a length has type ${typeName(node.length.type)}`);
        demandType('a fill', node.fill.type, elementOf(type));
        this.representation(type);
        return node.prefix?.type ?? type;
      case 'call':
        return this.call(node);
      case 'intrinsic':
        return this.intrinsic(node);
      case 'sequence':
        return node.operands.at(-1)?.type;
    }
  }

  private construct({ type, values }: ir.Construct): Type {
    const members = isIndexed(type) ? undefined : membersOf(type);
    for (const [n, value] of values.entries()) demandType('a part', value.type, members ? members[n] : elementOf(type));
    // A large object may start without its fields, and get them first thing in `setup`.
    demand(!members || values.length === members.length || values.length === 0, `${typeName(type)} lacks parts`);
    demand(type.kind !== 'array' || values.length <= elementCount(type), `${typeName(type)} has too many parts`);
    demand(type.kind !== 'record' || this.program.records.includes(type), `${typeName(type)} is not in the program`);
    this.representation(type);
    return type;
  }

  private call({ func, operands }: ir.Call): Type {
    const inputs = inputsOf(func);
    demand(this.functions.has(func), `${func.name} is not in the program`);
    demand(operands.length === inputs.length, `${func.name} gets ${operands.length} arguments`);
    for (const [n, { type }] of operands.entries()) demandType(`an argument of ${func.name}`, type, inputs[n]?.type);
    return func.result;
  }

  private intrinsic({ name, operands, type }: ir.Intrinsic): Type {
    const { takes, result } = INTRINSICS[name];
    demand(operands.length === takes.length, `#${name} gets ${operands.length} operands`);
    for (const [n, operand] of operands.entries())
      demand(isOfKind(operand.type, takes[n], type), `#${name} cannot take ${typeName(operand.type)}`);
    return result === TEXT && isOfKind(type, 'text', type) ? type : resultOf(name, operands);
  }
}

function isOfKind(type: Type, kind: OperandKind | undefined, result: Type): boolean {
  switch (kind) {
    case 'same':
      return sameType(type, result);
    case 'indexed':
      return isIndexed(type);
    case 'text':
      return type.kind === 'list' && type.element.kind === 'char';
    case 'int':
      return isIndex(type);
    case 'float':
      return type.kind === 'f32' || type.kind === 'f64';
    default:
      return type.kind === kind && !isWide(type);
  }
}
