import * as b from '../ir/build.js';
import type { Func, Variable } from '../ir/nodes.js';
import type { Type } from '../ir/types.js';
import { checked, type Name } from '../syntax/node.js';

type AnyName = Name<object, string>;

/** The IR variable or function that each of the checker's symbols has become. */
export class Bindings {
  private readonly variables = new Map<object | undefined, Variable>();
  private readonly functions = new Map<object | undefined, Func>();

  addVariable({ name, symbol, start }: AnyName, type: Type, storage: Variable['storage']): Variable {
    const variable = b.named(name, type, storage, start);
    this.variables.set(checked(symbol), variable);
    return variable;
  }

  /** Its body is still empty, so that every function can be added before any call is lowered. */
  addFunction({ name, symbol, start }: AnyName, parameters: readonly Variable[], result: Type): Func {
    const func = { name, parameters, result, body: [], at: start };
    this.functions.set(checked(symbol), func);
    return func;
  }

  hasVariable({ symbol }: AnyName): boolean {
    return this.variables.has(symbol);
  }

  variable({ symbol }: AnyName): Variable {
    return checked(this.variables.get(symbol));
  }

  func({ symbol }: AnyName): Func {
    return checked(this.functions.get(symbol));
  }
}
