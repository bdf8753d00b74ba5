import type { Assign, Call, Expression, Func, Statement, Variable } from '../../ir/nodes.js';
import { inputsOf, rootOf, samePlace } from '../../ir/places.js';
import { contains, mapDeep, mapStatements } from '../../ir/traverse.js';
import type { Type } from '../../ir/types.js';
import { Mutations } from '../analysis/mutation.js';
import type { Survey } from '../analysis/survey.js';

/** Each argument is compared with all later ones, so calls with more than this are left alone. */
const MOST_ARGUMENTS = 32;

/**
 * Removes the copies that no one could tell from the original. A value is *lent* where neither side changes while both
 * are in use, and *moved* where the original is never looked at again.
 */
export function elideCopies(survey: Survey): void {
  for (const elision of elisions(survey)) elision.run();
}

/** Only lends arguments of the given types to their callees, so that every variable keeps the value that it should. */
export function lendArguments(survey: Survey, mayLend: (type: Type) => boolean): void {
  for (const elision of elisions(survey)) elision.lendArguments(mayLend);
}

function elisions(survey: Survey): Elision[] {
  const copiers = survey.functions.filter((func) => survey.usage(func).hasCopy);
  if (!survey.program.passesByValue || copiers.length === 0) return [];
  const mutations = new Mutations(survey);
  return copiers.map((func) => new Elision(func, mutations));
}

/** For `place = f(…, copy(place), …)`, that copy, if nothing else in the call mentions the place's variable. */
function roundTrip({ target, value }: Assign): Expression | undefined {
  if (value.kind !== 'call') return undefined;
  const root = rootOf(target);
  const trip = value.operands.find((operand) => operand.kind === 'copy' && samePlace(operand.operand, target));
  const interferes = (node: Expression) => node.kind === 'assign' || (node.kind === 'read' && node.variable === root);
  return value.operands.some((operand) => operand !== trip && contains(operand, interferes)) ? undefined : trip;
}

class Elision {
  /** Locals that share a value with another variable, so that neither may give it away. */
  private readonly sharing = new Set<Variable>();

  constructor(
    private readonly func: Func,
    private readonly mutations: Mutations,
  ) {}

  run(): void {
    const { func } = this;
    func.body = mapStatements(func.body, (node) => this.lendToLocal(node));
    this.lendArguments(() => true);
    func.body = mapStatements(func.body, (node) => this.move(node));
  }

  lendArguments(mayLend: (type: Type) => boolean): void {
    const { func } = this;
    func.body = mapDeep(func.body, (node) => (node.kind === 'call' ? this.lendToCallee(node, mayLend) : node));
  }

  private lendToLocal(node: Statement): Statement {
    if (node.kind !== 'declare' || node.value.kind !== 'copy') return node;
    const { func, mutations } = this;
    const root = rootOf(node.value.operand);
    if (!root || mutations.changes(func, node.variable) || mutations.everDisturbed(root, func)) return node;
    this.sharing.add(root).add(node.variable);
    return { ...node, value: node.value.operand };
  }

  private lendToCallee(call: Call, mayLend: (type: Type) => boolean): Call {
    const { func, mutations } = this;
    if (call.operands.length > MOST_ARGUMENTS) return call;
    const inputs = inputsOf(call.func);
    const operands = call.operands.map((operand, n) => {
      const parameter = inputs[n];
      const root = operand.kind === 'copy' && mayLend(operand.type) ? rootOf(operand.operand) : undefined;
      if (operand.kind !== 'copy' || !root || !parameter || mutations.changes(call.func, parameter)) return operand;
      const later = call.operands.slice(n + 1);
      const disturbed =
        mutations.disturbsItself(call, root, func) || later.some((next) => mutations.disturbs(next, root, func));
      return disturbed ? operand : operand.operand;
    });
    return { ...call, operands };
  }

  private move(node: Statement): Statement {
    if (node.kind === 'return' && node.value?.kind === 'copy') {
      return this.owns(rootOf(node.value.operand)) ? { ...node, value: node.value.operand } : node;
    }
    if (node.kind !== 'evaluate' || node.value.kind !== 'assign') return node;
    const { target, value: call } = node.value;
    const trip = this.owns(rootOf(target)) ? roundTrip(node.value) : undefined;
    if (trip?.kind !== 'copy' || call.kind !== 'call') return node;
    const operands = call.operands.map((operand) => (operand === trip ? trip.operand : operand));
    return { ...node, value: { ...node.value, value: { ...call, operands } } };
  }

  /** Whether only this call of the function can reach the value. Callers lend only to parameters that never change. */
  private owns(variable: Variable | undefined): boolean {
    if (!variable || variable === this.func.receiver || this.sharing.has(variable)) return false;
    return variable.storage === 'parameter'
      ? this.mutations.changes(this.func, variable)
      : variable.storage !== 'global';
  }
}
