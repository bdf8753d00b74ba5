// However a program is laid out and commented, formatting keeps its tree and its comments, and is stable.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format, parse } from 'lectern-js';
import { Choices, seeded } from '#lib/generate/random.js';
import { LANGUAGE_NAMES, LANGUAGES } from '#lib/languages/registry.js';
import { tokenize } from '#lib/pipeline/front-end.js';
import { hasErrors } from '#lib/source/diagnostic.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures } from '../../support/fixtures.js';
import { generatedPrograms } from '../../support/generated.js';

const SEED = Number(process.env.FORMAT_SEED ?? 1);
const PROGRAMS = Number(process.env.FORMAT_PROGRAMS ?? 6);

const C_COMMENTS = [
  '/* a */',
  '/**/',
  '/* b\n   c */',
  '// d \n',
  '//\n',
  '// error: a-b\n',
  `/* ${'long '.repeat(12)}*/`,
];
const COMMENTS = {
  bkit: ['** a **', '****', '** error: a-b **', '** b\n * c **', `** ${'long '.repeat(12)}**`],
  bluejay: ['# a \n', '# error: a-b\n', '#\n'],
  '3kp': C_COMMENTS,
  gojolink: ['# a \n', '# error: a-b\n', '#"b"', '#"c"\n'],
  kazm: C_COMMENTS,
};
const SPACES = ['', '', ' ', '   ', '\t', '\n', '\n        ', '\n\n\n  '];

const tokensOf = (text, language) => tokenize(new SourceFile(text, 'test'), LANGUAGES[language]).tokens;
const textsOf = (text, language) => tokensOf(text, language).map(({ text }) => text.replace(/ at line \d+/g, ''));

/** Without places. There is none after a syntax error. */
function treeOf(text, language) {
  const { ast, diagnostics } = parse(text, { language });
  if (hasErrors(diagnostics)) return undefined;
  return JSON.stringify(ast, (field, value) => (/^(start|end|\w+Start)$/.test(field) ? undefined : value));
}

/** Puts other white space and comments between some tokens, in ways that mostly leave a program. */
function dishevel(source, language, choices, share) {
  const filling = () =>
    choices.pick(SPACES) + (choices.chance(0.3) ? ` ${choices.pick(COMMENTS[language])}${filling()}` : '');
  let result = '';
  let before = { end: 0, kind: ';', text: ';' };
  for (const token of tokensOf(source, language)) {
    let gap = source.slice(before.end, token.start);
    if (before.kind !== 'comment' && token.kind !== 'comment' && choices.chance(share)) {
      const filled = filling();
      const last = before.text.at(-1);
      const canTouch = /[(),;[\]{}]/.test(last + token.text[0]);
      // Where lines have a meaning, the line that a statement starts on keeps its indentation.
      if (language !== 'bluejay') gap = canTouch ? filled : ` ${filled}`;
      else if (gap.includes('\n')) gap = filled + gap;
      else if (/^[^\w);]/.test(before.text) && choices.chance(0.2)) gap = `${filled}${' '.repeat(40)}`;
    }
    result += gap + token.text;
    before = token;
  }
  return result + filling();
}

function assertProperties(source, language, tree) {
  const { text, diagnostics } = format(source, { language });
  assert.ok(!hasErrors(diagnostics), source);
  assert.equal(treeOf(text, language), tree, source);
  assert.deepEqual(textsOf(text, language), textsOf(source, language));
  assert.equal(format(text, { language }).text, text);
}

for (const language of LANGUAGE_NAMES) {
  test(`formatting ${language} keeps the tree and the comments, and is stable`, () => {
    const written = fixtures().filter((fixture) => fixture.language === language);
    const sources = [...written, ...generatedPrograms(language, PROGRAMS, SEED)].map(({ source }) => source);
    const sound = sources.filter((source) => treeOf(source, language));
    let tried = 0;
    for (const [number, source] of sound.entries()) {
      const choices = new Choices(seeded(SEED, number));
      const mixed = dishevel(source, language, choices, [0.03, 0.2, 0.8][(number + SEED) % 3]);
      // A test is laid out more than once, which would hide an unstable rule.
      const untidy = number % 2 === 0 ? mixed : mixed.replace(/(error|warning):/g, '$1');
      assertProperties(source, language, treeOf(source, language));
      const tree = treeOf(untidy, language);
      if (!tree) continue;
      tried++;
      assertProperties(untidy, language, tree);
    }
    assert.ok(tried > sound.length / 2, `only ${tried} of ${sound.length} untidy programs parse`);
  });
}
