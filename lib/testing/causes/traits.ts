// The traits of a program on which a compiler might stumble: its nodes and how they nest, the forms of its tokens, and
// the kind and place of its error. They are made from tokens and trees alone, so they serve every language.
import { reportOn } from '../../course/report.js';
import { codesOfReport } from '../../course/rules.js';
import { isReport } from '../../course/stages.js';
import { analyze } from '../../pipeline/front-end.js';
import type { Span } from '../../source/span.js';
import type { Token } from '../../syntax/token.js';
import { open } from '../reference.js';
import { childrenIn, holds, isStatement, Outline, type Part } from '../shrink/outline.js';
import type { Question } from '../test-case.js';
import { sortOf } from './symptom.js';

/** Each with the places that have it. Those of an error start with `!`, and a sound program has none. */
export type Traits = ReadonlyMap<string, readonly Span[]>;

export const isOfError = (trait: string) => trait.startsWith('!');
/** How likely a fault is to turn on a trait: most of all on a kind of node, and least on a bare token or a pair of them. */
export const priorOf = (trait: string) => (trait.startsWith('<') ? 1 : trait.startsWith('~') ? 0.5 : 0.85);
export const FAULTY = '!';

type Add = (trait: string, place: Span) => void;

export function traitsOf(question: Question, outline = Outline.of(question)): Traits {
  const traits = new Map<string, Span[]>();
  const add: Add = (trait, place) => void (traits.get(trait)?.push(place) ?? traits.set(trait, [place]));
  const error = errorOf(question, outline);
  add('any', { start: 0, end: outline.text.length });
  if (question.stage !== 'lex') treeTraits(outline, add);
  if (error) errorTraits(outline, error, add);
  // A lexer reads no further than its error.
  tokenTraits(outline, question.stage === 'lex' ? error?.span.start : undefined, add);
  if (question.source.includes('\r')) add('CR', { start: 0, end: 0 });
  if (question.source.startsWith('\uFEFF')) add('byte-order mark', { start: 0, end: 0 });
  return traits;
}

/** What sets a token apart from others of its kind. */
function formsOf({ kind, text }: Token): string[] {
  if (/^["']/.test(text)) return [...(text.slice(1).match(/\\.|'"|[^\w "]/g) ?? []), ...(text.length < 3 ? [''] : [])];
  if (kind === 'identifier')
    return [/^_/, /._/, /\d/, /^[A-Z]/, /.[A-Z]/].filter((form) => form.test(text)).map(String);
  if (!/^\.?\d/.test(text)) return [];
  const prefix = /^0[xXoO]|^0(?=\d)/.exec(text)?.[0];
  const sizes = [16, 31, 53].filter((bits) => Number(text) >= 2 ** (bits - 1)).map((bits) => `${bits} bits`);
  if (prefix) return [prefix, prefix.toLowerCase(), ...sizes];
  return [/^\./, /\.(?!\d)/, /e/i, /E/, /\+/, /-/]
    .filter((form) => form.test(text))
    .map(String)
    .concat(sizes);
}

function tokenTraits({ text, tokens, comments }: Outline, end: number | undefined, add: Add): void {
  for (const [n, token] of tokens.entries()) {
    if (end !== undefined && token.start > end) break;
    const next = tokens[n + 1];
    add(`~${token.kind}`, token);
    for (const form of formsOf(token)) add(`${token.kind} with ${form}`, token);
    if (/^\W+\.$/.test(token.text)) add('an operator with a point', token);
    if (!next) continue;
    const pair = { start: token.start, end: next.end };
    add(`~${token.kind} ${next.kind}`, pair);
    if (token.end === next.start && /\w\w/.test(text.slice(token.end - 1, token.end + 1))) {
      add(`${token.kind} touching ${next.kind}`, pair);
    }
  }
  for (const [n, comment] of comments.entries()) {
    add('comment', comment);
    if (n > 0) add('several comments', comment);
    if (comment.text.trim().includes('\n')) add('comment of several lines', comment);
  }
  for (const { 0: space, index } of text.slice(0, end === undefined ? end : end + 1).matchAll(/[^ -~\n]/g)) {
    add(`character ${space < '\x80' ? space : 'beyond ASCII'}`, { start: index, end: index + 1 });
  }
}

const labelOf = ({ kind, operator }: Part) => (operator ? `${kind} ${operator}` : kind);

function slotOf(part: Part): string {
  return `${part.parent?.kind}.${part.field}`;
}

function ancestors({ parent }: Part): Part[] {
  return parent ? [parent, ...ancestors(parent)] : [];
}

function treeTraits(outline: Outline, add: Add): void {
  const nameIn = (part: Part, field: string) => childrenIn(part, field).map((name) => outline.slice(name))[0];
  const functions = new Map(
    outline.parts.flatMap((part) => (part.kind === 'Function' ? [[nameIn(part, 'name'), part]] : [])),
  );
  const declared = new Set<string | undefined>();
  for (const part of outline.parts) {
    const { parent, kind } = part;
    const label = labelOf(part);
    for (const name of new Set([kind, label])) add(`<${name}>`, part);
    if (parent) {
      add(slotOf(part), part);
      for (const inner of new Set([kind, label])) {
        for (const outer of new Set([parent.kind, labelOf(parent)])) add(`${outer}.${part.field}: ${inner}`, parent);
      }
    }
    for (const [field, length] of Object.entries(part.lists)) {
      if (length === 0)
        add(`${kind === 'Block' ? slotOf(part) : kind}.${field} is empty`, parent && kind === 'Block' ? parent : part);
      for (const least of [2, 3, 5]) if (length >= least) add(`${kind}.${field} has ${least}`, part);
      if (length > 0 && parent) add(`${slotOf(part)}.${field}`, part);
    }
    if (isStatement(part))
      for (const outer of ancestors(part).filter(isStatement)) add(`${kind} in ${outer.kind}`, part);
    if (kind === 'Call') {
      const name = nameIn(part, 'callee');
      const callee = functions.get(name);
      if (!callee) add(`call of ${name}`, part);
      else add(holds(callee, part) ? 'recursion' : callee.start > part.start ? 'forward call' : 'backward call', part);
    } else if (kind === 'Variable' || kind === 'Parameter' || kind === 'Function') {
      if (declared.has(nameIn(part, 'name'))) add('a name that is declared again', part);
      declared.add(nameIn(part, 'name'));
    }
  }
}

interface Fault {
  readonly sort: string;
  readonly message: string;
  readonly span: Span;
  /** The node that a course's report quotes. */
  readonly node: Span | undefined;
  readonly isSyntax: boolean;
}

function errorOf(question: Question, outline: Outline): Fault | undefined {
  const [file, language] = open(question);
  const { stage } = question;
  const report = isReport(question) && stage !== 'run' ? reportOn(file, stage) : undefined;
  if (report?.failed === false) return undefined;
  const syntaxOnly = ['lex', 'parse', 'ast'].includes(stage);
  const { problems } = syntaxOnly || !outline.parses ? outline : analyze(file, language, { needsMain: true });
  const codes = report && codesOfReport(report.text);
  const problem = problems.all.find(({ severity, code }) => (codes ? codes.test(code) : severity === 'error'));
  if (!problem && !report) return undefined;
  return {
    sort: report ? sortOf(question, report.text) : (problem?.code ?? ''),
    message: problem?.message ?? '',
    span: problem?.span ?? report?.node ?? { start: 0, end: 0 },
    node: report?.node,
    isSyntax: syntaxOnly || problem?.phase === 'parse',
  };
}

function errorTraits(outline: Outline, { sort, message, span, node, isSyntax }: Fault, add: Add): void {
  const names = new Set(outline.tokens.flatMap(({ kind, text }) => (/^identifier$|literal$/.test(kind) ? text : [])));
  const wording = message.replace(/`(.*?)`/g, (quoted, text) => (names.has(text) ? '' : quoted)).replace(/\d+/g, '');
  const traits = ['', sort, sort.replace(/[- ].*/, ''), wording];
  if (isSyntax) {
    const at = outline.tokenAt(span.start);
    const [second, before, token] = [-2, -1, 0].map((step) => outline.tokens[at + step]?.kind);
    traits.push(`after ${before}`, `after ${second} ${before}`, `at ${token}`, `between ${before} ${token}`);
    traits.push(`${sort} from ${outline.text.charAt(span.start)}`, wording.replace(/,? (?:but )?found.*|`.*?`$/, ''));
    if (span.end >= outline.text.length || !outline.text.slice(span.start).includes('\n'))
      traits.push(`${sort} at the end`);
  }
  const inner = outline.parts.findLast((part) => holds(part, span));
  const around = inner ? [inner, ...ancestors(inner)] : [];
  for (const part of around) {
    const isLater = part.field === 'arms' && part.parent && childrenIn(part.parent, 'arms')[0] !== part;
    const places = [slotOf(part), part.kind, labelOf(part), ...(isLater ? [`later ${slotOf(part)}`] : [])];
    traits.push(...places.flatMap((place) => [`in ${place}`, `${sort} in ${place}`]));
  }
  const quoted = node && outline.parts.find((part) => holds(node, part));
  if (quoted) traits.push(`${sort} of ${labelOf(quoted)}`, `of ${labelOf(quoted)}`);
  if (inner) traits.push(`${sort} at ${labelOf(inner)}`, `${sort} at ${slotOf(inner)}: ${labelOf(inner)}`);
  for (const trait of new Set(traits)) add(FAULTY + trait, span);
}
