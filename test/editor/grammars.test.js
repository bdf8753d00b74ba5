// The VS Code extension's grammars, run by VS Code's own engine, against the lexers.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { LEXICAL } from '#lib/editor/highlighting.js';
import { categoryOf } from '#lib/views/tokens.js';
import { importTypeScript } from '../../playground/scripts/bundle.js';
import { editing } from '../support/editing.js';
import { fixtures, ROOT } from '../support/fixtures.js';

const { contributions } = await importTypeScript(join(ROOT, 'editors/vscode/scripts/languages.ts'));
const { grammars, files } = contributions();
await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => files[grammars.find(({ scopeName }) => scopeName === scope).path],
});

const SCOPES = {
  keyword: /^(?:keyword\.control|storage|constant\.language|variable\.language)/,
  comment: /^comment/,
  number: /^constant\.numeric/,
  string: /^string/,
};

/** For each character, the scope that the grammar gives it. */
function scopesOf(grammar, text) {
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return Array.from(
      { length: line.length + 1 },
      (_, n) => tokens.findLast(({ startIndex }) => startIndex <= n).scopes[1] ?? '',
    );
  });
}

for (const { language, scopeName } of grammars) {
  test(`${language}: the grammar colours every program as the lexer reads it`, async () => {
    const grammar = await registry.loadGrammar(scopeName);
    const programs = fixtures().filter((it) => it.language === language && it.folder !== 'errors');
    assert.ok(programs.length > 5);
    for (const { path, source } of programs) {
      const [document] = editing(language, source);
      const scopes = scopesOf(grammar, document.source.text);
      // Two things take looking ahead, and are left to the server: a keyword as a name, and a line comment that runs on.
      if (document.tokens.some(({ text }) => /^#.*\n/.test(text))) continue;
      for (const token of document.tokens) {
        if (token.kind === 'identifier' && document.language.keywords.includes(token.text)) continue;
        const found = [token.start, token.end - 1].map((n) =>
          Object.keys(SCOPES).find((it) => SCOPES[it].test(scopes[n])),
        );
        const expected = LEXICAL[categoryOf(token)];
        assert.deepEqual(found, [expected, expected], `${path}:${document.source.lineOf(token.start)} ${token.text}`);
      }
    }
  });
}

test('lines that open or close a block without braces are known', () => {
  const matching = (pattern, lines) => lines.filter((line) => new RegExp(pattern).test(line));
  const { increaseIndentPattern, decreaseIndentPattern } = files['languages/bkit.json'].indentationRules;
  const bkit = ['Function: f', 'Body:', 'If x Then', 'Else', 'While x Do', 'x = toDo;', 'EndWhile.'];
  assert.deepEqual(matching(increaseIndentPattern, bkit), bkit.slice(0, 5));
  assert.deepEqual(matching(decreaseIndentPattern, bkit), ['Else', 'EndWhile.']);
  const bluejay = ['fun f int (n int)', '  else if (n)', 'otherwise', 'return f(n);', 'if (n) f();'];
  assert.deepEqual(matching(files['languages/bluejay.json'].onEnterRules[0].beforeText, bluejay), bluejay.slice(0, 3));
});
