// Implicit variables: every call has its own, and runs their initialisers anew.

import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { contains, walkBody } from '../../../ir/traverse.js';
import { I32 } from '../../../ir/types.js';
import type { Bindings } from '../../../lowering/bindings.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { VariableSymbol } from '../symbols.js';
import { ExpressionLowering } from './expressions.js';
import { type Implicit, SharedInitialisers } from './shared-initialisers.js';

// Writing the initialisers out in every function would make the code quadratic. So a program may spend only so many
// nodes on that, and so many more for each function. A function that finds too few left calls the shared initialisers.
const NODES_A_PROGRAM = 4000;
const NODES_A_FUNCTION = 16;
const CHARACTERS_A_NODE = 8;

export class Implicits {
  private readonly declared = new Map<VariableSymbol, Implicit>();
  /** Those whose initialisers must run even in a function that does not use them. */
  private readonly effectful: VariableSymbol[] = [];
  private readonly shared: SharedInitialisers;
  private allowance = NODES_A_PROGRAM;

  constructor(private readonly bindings: Bindings) {
    this.shared = new SharedInitialisers(this.declared);
  }

  declare(symbol: VariableSymbol, initialiser: ast.Expression): void {
    const lowering = new ExpressionLowering(this.bindings);
    const value = lowering.value(initialiser);
    const hasEffect = contains(value, mayHaveEffect);
    this.declared.set(symbol, { initialiser, hasEffect, reads: [...lowering.implicits.keys()], size: sizeOf(value) });
    if (hasEffect) this.effectful.push(symbol);
  }

  /** Declares those that a function needs, in the order of their declarations. `lowering` has lowered its body. */
  prologue(node: ast.FunctionDeclaration, lowering: ExpressionLowering): ir.Statement[] {
    const replaced = new Set(
      [...node.parameters, ...node.variables].flatMap(({ name }) => name.symbol?.replaces ?? []),
    );
    const used = [...lowering.implicits.keys()];
    const needed = this.neededIfAffordable(used, replaced);
    const call = needed ? [] : [this.shared.call(used, replaced, node.name.start)];
    const declarations = (needed ?? used).map((symbol) => {
      const { automatic, declaration = node } = symbol;
      const implicit = this.declared.get(symbol);
      const value = !implicit
        ? b.number(I32, checked(automatic))
        : needed
          ? lowering.value(implicit.initialiser)
          : this.shared.resultOf(symbol);
      return b.declare(lowering.implicit(symbol), value, declaration.start);
    });
    return [...call, ...declarations.sort((first, second) => first.at - second.at)];
  }

  /** Adds the shared initialisers, if any function calls them. */
  finish(program: ir.Program): ir.Program {
    return this.shared.addTo(program, new ExpressionLowering(this.bindings));
  }

  /** A search that gives up is paid for too, so all of them together take linear time. */
  private neededIfAffordable(
    used: readonly VariableSymbol[],
    replaced: ReadonlySet<VariableSymbol>,
  ): VariableSymbol[] | undefined {
    this.allowance += NODES_A_FUNCTION;
    const needed = new Set<VariableSymbol>();
    const affords = (symbol: VariableSymbol) => {
      const size = needed.has(symbol) ? 0 : (this.declared.get(symbol)?.size ?? 0);
      if (size > this.allowance) return false;
      this.allowance -= size;
      needed.add(symbol);
      return true;
    };
    if (!used.every(affords) || !this.effectful.every((symbol) => replaced.has(symbol) || affords(symbol)))
      return undefined;
    // The set's iterator also meets those that are added meanwhile.
    for (const symbol of needed) if (this.declared.get(symbol)?.reads.every(affords) === false) return undefined;
    return [...needed];
  }
}

/** A call can do anything, and a division can fail. */
function mayHaveEffect(node: ir.Expression): boolean {
  if (node.kind === 'check') return node.operand.kind !== 'constant' || node.operand.value === 0;
  return node.kind === 'call';
}

function sizeOf(value: ir.Expression): number {
  let size = 0;
  walkBody([b.evaluate(value, 0)], (node) => {
    size +=
      1 + (node.kind === 'constant' && typeof node.value === 'string' ? node.value.length / CHARACTERS_A_NODE : 0);
  });
  return size;
}
