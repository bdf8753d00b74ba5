// Any language's AST as `transpile ast` and the playground show it. It must come from the parser, not the checker.
import { $printable } from '../../runtime-js/printable.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import type { Node } from '../syntax/node.js';

/** One node of the tree, in reading order. */
export interface TreeRow {
  depth: number;
  /** The parent's field, the node's kind and its plain fields: `left: Name name="x"`. */
  text: string;
  span: Span;
}

/** Offsets, which are shown as positions or not at all. */
const OFFSETS = new Set(['start', 'end', 'operatorStart']);

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value && 'start' in value;
}

export function treeRows(ast: Node): TreeRow[] {
  const rows: TreeRow[] = [];
  const visit = (node: Node, label: string, depth: number) => {
    const row = { depth, text: label + node.kind, span: node };
    rows.push(row);
    for (const [field, value] of Object.entries(node)) {
      if (field === 'kind' || OFFSETS.has(field) || value === undefined) continue;
      if (isNode(value)) visit(value, `${field}: `, depth + 1);
      else if (Array.isArray(value) && value.every(isNode)) {
        for (const [n, item] of value.entries()) visit(item, `${field}[${n}]: `, depth + 1);
      } else row.text += ` ${field}=${$printable(JSON.stringify(value, bigintsAsText))}`;
    }
  };
  visit(ast, '', 0);
  return rows;
}

export function drawTree(ast: Node, source: SourceFile): string {
  const place = (offset: number) => Object.values(source.position(offset)).join(':');
  return treeRows(ast)
    .map(({ depth, text, span }) => `${'  '.repeat(depth)}${text}  ${place(span.start)}-${place(span.end)}\n`)
    .join('');
}

/** The tree as JSON, with lines and columns in place of offsets. */
export function treeAsJson(ast: Node, source: SourceFile): string {
  const replace = (field: string, value: unknown) =>
    OFFSETS.has(field) && typeof value === 'number' ? source.position(value) : bigintsAsText(field, value);
  return JSON.stringify(ast, replace);
}

function bigintsAsText(_field: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
