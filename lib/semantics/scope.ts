import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { didYouMean } from '../source/suggest.js';
import { quote } from '../source/wording.js';

/** What every symbol has. A built-in has no declaration. */
export interface Declared {
  readonly name: string;
  readonly declaration: Span | undefined;
}

/** A name as it stands in the source. */
export interface Named extends Span {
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
  declare(entry: Entry & { declaration: Span }, report: Reporter): boolean {
    const earlier = this.own(entry.name);
    if (earlier) reportDuplicate(report, entry.declaration, earlier);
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

export function reportDuplicate(report: Reporter, again: Span, earlier: Declared, hint?: string): void {
  const { name, declaration } = earlier;
  const message = `${quote(name)} is ${declaration ? 'already declared' : 'the name of a built-in'}`;
  report.error('duplicate-name', again, message, {
    notes: [declaration && { message: 'first declared here', span: declaration }],
    hint: hint ?? 'give one of them another name',
  });
}

/** Reports a name that is not declared, with the nearest of the candidates, or else with `hint`. */
export function reportUndeclared(
  report: Reporter,
  what: 'variable' | 'function',
  use: Named,
  candidates: Iterable<string>,
  hint?: string,
): void {
  const code = what === 'function' ? 'undeclared-function' : 'undeclared-name';
  const message = `there is no ${what} named ${quote(use.name)}`;
  report.error(code, use, message, { hint: didYouMean(use.name, candidates) ?? hint });
}
