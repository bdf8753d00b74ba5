// A program's symbols, and the questions that tools ask of them.
import type { Span } from '../source/span.js';
import { type Token, tokenFrom } from '../syntax/token.js';
import { Receivers } from './receivers.js';
import type { Recording } from './recording.js';
import { type Declared, EVERYWHERE, type Scope } from './scope.js';
import type { Occurrence, Parts, ScopeInfo, SymbolInfo } from './symbols.js';

/** A scope, with the step of the checker at which it was opened and those at which it got its names. */
interface Level extends ScopeInfo {
  readonly parent: Level | undefined;
  readonly hoists: boolean;
  readonly step: number;
  readonly names: Map<string, { symbol: SymbolInfo; step: number }>;
}

export class SymbolTable {
  /** Every name in the source, in order. */
  readonly occurrences: Occurrence[] = [];
  /** What the program declares, in order. */
  readonly declarations: SymbolInfo[] = [];
  private readonly levels: Level[] = [];
  /** For each stretch of the text, the levels that reach into it, so that a look-up need not try them all. */
  private readonly stretches: Level[][] = [];
  /** How many braces are open before each token, and at the end. */
  private readonly depths = [0];
  /** By where the declaration starts, since a checker may copy an entry. A built-in is its own key. */
  private readonly symbols = new Map<number | Declared, SymbolInfo>();

  /** `tokens` are the whole text's, without comments. In a sound program, only members are guessed. */
  constructor(
    private readonly recording: Recording,
    private readonly tokens: readonly Token[],
    isSound: boolean,
  ) {
    let depth = 0;
    for (const { text } of tokens) {
      depth += Number(text === '{') - Number(text === '}');
      this.depths.push(depth);
    }
    this.addMentions();
    this.addScopes();
    this.addGuesses(isSound);
  }

  /** Each comes after its parent. */
  get scopes(): readonly ScopeInfo[] {
    return this.levels;
  }

  /** The name that an offset is in, or at the end of. */
  at(offset: number): Occurrence | undefined {
    return this.occurrences.findLast(({ start, end }) => start <= offset && offset <= end);
  }

  /** The names that must be spelled as this symbol's is: for a class, its constructor and destructor too. */
  occurrencesOf(symbol: SymbolInfo): Occurrence[] {
    const named = symbol.namedAfter ?? symbol;
    return this.occurrences.filter((found) => (found.symbol?.namedAfter ?? found.symbol) === named);
  }

  /** What a name could stand for at an offset, in every name space or in one. Hidden symbols are left out. */
  visibleAt(offset: number, space?: string): SymbolInfo[] {
    const names = this.innermost(offset, space).flatMap((inner) => {
      const all = new Set<string>();
      for (let level: Level | undefined = inner; level; level = level.parent) {
        for (const name of level.names.keys()) all.add(name);
      }
      return [...all].flatMap((name) => lookUp(inner, name, offset) ?? []);
    });
    return [...new Set(names)];
  }

  /** What this name would stand for at an offset: at most one symbol for each name space. */
  resolve(name: string, offset: number, space?: string): SymbolInfo[] {
    return this.innermost(offset, space).flatMap((inner) => lookUp(inner, name, offset) ?? []);
  }

  /** The last symbol of this name whose scope ended before an offset. */
  endedBefore(name: string, offset: number): SymbolInfo | undefined {
    return this.declarations.findLast((found) => found.name === name && (found.scope?.span?.end ?? Infinity) <= offset);
  }

  /** The members that may stand at an offset after a `.`, and nothing elsewhere. The statement need not parse. */
  membersAt(offset: number): readonly SymbolInfo[] | undefined {
    const last = tokenFrom(this.tokens, offset) - 1;
    const token = this.tokens[last];
    const dot = token && /^\w/.test(token.text) && offset <= token.end ? last - 1 : last;
    if (this.tokens[dot]?.text !== '.') return undefined;
    const resolve = ({ text, start }: Token) => this.resolve(text, start);
    const literal = ({ kind }: Token) => this.parts(this.recording.language?.literals[kind]);
    return new Receivers(this.tokens, resolve, literal).before(dot)?.members();
  }

  private innermost(offset: number, space: string | undefined): Level[] {
    const found = new Map<string, Level>();
    for (const level of this.stretches[this.stretchOf(offset)] ?? []) {
      if (level.span && level.span.start <= offset && offset < level.span.end) found.set(level.space, level);
    }
    return [...found.values()].filter((level) => space === undefined || level.space === space);
  }

  private stretchOf(offset: number): number {
    return Math.floor(Math.min(offset, this.tokens.at(-1)?.end ?? 0) / STRETCH);
  }

  private symbol(entry: Declared): SymbolInfo {
    const key = entry.declaration?.start ?? entry;
    const declared = entry.declaration && this.recording.mentions.get(entry.declaration.start)?.entry;
    const symbol = this.symbols.get(key) ?? this.describe(declared ?? entry);
    this.symbols.set(key, symbol);
    return symbol;
  }

  private describe(entry: Declared): SymbolInfo {
    const told = this.recording.language?.describe(entry);
    if (!told) throw new Error('the checker did not say how to describe its symbols');
    const { name, declaration, about } = entry;
    const parameters = told.parameters?.map((parameter) =>
      typeof parameter === 'string' ? parameter : Object.assign(this.symbol(parameter), PARAMETER).signature,
    );
    return {
      kind: told.kind,
      type: told.type,
      name,
      about,
      declaration: declaration && plain(declaration),
      parameters,
      signature: told.signature ?? `${name}${parameters ? `(${parameters.join(', ')})` : ''}: ${told.type}`,
      inferred: told.inferred && { at: told.inferred.at && plain(told.inferred.at) },
      parts: this.parts(told.parts),
      namedAfter: told.namedAfter && this.symbol(told.namedAfter),
      isEntry: told.isEntry,
      isDeclaredByUse: told.isDeclaredByUse,
      extent: undefined,
      container: undefined,
      scope: undefined,
    };
  }

  private parts(parts: Parts<Declared> | undefined): Parts<SymbolInfo> | undefined {
    // Made on demand, because a class's method may give that class.
    return (
      parts && {
        members: () => parts.members().map((member) => this.symbol(member)),
        element: (index) => this.parts(parts.element?.(index)),
      }
    );
  }

  private addMentions(): void {
    const { mentions, writes } = this.recording;
    const open: SymbolInfo[] = [];
    for (const { span, entry, extent } of [...mentions.values()].sort((a, b) => a.span.start - b.span.start)) {
      const symbol = this.symbol(entry);
      const role = extent ? 'declaration' : writes.has(span.start) ? 'write' : 'read';
      // A name that a repair has put in, such as a missing type, is nowhere in the source.
      const written = this.tokens[tokenFrom(this.tokens, span.start)];
      if (written && symbol.name.startsWith(written.text))
        this.occurrences.push({ start: span.start, end: span.end, role, symbol });
      if (!extent) continue;
      while ((open.at(-1)?.extent?.end ?? Infinity) <= span.start) open.pop();
      symbol.extent = plain(extent);
      symbol.container = open.at(-1);
      if (symbol.parameters) open.push(symbol);
      this.declarations.push(symbol);
    }
  }

  private addScopes(): void {
    const levels = new Map<Scope<Declared> | undefined, Level>();
    this.recording.steps.forEach(({ scope, entry }, step) => {
      const level = levels.get(scope);
      if (level && entry) {
        const symbol = this.symbol(entry);
        symbol.scope ??= level;
        level.symbols.push(symbol);
        if (!level.names.has(symbol.name)) level.names.set(symbol.name, { symbol, step });
        return;
      }
      const { space, parent, span, hoists } = scope;
      const reach = span && this.reach(span);
      const opened = {
        space: space.name,
        parent: levels.get(parent),
        span: reach,
        hoists,
        step,
        symbols: [],
        names: new Map(),
      };
      levels.set(scope, opened);
      this.levels.push(opened);
      if (!reach) return;
      for (let n = this.stretchOf(reach.start); n <= this.stretchOf(reach.end); n++) {
        this.stretches[n] ??= [];
        this.stretches[n]?.push(opened);
      }
    });
  }

  /**
   * A scope that no brace closes takes in the space after it, where its next statement would be typed. If its brace is
   * still open, it takes in an unfinished statement too, which the repair has left out of the end of the file.
   */
  private reach({ start, end }: Span): Span {
    const next = tokenFrom(this.tokens, end);
    const open = (this.depths[next] ?? 0) - (this.depths[tokenFrom(this.tokens, start)] ?? 0);
    if (open > 0 && (this.occurrences.at(-1)?.start ?? 0) < end) return { start, end: EVERYWHERE.end };
    const closed = this.tokens[next - 1]?.text === '}' && open === 0;
    return { start, end: closed ? end : (this.tokens[next]?.start ?? EVERYWHERE.end) };
  }

  /** Names that the parser left out of the tree, or that the checker could not bind. */
  private addGuesses(isSound: boolean): void {
    const bound = [...this.occurrences];
    this.tokens.forEach(({ kind, text, start, end }, n) => {
      // The repair may have read several tokens as one name.
      if (kind !== 'identifier' || (bound[tokenFrom(bound, end) - 1]?.end ?? 0) > start) return;
      const next = this.tokens[n + 1]?.text;
      const members = this.membersAt(end)?.filter(({ name }) => name === text);
      const found = members ?? (isSound ? [] : this.resolve(text, start));
      const symbol = found.find(({ parameters }) => (parameters !== undefined) === (next === '(')) ?? found[0];
      const role = next === '=' || next === ':=' ? 'write' : 'read';
      this.occurrences.push({ start, end, role, symbol, guessed: true });
    });
    this.occurrences.sort((a, b) => a.start - b.start);
  }
}

const STRETCH = 4096;
const PARAMETER = { kind: 'parameter', isDeclaredByUse: false } as const;

/**
 * An outer scope shows the names that it had when the checker came to the inner one, so the checker's order is the
 * language's rule. A scope's own names count from their declarations: a function's from its name, a variable's from
 * after its initial value.
 */
function lookUp(inner: Level, name: string, offset: number): SymbolInfo | undefined {
  for (let level: Level | undefined = inner; level; level = level.parent) {
    const found = level.names.get(name);
    if (!found) continue;
    const { parameters, declaration, extent } = found.symbol;
    const from = (parameters ? declaration?.start : extent?.end) ?? 0;
    if (level === inner ? level.hoists || from <= offset : found.step < inner.step) return found.symbol;
  }
  return undefined;
}

/** A node's place without the node. */
function plain({ start, end }: Span): Span {
  return { start, end };
}
