// The protocol's names for each kind of symbol.
import { CompletionItemKind as Item, SymbolKind as Outline } from 'vscode-languageserver/node';
import type { SymbolKind } from '../../semantics/symbols.js';

export const KINDS: Record<SymbolKind, { item: Item; outline: Outline; token: string }> = {
  variable: { item: Item.Variable, outline: Outline.Variable, token: 'variable' },
  parameter: { item: Item.Variable, outline: Outline.Variable, token: 'parameter' },
  function: { item: Item.Function, outline: Outline.Function, token: 'function' },
  class: { item: Item.Class, outline: Outline.Class, token: 'class' },
  type: { item: Item.Keyword, outline: Outline.Class, token: 'type' },
  field: { item: Item.Field, outline: Outline.Field, token: 'property' },
  method: { item: Item.Method, outline: Outline.Method, token: 'method' },
  constructor: { item: Item.Constructor, outline: Outline.Constructor, token: 'class' },
  destructor: { item: Item.Method, outline: Outline.Method, token: 'class' },
};
