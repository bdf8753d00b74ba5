// What the extension declares about each language of the registry.
import { commentMarks, readsAs } from '../../../lib/editor/notation.js';
import type { Language } from '../../../lib/languages/language.js';
import { LANGUAGES } from '../../../lib/languages/registry.js';
import { anyOf, grammarOf } from './grammar.js';

const BRACKETS = ['()', '[]', '{}'];

/** The manifest's entries, and the JSON files that they name. */
export function contributions() {
  const files: Record<string, object> = {};
  const file = (path: string, contents: object) => {
    files[path] = contents;
    return path;
  };
  const all = Object.entries(LANGUAGES);
  const languages = all.map(([id, language]) => ({
    id,
    aliases: [language.title],
    extensions: language.extensions,
    configuration: file(`languages/${id}.json`, settingsOf(language)),
  }));
  const grammars = all.map(([id, language]) => {
    const grammar = grammarOf(id, language);
    return { language: id, scopeName: grammar.scopeName, path: file(`grammars/${id}.json`, grammar) };
  });
  return { languages, grammars, files };
}

function settingsOf(language: Language) {
  const { line, block } = commentMarks(language);
  const brackets = BRACKETS.map((pair) => [...pair]).filter(([open = '']) => language.symbols.includes(open));
  const quotes = readsAs(language, 'char-literal', "'a'") ? ['"', "'"] : ['"'];
  const pairs = [...brackets, ...quotes.map((quote) => [quote, quote])];
  return {
    comments: { lineComment: line, blockComment: block },
    brackets,
    surroundingPairs: pairs,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    wordPattern: '\\w+',
    ...indentationOf(language),
  };
}

/** VS Code indents between braces by itself. */
function indentationOf({ recovery: { blocks, headings }, keywords }: Language) {
  if (blocks.length === 0 || blocks.some(([open]) => open === '{')) return {};
  if (blocks.every(([open]) => open === '')) {
    const heading = `^\\s*${anyOf(keywords)}\\b(?:[^;]*\\))?\\s*$`;
    return { onEnterRules: [{ beforeText: heading, action: { indent: 'indent' } }] };
  }
  const middles = keywords.filter((word) => /^else$/i.test(word));
  const [opens, closes] = [0, 1].map((side) =>
    anyOf([...new Set(blocks.flatMap((pair) => pair[side] || [])), ...middles]),
  );
  // A heading that ends with a name has no word that opens its block.
  const named = headings
    .filter((heading) => heading.endsWith(' name'))
    .map((heading) => (heading.match(/\w+|\S/g) ?? []).map((token) => (token === 'name' ? '\\w+' : anyOf([token]))))
    .map((tokens) => `|^\\s*${tokens.join('\\s*')}\\s*$`);
  return {
    indentationRules: {
      increaseIndentPattern: `\\b${opens}\\s*$${named.join('')}`,
      decreaseIndentPattern: `^\\s*${closes}`,
    },
  };
}
