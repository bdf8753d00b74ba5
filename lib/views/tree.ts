// Any language's AST as `transpile ast` and the playground show it. It must come from the parser, not the checker.
import { $printable } from '../../runtime-js/values/printable.js';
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

/** A stack stands in for recursion, so that the rows of a large tree can be printed as they come. */
function* rowsOf(ast: Node): Iterable<TreeRow> {
  const pending = [{ node: ast, label: '', depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, label, depth } = next;
    let text = label + node.kind;
    const children: typeof pending = [];
    const add = (child: Node, field: string) => children.push({ node: child, label: `${field}: `, depth: depth + 1 });
    for (const [field, value] of Object.entries(node)) {
      if (field === 'kind' || OFFSETS.has(field) || value === undefined) continue;
      if (isNode(value)) add(value, field);
      else if (Array.isArray(value) && value.every(isNode)) {
        for (const [n, item] of value.entries()) add(item, `${field}[${n}]`);
      } else text += ` ${field}=${$printable(JSON.stringify(value, bigintsAsText))}`;
    }
    yield { depth, text, span: node };
    for (const child of children.reverse()) pending.push(child);
  }
}

export function treeRows(ast: Node): TreeRow[] {
  return [...rowsOf(ast)];
}

/** One line for each node, with the places of its first character and of the one after its last. */
export function* treeLines(ast: Node, source: SourceFile): Iterable<string> {
  const place = (offset: number) => Object.values(source.position(offset)).join(':');
  for (const { depth, text, span } of rowsOf(ast)) {
    yield `${'  '.repeat(depth)}${text}  ${place(span.start)}-${place(span.end)}\n`;
  }
}

export function drawTree(ast: Node, source: SourceFile): string {
  return [...treeLines(ast, source)].join('');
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
