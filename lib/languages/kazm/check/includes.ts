import { fix, type Reporter } from '../../../source/problems.js';
import { closest } from '../../../source/suggest.js';
import { alternatives, quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { HEADERS } from '../headers.js';
import type { BuiltIn } from '../symbols.js';

/** The functions of the headers that a program includes, wherever at the top level it does so. */
export function included(items: readonly ast.Item[], report: Reporter): BuiltIn[] {
  const headers = new Set(items.map((item) => (item.kind === 'Include' ? resolve(item, report) : undefined)));
  return [...headers].flatMap((header) => HEADERS.get(header ?? '') ?? []);
}

/** A header that is misspelt, or has its C++ name, is reported and still included. */
function resolve({ header, end }: ast.Include, report: Reporter): string | undefined {
  const name = header.slice(1, -1);
  if (HEADERS.has(name)) return name;
  const known = [...HEADERS.keys()];
  const span = { start: end - header.length, end };
  const meant = known.find((file) => [`${name}.h`, `${name.slice(1)}.h`].includes(file)) ?? closest(name, known);
  report.error('unknown-header', span, `there is no header named ${quote(name)}`, {
    hint: `include ${alternatives(known.map((file) => quote(`<${file}>`)))}`,
    fixes: meant ? [fix(`write ${quote(`<${meant}>`)}`, span, `<${meant}>`)] : [],
  });
  return meant;
}
