// The slips that beginners make, as edits of a program's text. An edit may give a program that does not compile.
import { LANGUAGES } from '#lib/languages/registry.js';
import { analyzeWithSymbols } from '#lib/pipeline/symbols.js';
import { SourceFile } from '#lib/source/source-file.js';
import { operatorSpan } from '#lib/syntax/node.js';
import { ancestorsOf, edit, entriesOf, isStatement, isWithin, textOf, withSeparator } from './syntax.js';

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const FAMILIES = [COMPARISONS, ['+', '-', '*', '/', '%'], ['&&', '||'], ['and', 'or']];
const NEAR_BOUNDS = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };

/** The fields that hold an index, a size or the end of a range, and those that hold any value. */
const INDICES = new Set(['index', 'indices']);
const BOUNDS = new Set(['length', 'dimensions', 'size', 'first', 'last', 'initial', 'count']);
const VALUES = new Set(['value', 'initialiser', 'arguments', 'left', 'right', 'condition', ...INDICES]);

/** An operator without the dot that BKIT gives those of floats. */
const operatorOf = ({ node }) => (node.kind === 'Binary' ? node.operator.replace('.', '') : undefined);
const isComparison = (entry) => COMPARISONS.includes(operatorOf(entry));
const isValue = ({ field }) => VALUES.has(field);
const isInHead = (entry) => ancestorsOf(entry).some(({ node }) => node.kind === 'ForHead');
const isBound = (entry) =>
  BOUNDS.has(entry.field) || (isValue(entry) && (isComparison(entry.parent) || isInHead(entry)));
const hasNext = ({ node, siblings }) => siblings !== undefined && siblings.at(-1) !== node;
const nextOf = ({ node, siblings }) => siblings[siblings.indexOf(node) + 1];

const swap = (p, one, other) => [edit(one, p.text(other)), edit(other, p.text(one))];
const respell = ({ node }, operator) =>
  operator && [edit(operatorSpan(node), operator + (node.operator.endsWith('.') ? '.' : ''))];

function offByOne(g, p, { node }) {
  const by = g.pick([1, -1]);
  if (node.kind === 'Int' && Number(node.text) + by >= 0) return [edit(node, String(Number(node.text) + by))];
  return [edit(node, `(${p.text(node)} ${by > 0 ? '+' : '-'} 1)`)];
}

/** A small number, or the kind of large one that is written for "infinity". */
function anyNumber(g) {
  if (g.chance(0.6)) return g.pick(['0', '1', '2', '(0 - 1)']);
  const bits = g.between(7, g.pick([31, 63]));
  return String(g.chance(0.8) ? 2n ** BigInt(bits) - BigInt(g.between(0, 2)) : 10n ** BigInt(Math.floor(bits * 0.3)));
}

/** Something else that the same function, or a part of it around the entry, has. */
function nearby(g, p, entry, fits) {
  const around = g.pick(ancestorsOf(entry).slice(0, -1))?.node ?? entry.node;
  const own = p.text(entry.node);
  return g.pick(p.entries.filter((other) => isWithin(other.node, around) && fits(other) && p.text(other.node) !== own));
}

function wrongName(g, p, entry) {
  const type = p.typeOf(entry.node);
  const other = nearby(g, p, entry, ({ node }) => p.typeOf(node) === type);
  return other && [edit(entry.node, p.text(other.node))];
}

function wrongExpression(g, p, entry) {
  const fits = (other) => isValue(other) && isComparison(other) === isComparison(entry);
  const other = nearby(g, p, entry, fits);
  return other && [edit(entry.node, `(${p.text(other.node)})`)];
}

function swapIndices(_, p, entry) {
  const { object } = entry.parent.node;
  const other = hasNext(entry) ? nextOf(entry) : object?.index;
  return other && swap(p, entry.node, other);
}

/** As when a brace is in the wrong place. */
function moveStatement(g, p, entry) {
  const other = nearby(g, p, entry, isStatement);
  if (!other || isWithin(other.node, entry.node)) return undefined;
  const { start, end } = p.statement(other);
  const at = g.pick([start, end]);
  return [edit({ start: at, end: at }, ` ${p.text(p.statement(entry))} `), edit(p.statement(entry), '')];
}

/** The statements of one block stand in the place of the `if` or the loop that held them. */
function dropGuard(_, p, entry) {
  const holder = ancestorsOf(entry).find(isStatement);
  const { end } = p.statement({ node: entry.siblings.at(-1) });
  return holder && [edit(p.statement(holder), p.text({ start: entry.siblings[0].start, end }))];
}

/** Each has its weight, the entries at which it can be made, and what gives its edits there, if it has any. */
const SLIPS = {
  'a comparison off by one': [
    3,
    (entry) => operatorOf(entry) in NEAR_BOUNDS,
    (_, __, entry) => respell(entry, NEAR_BOUNDS[operatorOf(entry)]),
  ],
  'a bound off by one': [3, (entry) => isBound(entry) && !isComparison(entry), offByOne],
  'an index off by one': [3, ({ field }) => INDICES.has(field), offByOne],
  'a value off by one': [1, (entry) => isValue(entry) && !isComparison(entry), offByOne],
  'swapped indices': [2, ({ field }) => INDICES.has(field), swapIndices],
  'swapped arguments': [
    1,
    (entry) => entry.field === 'arguments' && hasNext(entry),
    (_, p, entry) => swap(p, entry.node, nextOf(entry)),
  ],
  'swapped operands': [1, operatorOf, (_, p, { node }) => swap(p, node.left, node.right)],
  'a dropped operand': [1, operatorOf, (g, p, { node }) => [edit(node, p.text(g.pick([node.left, node.right])))]],
  'a wrong operator': [
    2,
    operatorOf,
    (g, _, entry) => respell(entry, g.pick(FAMILIES.find((family) => family.includes(operatorOf(entry))) ?? [])),
  ],
  'a flipped comparison': [1, isComparison, (g, _, entry) => respell(entry, g.pick(COMPARISONS))],
  'a wrong name': [3, ({ node }, p) => p.typeOf(node), wrongName],
  'a wrong expression': [2, isValue, wrongExpression],
  'a wrong number': [1, ({ node }) => node.kind === 'Int', (g, _, { node }) => [edit(node, anyNumber(g))]],
  'a wrong initial value': [
    2,
    ({ node, field }) => node.kind === 'Int' && (field === 'initialiser' || field === 'value'),
    (g, _, { node }) => [edit(node, anyNumber(g))],
  ],
  'a dropped statement': [3, isStatement, (_, p, entry) => [edit(p.statement(entry), '')]],
  'a repeated statement': [
    1,
    isStatement,
    (_, p, entry) => [edit(p.statement(entry), `${p.text(p.statement(entry))} `.repeat(2))],
  ],
  'a misplaced statement': [2, isStatement, moveStatement],
  'a dropped guard': [1, isStatement, dropGuard],
};

/** A program that slips can be made in. */
export class Slippery {
  constructor(source, language) {
    this.source = source;
    this.entries = entriesOf(source, language);
    const { occurrences } = analyzeWithSymbols(new SourceFile(source, 'test'), LANGUAGES[language]).symbols();
    const uses = occurrences.filter(({ role, symbol }) => role !== 'declaration' && symbol?.declaration);
    // Names whose signatures differ in nothing else can stand for each other.
    const typeOf = ({ name, signature }) => signature.replace(new RegExp(`\\b${name}\\b`), '_');
    this.types = new Map(uses.map(({ start, symbol }) => [start, typeOf(symbol)]));
    this.sites = Object.entries(SLIPS).map(([name, [weight, suits, make]]) => {
      return { name, weight, make, entries: this.entries.filter((entry) => entry.parent && suits(entry, this)) };
    });
  }

  text = (span) => textOf(this.source, span);
  statement = ({ node }) => withSeparator(this.source, node);
  typeOf = (node) => (typeof node.name === 'string' ? this.types.get(node.start) : undefined);

  /** A slip that is due to a wrong idea is made wherever the same words stand in some statement around it. */
  everywhere(g, entry, edits) {
    const { node } = g.pick([entry, entry.parent]);
    const around = g.pick(ancestorsOf(entry).filter(isStatement))?.node;
    if (!around || !edits.every((one) => isWithin(one, node))) return edits;
    const words = this.text(node);
    const twins = this.entries.filter((other) => isWithin(other.node, around) && this.text(other.node) === words);
    return [...new Set(twins.map((twin) => twin.node.start - node.start))].flatMap((by) =>
      edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text })),
    );
  }

  /** `{ name, edits }`. */
  slip(g) {
    const attempt = ({ name, make, entries }) => {
      const entry = g.pick(entries);
      const edits = entry && make(g, this, entry);
      return edits && { name, edits: g.chance(0.4) ? this.everywhere(g, entry, edits) : edits };
    };
    return g.choose(...this.sites.map((site) => [site.weight, () => attempt(site)]));
  }
}
