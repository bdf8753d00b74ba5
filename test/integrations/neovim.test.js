// Headless Neovim, set up as docs/editors.md says.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { test } from 'node:test';
import { format } from 'lectern-js';
import { languageOfFilename } from '#lib/pipeline/recognize.js';
import { ROOT } from '../support/fixtures.js';
import { BIN, scratch } from '../support/process.js';

const skip = !process.env.CI && spawnSync('nvim', ['--version']).error !== undefined && 'nvim is not on PATH';

const [, SETUP] = /```lua\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'));
const AS_IN_LATER_VERSIONS = `
if not vim.lsp.start then
  vim.g.do_filetype_lua = 1
  -- The file type is set twice. A request would wait in vain for a second server that came up after it was sent.
  local client
  vim.lsp.start = function(config)
    client = client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(0, client)
  end
end
`;

/** Each declares `total` on its second line, and misspells it after a tab and an emoji. */
const PROGRAMS = {
  'a.bkit': 'Function: main Body:\nVar: total=1;\n\tprint("😀"); total = (totl);\nReturn; EndBody.\n',
  'a.bluejay': '# A sum.\nvar total int:=1;\nprint_string("😀");\tprint_int(totl);\nexit(0);\n',
  'a.3kp': 'program a;\nint total;\n{\twrite "😀"; print(totl);\nwrite 1; }.\n',
  'a.gojo': 'func main() {\ntotal=1;\n\tcout << "😀"; cout << (totl);\nreturn 0; }\n',
  'a.kazm': 'void main() {\nint total=1;\n\tprint("😀"); print(totl);\nreturn; }\n',
};

for (const [name, program] of Object.entries(PROGRAMS)) {
  test(`Neovim checks, completes, renames, mends and formats ${name}`, { skip }, (t) => {
    const source = program.replaceAll('\n', '\r\n');
    const folder = scratch(t, { [name]: source, 'init.lua': AS_IN_LATER_VERSIONS + SETUP });
    symlinkSync(BIN, join(folder, 'transpile'));
    const PATH = [folder, dirname(process.execPath), process.env.PATH].join(delimiter);
    const script = `lua dofile(${JSON.stringify(join(ROOT, 'test/integrations/neovim.lua'))})`;
    const { stdout, stderr } = spawnSync(
      'nvim',
      ['--headless', '-n', '-u', 'init.lua', '-i', 'NONE', name, '-c', script],
      {
        cwd: folder,
        env: { ...process.env, PATH, XDG_CACHE_HOME: folder, XDG_STATE_HOME: folder },
        encoding: 'utf8',
        timeout: 300_000,
      },
    );
    assert.ok(stdout, stderr);
    const mended = source.replace('totl', 'total');
    assert.deepEqual(JSON.parse(stdout), {
      underlined: 'totl',
      completed: 'total',
      hover: name === 'a.3kp' ? 'int total' : 'total: int',
      references: mended.match(/total/g).length,
      definition: 2,
    });
    assert.equal(
      readFileSync(join(folder, name), 'utf8'),
      format(mended.replaceAll('total', 'sum'), { language: languageOfFilename(name) }).text,
    );
  });
}
