import type { Details, Remark, Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { suggestion } from '../source/suggest.js';
import { quote } from '../source/wording.js';
import type { CheckContext } from './context.js';
import type { Recording } from './recording.js';

/** What every symbol has. A built-in has no declaration. */
export interface Declared {
  readonly name: string;
  readonly declaration: Span | undefined;
  /** What a built-in does, in one line. */
  readonly about?: string;
}

/** A name as it stands in the source. */
interface Named extends Span {
  readonly name: string;
}

/** What the scopes of one name space share. */
interface NameSpace<Entry> {
  readonly name: string;
  readonly recording: Recording | undefined;
  /** For each name, the last entry whose scope has been closed. */
  readonly ended: Map<string, Entry>;
}

/** Its end is past any source's, yet a small integer: Infinity would make V8 box the end of every span. */
export const EVERYWHERE: Span = { start: 0, end: 2 ** 30 - 1 };

/** The outermost scope of a name space. */
export function nameSpace<Entry extends Declared>(
  { recording }: CheckContext,
  name: string,
  span: Span | undefined,
  builtIns: readonly Entry[] = [],
  hoists = false,
): Scope<Entry> {
  const scope = new Scope<Entry>({ name, recording, ended: new Map() }, undefined, span, hoists);
  for (const builtIn of builtIns) scope.set(builtIn);
  return scope;
}

/** One level of names, inside its parent's. */
export class Scope<Entry extends Declared> {
  private readonly entries = new Map<string, Entry>();

  /** `span` is the text in which it is the innermost. If it `hoists`, its names count there before they are declared. */
  constructor(
    readonly space: NameSpace<Entry>,
    readonly parent: Scope<Entry> | undefined,
    readonly span: Span | undefined,
    readonly hoists: boolean,
  ) {
    space.recording?.steps.push({ scope: this });
  }

  inner(span: Span | undefined, hoists = false): Scope<Entry> {
    return new Scope(this.space, this, span, hoists);
  }

  /** Leaves its names in `space.ended`, where a use that comes too late can be explained. */
  close(): void {
    if (this.entries.size > 0) for (const entry of this.entries.values()) this.space.ended.set(entry.name, entry);
  }

  get size(): number {
    return this.entries.size;
  }

  /** This level's entries, in the order of their declarations. */
  values(): Iterable<Entry> {
    return this.entries.values();
  }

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
    this.space.recording?.steps.push({ scope: this, entry });
  }

  /** Adds an entry, or reports that this level has the name already and keeps the first. */
  declare(entry: Entry, report: Reporter, hint?: string): boolean {
    const earlier = this.own(entry.name);
    if (!earlier) this.entries.set(entry.name, entry);
    else if (entry.declaration) reportDuplicate(report, entry.declaration, earlier, hint, this.span);
    this.space.recording?.steps.push({ scope: this, entry });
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

/** `within` is where the two are visible. */
export function reportDuplicate(
  report: Reporter,
  again: Span,
  earlier: Declared,
  hint?: string,
  within = EVERYWHERE,
): void {
  const { name, declaration } = earlier;
  const message = `${quote(name)} is ${declaration ? 'already declared' : 'the name of a built-in'}`;
  report.error('duplicate-name', again, message, {
    notes: [declaration && { message: 'first declared here', span: declaration }],
    hint: hint ?? 'give one of them another name',
    taints: { name, within },
  });
}

/** What to do about a name that is not declared. The first that gives a hint is taken. */
interface Advice {
  /** Where variables and functions share their scopes: the one that was found in place of the other. */
  found?: Declared | undefined;
  /** A hint for just this name, such as one from another language. */
  known?: Details | string | undefined;
  /** A variable of this name whose block has ended, or that is another function's. */
  ended?: Declared | undefined;
  /** The names that it may be a misspelling of. */
  candidates: Iterable<string>;
  otherwise?: string | undefined;
}

const CODES = { variable: 'undeclared-name', function: 'undeclared-function' };

export function reportUndeclared(report: Reporter, what: 'variable' | 'function', use: Named, advice: Advice): void {
  if (advice.found) reportWrongKind(report, what, use, advice.found);
  else
    report.error(
      CODES[what],
      use,
      `there is no ${what} named ${quote(use.name)}${advice.ended ? ' here' : ''}`,
      adviceFor(use, advice),
    );
}

export function adviceFor(use: Named, { known, ended, candidates, otherwise }: Advice): Details {
  if (typeof known === 'string') return { hint: known };
  if (!ended?.declaration) return known ?? suggestion(use, candidates) ?? { hint: otherwise };
  return {
    notes: [
      {
        message: `this ${quote(use.name)} exists only in its own block, which is out of scope here`,
        span: ended.declaration,
      },
    ],
    hint: 'to use one variable in two blocks, declare it in a block around both; another function can be given it as an argument',
    fixes: suggestion(use, candidates)?.fixes,
  };
}

function reportWrongKind(report: Reporter, wanted: 'variable' | 'function', use: Named, found: Declared): void {
  const [kind, hint] =
    wanted === 'variable'
      ? ['function', `call it with ${quote(`${use.name}(…)`)}; a function gives its result by returning it`]
      : ['variable', 'a variable hides a function of the same name; an index stands in square brackets'];
  report.error(CODES[wanted], use, `${quote(use.name)} is a ${kind}, not a ${wanted}`, {
    notes: [declaredHere(found)],
    hint,
  });
}
