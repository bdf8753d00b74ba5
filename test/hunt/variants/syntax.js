// A source as a list of its tree's nodes, and edits of its text. The five trees have the same names for the same things.
import { LANGUAGES } from '#lib/languages/registry.js';
import { parseSource } from '#lib/pipeline/front-end.js';
import { SourceFile } from '#lib/source/source-file.js';

const STATEMENT_LISTS = new Set(['statements', 'body', 'otherwise']);

/** Each as `{ node, parent, field, siblings }`, where `parent` is such an entry and `siblings` is the list that it is in. */
export function entriesOf(source, language) {
  const entries = [];
  const visit = (node, parent, field, siblings) => {
    if (typeof node?.kind !== 'string') return;
    const entry = { node, parent, field, siblings };
    entries.push(entry);
    for (const [name, child] of Object.entries(node)) {
      if (Array.isArray(child)) for (const item of child) visit(item, entry, name, child);
      else visit(child, entry, name);
    }
  };
  visit(parseSource(new SourceFile(source, 'test'), LANGUAGES[language]).ast);
  return entries;
}

export const isStatement = ({ field, siblings }) => siblings !== undefined && STATEMENT_LISTS.has(field);
export const isWithin = (inner, outer) => outer.start <= inner.start && inner.end <= outer.end;

/** The entry's ancestors, innermost first. */
export const ancestorsOf = ({ parent }) => (parent ? [parent, ...ancestorsOf(parent)] : []);

/** A statement with the separator after it, in a language where that is no part of it. */
export function withSeparator(source, { start, end }) {
  return { start, end: source[end] === ';' ? end + 1 : end };
}

export const textOf = (source, { start, end }) => source.slice(start, end);
export const edit = ({ start, end }, text) => ({ start, end, text });

/** An edit that overlaps one before it in the text is left out. */
export function applyEdits(source, edits) {
  let [result, done] = ['', 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}

/** The source without one of its parts, or with a part in the place of what holds it. Those that drop most come first. */
export function smallerSources(source, language) {
  const entries = entriesOf(source, language);
  const edits = entries.flatMap((entry) => {
    const { node, siblings, field } = entry;
    if (node.kind === 'Binary') return [node.left, node.right].map((side) => edit(node, textOf(source, side)));
    if (!siblings || ['arguments', 'parameters', 'indices'].includes(field)) return [];
    const whole = withSeparator(source, node);
    const holder = isStatement(entry) && ancestorsOf(entry).find(isStatement);
    return [edit(whole, ''), ...(holder ? [edit(withSeparator(source, holder.node), textOf(source, whole))] : [])];
  });
  const saving = ({ start, end, text }) => end - start - text.length;
  return edits
    .filter((one) => saving(one) > 0)
    .sort((a, b) => saving(b) - saving(a))
    .map((one) => applyEdits(source, [one]).replace(/^\s*\n/gm, ''));
}
