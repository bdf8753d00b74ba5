// What holds of the features on every fixture, whole or cut off.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete } from '#lib/editor/completion.js';
import { folds } from '#lib/editor/folding.js';
import { highlights } from '#lib/editor/highlighting.js';
import { hover } from '#lib/editor/hover.js';
import { inlayHints } from '#lib/editor/inlay-hints.js';
import { outline } from '#lib/editor/outline.js';
import { rename } from '#lib/editor/rename.js';
import { signatureHelp } from '#lib/editor/signature.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { hasErrors } from '#lib/source/diagnostic.js';
import { editing } from '../support/editing.js';
import { fixtures } from '../support/fixtures.js';

/** Every so many words are tried. EVERY_WORD=1 tries them all. */
const STRIDE = process.env.EVERY_WORD ? 1 : 23;

for (const [language, { keywords }] of Object.entries(LANGUAGES)) {
  const all = fixtures().filter((fixture) => fixture.language === language && !fixture.source.includes('§'));

  test(`${language}: the word that a sound program has is offered while its line is unfinished`, () => {
    const missed = [];
    let words = 0;
    for (const { source, path } of all.filter(({ folder }) => folder === 'examples')) {
      const [whole] = editing(language, source);
      assert.ok(!hasErrors(whole.diagnostics), path);
      for (const { text, start, kind } of whole.code) {
        const { symbol, role } = (kind === 'identifier' && whole.symbols.at(start)) || {};
        if (!(keywords.includes(text) || (symbol && role !== 'declaration')) || words++ % STRIDE !== 0) continue;
        const typed = `${source.slice(0, start + 1)}§${source.slice(source.indexOf('\n', start))}`;
        const { items } = complete(...editing(language, typed));
        if (!items.some(({ label }) => label === text)) missed.push(`${path}:${whole.source.lineOf(start)} ${text}`);
      }
    }
    assert.ok(words > 100);
    assert.deepEqual(missed, []);
  });

  test(`${language}: answers lie within the text, wherever it breaks off`, () => {
    for (const [n, { source }] of all.entries()) {
      const cut = (n * 7919) % (source.length + 1);
      const [document, cursor] = editing(language, `${source.slice(0, cut)}§${n % 2 ? source.slice(cut + 9) : ''}`);
      const { text } = document.source;
      const spans = [
        complete(document, cursor),
        hover(document, cursor) ?? [],
        highlights(document),
        outline(document).map(({ extent }) => extent),
        inlayHints(document).map(({ offset }) => ({ start: offset, end: offset })),
        rename(document, cursor, 'fresh').edits ?? [],
      ].flat();
      for (const { start, end } of spans) assert.ok(0 <= start && start <= end && end <= text.length, text);
      for (const { first, last } of folds(document)) assert.ok(first < last && last <= text.split('\n').length, text);
      assert.ok((signatureHelp(document, cursor)?.active ?? 0) >= 0);
    }
  });
}
