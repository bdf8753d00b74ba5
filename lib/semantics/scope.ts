import type { Remark, Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { didYouMean } from '../source/suggest.js';
import { quote } from '../source/wording.js';

/** What every symbol has. A built-in has no declaration. */
export interface Declared {
  readonly name: string;
  readonly declaration: Span | undefined;
}

/** A name as it stands in the source. */
interface Named extends Span {
  readonly name: string;
}

/** One level of names, inside its parent's. */
export class Scope<Entry extends Declared> {
  private readonly entries = new Map<string, Entry>();

  constructor(readonly parent?: Scope<Entry>) {}

  /** Looks in this level alone. */
  own(name: string): Entry | undefined {
    return this.entries.get(name);
  }

  lookup(name: string): Entry | undefined {
    for (let scope: Scope<Entry> | undefined = this; scope; scope = scope.parent) {
      const entry = scope.entries.get(name);
      if (entry) return entry;
    }
    return undefined;
  }

  /** Adds an entry, in place of any of its name at this level. */
  set(entry: Entry): void {
    this.entries.set(entry.name, entry);
  }

  /** Adds an entry, or reports that this level has the name already and keeps the first. */
  declare(entry: Entry & { declaration: Span }, report: Reporter, hint?: string): boolean {
    const earlier = this.own(entry.name);
    if (earlier) reportDuplicate(report, entry.declaration, earlier, hint);
    else this.set(entry);
    return !earlier;
  }

  /** The visible names whose entries pass `test`, innermost first. */
  *names(test: (entry: Entry) => boolean = () => true): Iterable<string> {
    for (let scope: Scope<Entry> | undefined = this; scope; scope = scope.parent) {
      for (const entry of scope.entries.values()) if (test(entry)) yield entry.name;
    }
  }
}

/** A note that points at a symbol's declaration, if it has one. */
export function declaredHere(symbol: Declared | undefined): Remark | undefined {
  return symbol?.declaration && { message: `${quote(symbol.name)} is declared here`, span: symbol.declaration };
}

export function reportDuplicate(report: Reporter, again: Span, earlier: Declared, hint?: string): void {
  const { name, declaration } = earlier;
  const message = `${quote(name)} is ${declaration ? 'already declared' : 'the name of a built-in'}`;
  report.error('duplicate-name', again, message, {
    notes: [declaration && { message: 'first declared here', span: declaration }],
    hint: hint ?? 'give one of them another name',
  });
}

/** What to do about a name that is not declared. The first that gives a hint is taken. */
interface Advice {
  /** A hint for just this name, such as one from another language. */
  known?: string | undefined;
  /** The names that it may be a misspelling of. */
  candidates: Iterable<string>;
  otherwise?: string | undefined;
}

const CODES = { variable: 'undeclared-name', function: 'undeclared-function' };

export function reportUndeclared(report: Reporter, what: 'variable' | 'function', use: Named, advice: Advice): void {
  report.error(CODES[what], use, `there is no ${what} named ${quote(use.name)}`, {
    hint: advice.known ?? didYouMean(use.name, advice.candidates) ?? advice.otherwise,
  });
}

/** For a language whose variables and functions share their scopes: reports a use of the one as the other. */
export function reportWrongKind(report: Reporter, wanted: 'variable' | 'function', use: Named, found: Declared): void {
  const [kind, hint] =
    wanted === 'variable'
      ? ['function', `call it with ${quote(`${use.name}(…)`)}; a function gives its result by returning it`]
      : ['variable', 'a variable hides a function of the same name; an index stands in square brackets'];
  report.error(CODES[wanted], use, `${quote(use.name)} is a ${kind}, not a ${wanted}`, {
    notes: [declaredHere(found)],
    hint,
  });
}
