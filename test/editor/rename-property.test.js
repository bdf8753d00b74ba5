// Renaming any symbol of a generated program keeps what it does. RENAME_PROGRAMS=200 tries more of them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from 'lectern-js';
import { Document } from '#lib/editor/document.js';
import { rename } from '#lib/editor/rename.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { applyEdits } from '#lib/source/edits.js';
import { SourceFile } from '#lib/source/source-file.js';
import { generatedPrograms } from '../support/generated.js';

const PROGRAMS = Number(process.env.RENAME_PROGRAMS ?? 2);

for (const [name, language] of Object.entries(LANGUAGES)) {
  const open = (text) => new Document(new SourceFile(text, ''), language);

  /**
   * Renames each symbol in turn, from its last use, to the name that `choose` gives. The renames pile up, so one run of
   * the result tries them all.
   */
  function renameAll(source, choose) {
    let document = open(source);
    const refused = [];
    const { length } = document.symbols.declarations;
    for (let n = 0; n < length; n++) {
      const { symbols } = document;
      const symbol = symbols.declarations[n];
      const { edits } = rename(document, symbols.occurrencesOf(symbol).at(-1).start, choose(symbols, symbol, n));
      if (edits) document = open(applyEdits(document.source.text, edits));
      else refused.push(symbol.name);
    }
    return { text: document.source.text, refused, renamed: length - refused.length };
  }

  async function assertSameRun({ source, stdin }, text) {
    const outcome = async (program) => {
      const { stdout, exitCode, diagnostics } = await run(program, { language: name, stdin, maxSteps: 100_000 });
      return {
        stdout,
        exitCode,
        errors: diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code),
      };
    };
    assert.deepEqual(await outcome(text), await outcome(source), `${source}\n----- became\n${text}`);
  }

  test(`${name}: every symbol but the entry takes a fresh name, and the output stays`, async () => {
    for (const program of generatedPrograms(name, PROGRAMS, 1)) {
      const { text, refused } = renameAll(program.source, (_symbols, _symbol, n) => `fresh${n}`);
      assert.deepEqual(
        refused.filter((refusedName) => refusedName !== 'main'),
        [],
        program.source,
      );
      assert.deepEqual(
        open(text).symbols.declarations.filter((it) => !/^(fresh\d+|main)$/.test(it.name)),
        [],
      );
      await assertSameRun(program, text);
    }
  });

  test(`${name}: a rename to a name that is in use is refused, or the output stays`, async () => {
    const counts = { refused: 0, renamed: 0 };
    for (const program of generatedPrograms(name, PROGRAMS, 2)) {
      const { text, refused, renamed } = renameAll(program.source, (symbols, { declaration }, n) => {
        const names = n % 2 ? symbols.declarations : symbols.visibleAt(declaration.start);
        return names[(n * 7919) % names.length]?.name ?? 'main';
      });
      counts.refused += refused.length;
      counts.renamed += renamed;
      await assertSameRun(program, text);
    }
    assert.ok(counts.refused > 0 && counts.renamed > 0, JSON.stringify(counts));
  });
}
