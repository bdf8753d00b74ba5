// Renaming. It knows no language's rules: it checks the renamed text, and refuses unless every name means what it did.
import type { Occurrence, SymbolInfo } from '../semantics/symbols.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { applyEdits, type TextEdit } from '../source/edits.js';
import { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import { Document } from './document.js';
import { references } from './navigation.js';
import { readsAs } from './notation.js';

/** Why it cannot be done. Backticks mark code. */
export interface Refusal {
  refusal: string;
}

/** The name that a rename at this offset would start from. */
export function renameTarget({ symbols }: Document, offset: number): (Span & { name: string }) | Refusal {
  const found = symbols.at(offset);
  if (!found) return { refusal: 'there is no name here' };
  const { start, end, symbol } = found;
  if (!symbol) return { refusal: 'this name has no declaration' };
  if (!symbol.declaration) return { refusal: `${quote(symbol.name)} is built in` };
  if (symbol.isEntry) return { refusal: `the program starts at ${quote(symbol.name)}, so it must keep that name` };
  return { start, end, name: symbol.name };
}

export function rename(document: Document, offset: number, name: string): { edits: TextEdit[] } | Refusal {
  const target = renameTarget(document, offset);
  if ('refusal' in target) return target;
  const { source, language, needsMain } = document;
  if (name === target.name) return { edits: [] };
  if (language.keywords.includes(name)) return { refusal: `${quote(name)} is a keyword` };
  if (!readsAs(language, 'identifier', name)) return { refusal: `${quote(name)} is not a name in ${language.title}` };
  const edits = references(document, offset).map(({ start, end }) => ({ start, end, text: name }));
  const renamed = new Document(new SourceFile(applyEdits(source.text, edits), source.filename), language, needsMain);
  const errors = newErrors(document, renamed);
  const [other] = errors.map(({ start, message }) => `line ${start.line} would be wrong: ${message}`);
  const refusal = clashAmong(errors, document, name) ?? newMeaning(document, renamed) ?? other;
  return refusal === undefined ? { edits } : { refusal };
}

/** A rename moves nothing to another line, so errors are told apart by their lines and codes. */
function newErrors(before: Document, after: Document): Diagnostic[] {
  const key = ({ code, start }: Diagnostic) => `${start.line} ${code}`;
  const known = new Set(before.diagnostics.map(key));
  return after.diagnostics.filter((found) => found.severity === 'error' && !known.has(key(found)));
}

function clashAmong(errors: readonly Diagnostic[], before: Document, name: string): string | undefined {
  const clash = errors.find(({ code }) => code === 'duplicate-name');
  if (!clash) return undefined;
  const lines = [clash.start.line, ...clash.notes.flatMap(({ start }) => start?.line ?? [])];
  const earlier = before.symbols.declarations.find(
    (symbol) => symbol.name === name && lines.includes(lineOf(before, symbol) ?? 0),
  );
  return earlier ? `${quote(name)} is already declared on line ${lineOf(before, earlier)}` : clash.message;
}

function newMeaning(before: Document, after: Document): string | undefined {
  const [old, fresh] = [before.symbols.occurrences, after.symbols.occurrences];
  if (old.length !== fresh.length) return 'the program would be read in another way';
  const [oldMeaning, freshMeaning] = [meanings(old), meanings(fresh)];
  for (const [n, { symbol, start, end }] of fresh.entries()) {
    const was = old[n]?.symbol;
    const name = quote(after.source.slice({ start, end }));
    const place = `${name} on line ${after.source.lineOf(start)}`;
    if (oldMeaning(was) !== freshMeaning(symbol)) return `${place} would come to mean ${described(after, symbol)}`;
    if (was?.kind !== symbol?.kind) return `${place} would become a ${symbol?.kind}`;
    if (symbol?.isEntry && !was?.isEntry) return `the program would start at ${name}`;
    const { namedAfter } = symbol ?? {};
    if (oldMeaning(was?.namedAfter) !== freshMeaning(namedAfter)) {
      return `${place} would replace ${described(after, namedAfter)}`;
    }
  }
  return undefined;
}

/** What stands for a symbol in both versions: the number of its declaration among the names, or a built-in's name. */
function meanings(occurrences: readonly Occurrence[]): (symbol: SymbolInfo | undefined) => number | string | undefined {
  const numbers = new Map(occurrences.map(({ start }, n) => [start, n]));
  return (symbol) => (symbol?.declaration ? numbers.get(symbol.declaration.start) : symbol?.name);
}

function described(document: Document, symbol: SymbolInfo | undefined): string {
  if (!symbol) return 'nothing';
  return symbol.declaration ? `the ${symbol.kind} of line ${lineOf(document, symbol)}` : `the built-in ${symbol.kind}`;
}

function lineOf({ source }: Document, { declaration }: SymbolInfo): number | undefined {
  return declaration && source.lineOf(declaration.start);
}
