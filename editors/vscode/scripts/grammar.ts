// A language's TextMate grammar, made from what its lexer takes.
import { commentMarks, readsAs } from '../../../lib/editor/notation.js';
import type { Language } from '../../../lib/languages/language.js';
import { SILENT } from '../../../lib/source/silent.js';
import { drain } from '../../../lib/syntax/token.js';

interface Rule {
  name?: string;
  match?: string;
  begin?: string;
  end?: string;
  patterns?: Rule[];
}

/** A keyword has the first scope that fits. */
const KEYWORD_SCOPES: readonly [scope: string, words: RegExp][] = [
  ['constant.language', /^(?:true|false)$/i],
  ['variable.language', /^me$/],
  ['storage.type', /^(?:int|double|bool|char|string|void|tuple|var|implicit|fun|func|function|class|parameter)$/i],
  ['keyword.control', /./],
];

const ESCAPE_MARKS = "\\`'";
const ESCAPED = `abfnrtv0?"${ESCAPE_MARKS}`;

/** A pattern for any of these texts, the longest first. */
export function anyOf(texts: readonly string[]): string {
  const escaped = texts
    .toSorted((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return `(?:${escaped.join('|')})`;
}

export function grammarOf(id: string, language: Language) {
  const operators = language.symbols.filter((symbol) => !/^(?:[()[\]{},;.]|:+)$/.test(symbol));
  const rules: Rule[] = [
    ...directives(language),
    ...comments(language),
    ...texts(language),
    { name: 'constant.numeric', match: number(language) },
    ...keywords(language),
    { name: 'entity.name.function', match: '[A-Za-z_]\\w*(?=\\s*\\()' },
    { name: 'variable.other', match: '[A-Za-z_]\\w*' },
    { name: 'keyword.operator', match: anyOf(operators) },
  ];
  return { scopeName: `source.${id}`, patterns: rules.map((rule) => ({ ...rule, name: `${rule.name}.${id}` })) };
}

function kindsOf(language: Language, text: string): string {
  return drain(language.lexer(text, SILENT))
    .map(({ kind }) => kind)
    .join(' ');
}

function directives(language: Language): Rule[] {
  if (kindsOf(language, '#include <a>') !== '#include header') return [];
  return [{ name: 'meta.preprocessor', match: '#\\s*include\\s*(?:<[^<>]*>|"[^"]*")?' }];
}

function* comments(language: Language): Iterable<Rule> {
  const { line, block } = commentMarks(language);
  if (kindsOf(language, 'a #"b" c') === 'identifier comment identifier') {
    yield { name: 'comment.block', match: '(?<=\\S)\\s*#".*"' };
  }
  if (line) yield { name: 'comment.line', match: `${anyOf([line])}.*` };
  if (block) yield { name: 'comment.block', begin: anyOf([block[0]]), end: anyOf([block[1]]) };
}

function* texts(language: Language): Iterable<Rule> {
  const escapes = [...ESCAPE_MARKS]
    .flatMap((mark) => [...ESCAPED].map((letter) => mark + letter))
    .filter((pair) => readsAs(language, 'string-literal', `"${pair}"`))
    .filter((pair) => language.lexer(`"${pair}"`, SILENT).next().value.length === 1);
  const patterns = escapes.length > 0 ? [{ name: 'constant.character.escape', match: anyOf(escapes) }] : [];
  if (readsAs(language, 'string-literal', '"a"'))
    yield { name: 'string.quoted.double', begin: '"', end: '"|$', patterns };
  if (readsAs(language, 'char-literal', "'a'"))
    yield { name: 'string.quoted.single', begin: "'", end: "'|$", patterns };
}

function number(language: Language): string {
  const forms = ['0[xXoO]\\h+', '\\d+(?:\\.(?!\\.)\\d*)?(?:[eE][+-]?\\d+)?'];
  if (readsAs(language, 'float-literal', '.5')) forms.push('(?<!\\.)\\.\\d+(?:[eE][+-]?\\d+)?');
  return forms.join('|');
}

function keywords(language: Language): Rule[] {
  const scopeOf = (word: string) => KEYWORD_SCOPES.find(([, words]) => words.test(word))?.[0];
  const boundary = kindsOf(language, `${language.keywords[0]}a`) === 'identifier' ? '\\b' : '';
  return KEYWORD_SCOPES.flatMap(([name]) => {
    const words = language.keywords.filter((word) => scopeOf(word) === name);
    return words.length > 0 ? [{ name, match: `${anyOf(words)}${boundary}` }] : [];
  });
}
