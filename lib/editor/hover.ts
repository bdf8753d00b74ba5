import type { SymbolInfo } from '../semantics/symbols.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import type { Document } from './document.js';
import { documentationOf } from './documentation.js';

export interface Hover extends Span {
  signature: string;
  /** Where the type comes from, if the program does not state it. Backticks mark code. */
  inference: string | undefined;
  documentation: string | undefined;
}

export function hover(document: Document, offset: number): Hover | undefined {
  const { start, end, symbol } = document.symbols.at(offset) ?? {};
  if (!symbol || start === undefined || end === undefined) return undefined;
  const inference = inferenceOf(document.source, symbol);
  return { start, end, signature: symbol.signature, inference, documentation: documentationOf(document, symbol) };
}

function inferenceOf(source: SourceFile, { inferred, parameters, type }: SymbolInfo): string | undefined {
  if (!inferred || !isKnown(type)) return undefined;
  const subject = parameters ? 'result' : 'type';
  if (!inferred.at) return `Nothing settles its ${subject}, so it is taken as ${quote(type)}.`;
  const line = source.lineOf(inferred.at.start);
  return `Its ${subject} is inferred on line ${line}: ${quote(source.lineText(line).trim())}`;
}

/** An error leaves a type as `?`. */
export function isKnown(type: string): boolean {
  return !type.startsWith('?');
}
