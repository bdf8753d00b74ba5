// What every front end publishes about its names. Tools read this, and need to know no language.
import type { Span } from '../source/span.js';

export type SymbolKind =
  'variable' | 'parameter' | 'function' | 'class' | 'type' | 'field' | 'method' | 'constructor' | 'destructor';

/** What can be reached from a value, with `.` and with `[…]`. */
export interface Parts<Member> {
  members(): readonly Member[];
  /** `index` is given where it is a literal. */
  element?(index: number | undefined): Parts<Member> | undefined;
}

/** What a language says of one of its checker's symbols, once the types are settled. */
export interface Description<Entry> {
  readonly kind: SymbolKind;
  /** As the language writes it. For what can be called, the result's. */
  readonly type: string;
  /** Only what can be called has them. A text stands for a parameter that has no symbol. */
  readonly parameters?: readonly (Entry | string)[] | undefined;
  /** By default `name: type` or `name(parameters): type`. */
  readonly signature?: string;
  /** Set where the program does not state the type. `at` is the code that settled it, if any did. */
  readonly inferred?: { readonly at: Span | undefined } | undefined;
  /** Of its value, or of its result. */
  readonly parts?: Parts<Entry> | undefined;
  /** The symbol whose name it must have: a constructor's class, or the implicit variable that a local replaces. */
  readonly namedAfter?: Entry | undefined;
  /** Whether the program starts with it, which it does because of its name. */
  readonly isEntry?: boolean | undefined;
  /** Whether its declaration is just the first statement that sets it. */
  readonly isDeclaredByUse?: boolean | undefined;
}

export interface SymbolInfo extends Description<SymbolInfo> {
  readonly name: string;
  readonly signature: string;
  /** Each as it stands in the signature. */
  readonly parameters: readonly string[] | undefined;
  /** The name in its declaration. A built-in has none. */
  readonly declaration: Span | undefined;
  /** What a built-in does, in one line. */
  readonly about: string | undefined;
  /** The whole declaration. */
  extent: Span | undefined;
  /** The function or class in whose declaration it stands. */
  container: SymbolInfo | undefined;
  /** Missing for a constructor, a destructor, a built-in member, and some declarations that were refused. */
  scope: ScopeInfo | undefined;
}

/** One level of one name space. Each name space has its own tree, and names clash or hide only within it. */
export interface ScopeInfo {
  readonly space: string;
  /** Missing where its names are reached only from inner scopes, or after a `.`. */
  readonly span: Span | undefined;
  readonly parent: ScopeInfo | undefined;
  readonly symbols: SymbolInfo[];
}

/** A name in the source. */
export interface Occurrence extends Span {
  /** To change an element is to write the array. A call reads its function. */
  readonly role: 'declaration' | 'read' | 'write';
  /** Missing for a name that stands for nothing. */
  readonly symbol: SymbolInfo | undefined;
  /** Set where the checker did not bind it, as in a statement with a syntax error, so the scopes alone were asked. */
  readonly guessed?: true;
}
