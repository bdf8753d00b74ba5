// What holds of the symbols of every fixture, whole or damaged.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LANGUAGES } from '#lib/languages/registry.js';
import { analyze } from '#lib/pipeline/front-end.js';
import { analyzeWithSymbols } from '#lib/pipeline/symbols.js';
import { SourceFile } from '#lib/source/source-file.js';
import { samples } from '../support/front-ends.js';

const MEMBERS = ['field', 'method'];

for (const [name, language] of Object.entries(LANGUAGES)) {
  test(`${name}: every name of a sound program is bound, and the scopes agree with the checker`, () => {
    let names = 0;
    for (const { source, tokens } of samples(name)) {
      const { problems, symbols } = analyzeWithSymbols(new SourceFile(source, ''), language);
      if (problems.hasErrors) continue;
      const table = symbols();
      tokens.forEach(({ kind, text, start }, n) => {
        // The name in 3KP's heading stands for nothing, and two of Kazm's keywords are lexed as names.
        if (kind !== 'identifier' || (name === '3kp' && n === 1)) return;
        if (name === 'kazm' && ['array', 'tuple'].includes(text) && table.at(start).guessed) return;
        const where = `${text} in ${source.slice(Math.max(0, start - 40), start + 40)}`;
        const { symbol, role, guessed } = table.at(start);
        names++;
        assert.equal(symbol?.name, text, where);
        assert.ok(symbol.declaration ? !guessed : symbol.about, where);
        if (role === 'declaration') {
          assert.ok(symbol.extent.start <= start && start < symbol.extent.end, where);
          assert.ok(symbol.scope || symbol.namedAfter, where);
        } else if (!MEMBERS.includes(symbol.kind)) assert.ok(table.resolve(text, start).includes(symbol), where);
        else assert.ok(table.membersAt(start)?.includes(symbol), where);
      });
    }
    assert.ok(names > 200);
  });

  test(`${name}: asking for symbols changes no diagnostic, and a damaged program has them`, () => {
    for (const [index, { source, tokens }] of samples(name).entries()) {
      const { start = 0, end = 0 } = tokens[(index * 37) % tokens.length] ?? {};
      for (const text of [source, source.slice(0, start) + source.slice(end), source.slice(0, end)]) {
        const file = new SourceFile(text, '');
        const { problems, symbols } = analyzeWithSymbols(file, language);
        assert.deepEqual(problems.diagnostics(), analyze(file, language, { needsMain: true }).problems.diagnostics());
        for (const found of symbols().occurrences) {
          if (found.symbol) assert.equal(text.slice(found.start, found.end), found.symbol.name, text);
        }
      }
    }
  });
}
