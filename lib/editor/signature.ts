// The call that the cursor is in. It is read from the tokens, because a call that is being typed is not in the tree.
import type { SymbolInfo } from '../semantics/symbols.js';
import { tokenFrom } from '../syntax/token.js';
import type { Document } from './document.js';
import { documentationOf } from './documentation.js';

export interface SignatureHelp {
  label: string;
  /** Where each stands in the label. */
  parameters: [start: number, end: number][];
  /** The number of the argument at the cursor, which is past the parameters if there are too many. */
  active: number;
  documentation: string | undefined;
}

const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];

export function signatureHelp(document: Document, offset: number): SignatureHelp | undefined {
  const { code, symbols } = document;
  let [depth, commas] = [0, 0];
  for (let n = tokenFrom(code, offset) - 1; n > 0 && code[n]?.kind !== ';'; n--) {
    const [kind = '', name] = [code[n]?.kind, code[n - 1]];
    if (CLOSERS.includes(kind)) depth++;
    else if (kind === ',' && depth === 0) commas++;
    else if (OPENERS.includes(kind) && depth > 0) depth--;
    else if (OPENERS.includes(kind)) {
      const callee = kind === '(' && name ? symbols.at(name.start) : undefined;
      if (callee?.start === name?.start && callee?.symbol?.parameters) {
        return callee.role === 'declaration' ? undefined : helpFor(document, callee.symbol, commas);
      }
      // These were the commas of an index, a literal or a tuple, which may itself be an argument.
      commas = 0;
    }
  }
  return undefined;
}

function helpFor(document: Document, symbol: SymbolInfo, argument: number): SignatureHelp {
  const { name, kind, signature, parameters = [] } = symbol;
  const label = kind === 'class' ? `${name}(${parameters.join(', ')})` : signature;
  let end = label.indexOf('(');
  const places = parameters.map((parameter): [number, number] => {
    const start = label.indexOf(parameter, end);
    end = start + parameter.length;
    return [start, end];
  });
  const active = parameters.at(-1)?.endsWith('…') ? Math.min(argument, parameters.length - 1) : argument;
  return { label, parameters: places, active, documentation: documentationOf(document, symbol) };
}
