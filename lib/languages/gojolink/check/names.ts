import type { CheckContext } from '../../../semantics/context.js';
import { bind } from '../../../semantics/context.js';
import { Scope } from '../../../semantics/scope.js';
import type { Span } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { Once } from '../../../syntax/once.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS } from '../hints.js';
import { signature, type Type, type VariableSymbol } from '../symbols.js';

/** The variables of one function. Each exists from the first statement that sets it to the function's end. */
export class Variables {
  private readonly scopes = { int: new Scope<VariableSymbol>(), 'int[]': new Scope<VariableSymbol>() };
  private readonly reported = new Once();

  constructor(private readonly context: CheckContext) {}

  parameter({ name, type }: ast.Parameter, body: Span): VariableSymbol {
    const symbol = this.create(name, type, body);
    this.scopes[type].declare(symbol, this.context.report);
    return this.bind(name, symbol);
  }

  /** Notes a statement of `block` that sets the variable, and makes the variable if it is the first. */
  set(name: ast.Name, type: Type, block: Span): void {
    const scope = this.scopes[type];
    scope.set(this.bind(name, scope.own(name.name) ?? this.create(name, type, block)));
  }

  read(name: ast.Name, type: Type): void {
    const symbol = this.scopes[type].own(name.name);
    if (symbol) this.bind(name, symbol);
    else if (this.reported.isFirst(name.name)) this.reportUnset(name, type);
  }

  /** For a bare argument whose parameter is unknown. */
  readEither(name: ast.Name): void {
    this.read(name, this.scopes['int[]'].own(name.name) ? 'int[]' : 'int');
  }

  private create(name: ast.Name, type: Type, home: Span): VariableSymbol {
    if (name.name === 'main') {
      this.context.report.error('reserved-name', name, '`main` is reserved for the function that starts the program', {
        hint: 'give the variable another name',
      });
    }
    return { name: name.name, type, declaration: name, home, outlivesHome: false };
  }

  private bind(name: ast.Name, symbol: VariableSymbol): VariableSymbol {
    symbol.outlivesHome ||= name.start >= symbol.home.end;
    return bind(this.context, name, symbol, signature);
  }

  private reportUnset(use: ast.Name, type: Type): void {
    const { name } = use;
    const isArray = type === 'int[]';
    const other = this.scopes[isArray ? 'int' : 'int[]'].own(name);
    const message = `no earlier statement of this function sets ${isArray ? 'an array' : 'an int'} ${quote(name)}`;
    const set = `set it first, as in ${quote(isArray ? `${name}[3] = [];` : `${name} = 0;`)}`;
    const guess = FOREIGN_WORDS.get(name) ?? didYouMean(name, this.scopes[type].names());
    this.context.report.error('unset-variable', use, message, {
      notes: [
        other && { message: `this ${quote(name)} is ${isArray ? 'an int' : 'an array'}`, span: other.declaration },
      ],
      hint: other && !isArray ? `read one element with ${quote(`${name}.get(i)`)}` : (guess ?? set),
    });
  }
}
