import { bind, type CheckContext } from '../../../semantics/context.js';
import { Nesting } from '../../../semantics/nesting.js';
import { Once } from '../../../semantics/once.js';
import {
  type Declared,
  declaredHere,
  EVERYWHERE,
  nameSpace,
  reportDuplicate,
  reportUndeclared,
} from '../../../semantics/scope.js';
import { quote } from '../../../source/wording.js';
import { adviceOn } from '../../../syntax/habits.js';
import type * as ast from '../ast.js';
import { HABITS } from '../hints.js';
import { AUTOMATIC_VARIABLES, BUILT_INS, type FunctionSymbol, type Type, type VariableSymbol } from '../symbols.js';

/** Bluejay's rules for names: which may be declared, and what each one means where. */
export class Names extends Nesting<VariableSymbol> {
  /** The function being checked, or nothing at the top level. */
  owner: ast.FunctionDeclaration | undefined;
  private readonly functions = nameSpace(this.context, 'function', EVERYWHERE, BUILT_INS, true);
  /** All that the top level sees. */
  private readonly globals = this.scope;
  private readonly implicits = this.globals.inner(undefined);
  /** The declarations of the scope being checked, for explaining a use that comes too early. */
  private declarations = new Map<string, ast.Name>();

  constructor(
    context: CheckContext,
    private readonly program: ast.Program,
  ) {
    super(context, nameSpace(context, 'variable', EVERYWHERE));
  }

  /** Starts on the top level or on a function. */
  enter(node: ast.Program | ast.FunctionDeclaration): void {
    this.owner = node.kind === 'Function' ? node : undefined;
    this.scope = this.owner ? this.implicits.inner(node) : this.globals;
    this.declarations = new Map(node.variables.map(({ name }) => [name.name, name]));
    this.reported = new Once();
    this.context.slips?.enter(this.owner?.name.symbol);
  }

  /** Runs `check` where the implicit variables declared so far can be seen. An empty scope tells tools so. */
  amongImplicits(node: ast.VariableDeclaration, check: () => void): void {
    this.implicits.inner(node);
    this.scope = this.implicits;
    check();
    this.scope = this.globals;
  }

  /** Adds `i` and `j`, each unless the program has declared its own. */
  addAutomaticVariables(): void {
    for (const symbol of AUTOMATIC_VARIABLES) if (!this.implicits.lookup(symbol.name)) this.implicits.set(symbol);
  }

  declareFunction(node: ast.FunctionDeclaration): void {
    const { name, parameters, result } = node;
    const symbol = {
      name: name.name,
      declaration: name,
      result: result.name,
      parameters: parameters.map(({ name, type }) => ({ name: name.name, type: valueType(type), declaration: name })),
    };
    this.functions.declare(bind(this.context, name, symbol, node), this.report);
  }

  /** No variable may repeat another, except that a local may replace an implicit one. */
  declareVariable(node: ast.VariableDeclaration | ast.Parameter, storage: VariableSymbol['storage']): void {
    const { name, type } = node;
    if (type.name === 'void') {
      this.report.error('void-variable', type, `${quote(name.name)} cannot be void`, {
        hint: 'only a function can be void; make it an `int` or a `string`',
      });
    }
    const earlier = (storage === 'local' ? this.scope : this.implicits).lookup(name.name);
    const replaces = storage === 'local' && earlier?.storage === 'implicit' ? earlier : undefined;
    const symbol = { name: name.name, declaration: name, type: valueType(type), storage, replaces };
    bind<VariableSymbol>(this.context, name, symbol, node);
    if (earlier && !replaces) {
      const hides = storage === 'local' && earlier.storage === 'global';
      reportDuplicate(
        this.report,
        name,
        earlier,
        hides ? 'a local cannot hide a global: rename one of them' : undefined,
        this.owner,
      );
    } else this.scope.set(symbol);
  }

  variable(use: ast.Name): VariableSymbol | undefined {
    const symbol = this.use(use);
    if (!symbol && this.reported.isFirst(use.name)) this.reportVariable(use);
    return symbol;
  }

  function(use: ast.FunctionName): FunctionSymbol | undefined {
    const { name } = use;
    const symbol = this.functions.lookup(name);
    if (symbol) bind(this.context, use, symbol);
    else if (this.reported.isFirst(`${name}()`)) {
      const known = this.scope.lookup(name) ? `${quote(name)} is a variable` : adviceOn(HABITS, use, 'function');
      reportUndeclared(this.report, 'function', use, { known, candidates: this.functions.names() });
    }
    return symbol;
  }

  private localElsewhere(name: string): Declared | undefined {
    const locals = this.program.functions.flatMap(({ parameters, variables }) => [...parameters, ...variables]);
    const declaration = locals.find((local) => local.name.name === name)?.name;
    return declaration && { name, declaration };
  }

  private reportVariable(use: ast.Name): void {
    const name = quote(use.name);
    const implicit = this.implicits.own(use.name) ?? AUTOMATIC_VARIABLES.find((symbol) => symbol.name === use.name);
    const later = this.declarations.get(use.name);
    if (later && !implicit?.declaration) {
      this.report.error('undeclared-name', use, `${name} is used before it has been declared`, {
        notes: [declaredHere({ name: use.name, declaration: later })],
        hint: 'an initial value can use only the variables above it',
      });
    } else if (implicit) {
      this.report.error('undeclared-name', use, `${name} is an implicit variable, which exists only inside functions`, {
        notes: [declaredHere(implicit)],
        hint:
          this.scope === this.implicits
            ? `declare it above with ${quote(`implicit ${use.name} int := …;`)} to use it here`
            : 'declare a global with `var` to use it here',
      });
    } else {
      const known = this.functions.lookup(use.name)
        ? `call the function with ${quote(`${use.name}(…)`)}`
        : adviceOn(HABITS, use, 'variable');
      const otherwise = `declare it, as in ${quote(`var ${use.name} int := 0;`)}`;
      reportUndeclared(this.report, 'variable', use, {
        known,
        ended: this.localElsewhere(use.name),
        candidates: this.scope.names(),
        otherwise,
      });
    }
  }
}

/** A void variable is reported where it is declared, and nowhere else. */
export function valueType({ name }: ast.TypeName): Type {
  return name === 'void' ? 'error' : name;
}
