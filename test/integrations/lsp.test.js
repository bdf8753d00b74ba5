import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Client } from '../support/lsp-client.js';
import { command } from '../support/process.js';

const RICH = {
  textDocument: {
    rename: { prepareSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } }, isPreferredSupport: true },
    hover: { contentFormat: ['markdown'] },
    publishDiagnostics: { relatedInformation: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
  },
};

const at = (line, character) => ({ line, character });
const range = (line, from, to) => ({ start: at(line, from), end: at(line, to) });
const edited = (text, edits) => TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
const WHOLE = { start: at(0, 0), end: at(1e6, 0) };

let client;
let capabilities;
before(async () => {
  client = new Client();
  ({ capabilities } = await client.start({ capabilities: RICH }));
});
after(async () => assert.equal(await client.stop(), 0));

test('diagnostics follow the edits, with their notes, and go when the file is closed', async () => {
  const uri = 'file:///notes.kazm';
  assert.deepEqual(await client.open(uri, 'int a;\nint a;\nvoid main() { }'), [
    {
      range: range(1, 4, 5),
      severity: 1,
      code: 'duplicate-name',
      source: 'lectern',
      message: '`a` is already declared\nhint: give one of them another name',
      relatedInformation: [{ message: 'first declared here', location: { uri, range: range(0, 4, 5) } }],
    },
  ]);
  assert.deepEqual(await client.change(uri, { range: range(1, 4, 5), text: 'b' }), []);
  assert.equal((await client.change(uri, { text: 'int' })).length > 0, true);
  assert.deepEqual(await client.close(uri), []);
  assert.equal(await client.ask('hover', uri, { position: at(0, 0) }), null);
});

test('a fix is a code action, which mends the file', async () => {
  const [uri, text] = ['file:///fix.kazm', 'void main() {\r\n  print("😀")\r\n  print(2);\r\n}\r\n'];
  await client.open(uri, text);
  const actions = (line, only) =>
    client.ask('codeAction', uri, { range: range(line, 0, 0), context: { diagnostics: [], only } });
  const [{ kind, edit }] = await actions(1);
  assert.equal(kind, 'quickfix');
  assert.equal(edited(text, edit.changes[uri]), text.replace('")', '");'));
  assert.deepEqual([await actions(0), await actions(1, ['refactor'])], [[], []]);
});

test('a byte that the editor could not decode is an error outside a comment, and formatting edits none', async () => {
  const [uri, text] = ['file:///stray.kazm', '// Say\uFFFD\nvoid main( ){print("Say\uFFFD");}'];
  const found = await client.open(uri, text);
  assert.deepEqual(
    found.map(({ code, range }) => [code, range]),
    [['invalid-encoding', range(1, 23, 24)]],
  );
  assert.deepEqual(await client.change(uri, { range: range(1, 23, 24), text: 'ı' }), []);
  const edits = await client.ask('formatting', uri, { options: { tabSize: 4, insertSpaces: true } });
  assert.deepEqual([...new Set(edits.map(({ range }) => range.start.line))], [1]);
});

for (const [name, mark, ending] of [
  ['LF', '', '\n'],
  ['CRLF', '', '\r\n'],
  ['CR', '', '\r'],
  ['a byte-order mark', '\uFEFF', '\n'],
]) {
  test(`positions are right with emoji, tabs and ${name}`, async () => {
    const uri = 'file:///places.kazm';
    const text = [`${mark}/*😀*/ int n;`, 'void main() {', '\tprint("😀😀", n, typo);', '}'].join(ending);
    const [declared, used] = [range(0, 11 + mark.length, 12 + mark.length), range(2, 15, 16)];
    assert.deepEqual((await client.open(uri, text))[0].range, range(2, 18, 22));
    const ask = (method, more) => client.ask(method, uri, { position: used.start, ...more });
    assert.deepEqual(await ask('definition'), { uri, range: declared });
    assert.deepEqual(await ask('references', { context: { includeDeclaration: false } }), [{ uri, range: used }]);
    assert.deepEqual(await ask('documentHighlight'), [
      { range: declared, kind: 3 },
      { range: used, kind: 2 },
    ]);
    assert.deepEqual(await ask('prepareRename', { position: declared.start }), declared);
    const { changes } = await ask('rename', { newName: 'total' });
    assert.equal(edited(text, changes[uri]), text.replace(/\bn\b/g, 'total'));
    await client.close(uri);
  });
}

test('formatting keeps the line endings, and leaves a file with syntax errors', async () => {
  const [uri, text] = ['file:///untidy.kazm', '\uFEFFvoid main( ){print("😀 " ,1);\r\n\r\n\r\n}'];
  await client.open(uri, text);
  assert.equal(
    edited(text, await client.ask('formatting', uri)),
    '\uFEFFvoid main() {\r\n    print("😀 ", 1);\r\n\r\n}\r\n',
  );
  await client.change(uri, { text: 'void main( {' });
  assert.equal(await client.ask('formatting', uri), null);
});

test('a refused rename gives its reason', async () => {
  await client.open('file:///clash.bkit', 'Var: a, b;');
  await assert.rejects(client.ask('rename', 'file:///clash.bkit', { position: at(0, 5), newName: 'b' }), {
    message: 'Cannot rename: `b` is already declared on line 1',
  });
});

test('each feature answers in a file whose line is unfinished', async () => {
  const uri = 'file:///unfinished.bkit';
  await client.open(
    uri,
    '** a <b> *c*\n `d*` **\nFunction: f\n  Parameter: x, y\n  Body:\n    x = y +. 1.0;\n    f(x, \n  EndBody.\n',
  );
  const ask = (method, position) => client.ask(method, uri, { position, range: WHOLE });
  assert.equal(
    (await ask('hover', at(6, 4))).contents.value.replace(/\n\n.*$/, ''),
    '```bkit\nf(x: float, y: float): void\n```\n\na \\<b\\> \\*c\\*\n`d*`',
  );
  assert.deepEqual((await ask('completion', at(6, 9)))[0], { label: 'x', kind: 6, detail: 'x: float', sortText: '0x' });
  const { signatures, activeParameter } = await ask('signatureHelp', at(6, 9));
  assert.deepEqual(signatures[0].parameters[activeParameter], { label: [12, 20] });
  assert.deepEqual((await ask('documentSymbol'))[0].selectionRange, range(2, 10, 11));
  assert.deepEqual((await ask('foldingRange')).slice(0, 2), [
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 6 },
  ]);
  assert.deepEqual(await client.ask('inlayHint', uri, { range: range(3, 0, 15) }), [
    { position: at(3, 14), label: ': float', kind: 1 },
  ]);
  const { data } = await ask('semanticTokens/full');
  const type = (name) => capabilities.semanticTokensProvider.legend.tokenTypes.indexOf(name);
  assert.deepEqual(data.slice(0, 20), [
    ...[0, 0, 12, type('comment'), 0],
    ...[1, 0, 8, type('comment'), 0],
    ...[1, 0, 8, type('keyword'), 0],
    ...[0, 10, 1, type('function'), 1],
  ]);
});

test("the language is the editor's, or else the extension's, or else the text's", async () => {
  const text = 'func main() { return 0; }';
  assert.deepEqual(await client.open('file:///a.kazm', text, 'gojolink'), []);
  assert.notDeepEqual(await client.open('file:///b.kazm', text, 'plaintext'), []);
  assert.equal((await client.open('untitled:c', text.replace('0', 'x')))[0].code, 'unset-variable');
  assert.deepEqual(await client.open('untitled:d', ''), []);
});

test('no request ends the server', async () => {
  const methods =
    `hover definition references documentHighlight prepareRename rename completion signatureHelp codeAction
    documentSymbol foldingRange semanticTokens/full inlayHint formatting`.split(/\s+/);
  const texts = ['', '\uD800\0', '('.repeat(5000), `print(${'a.'.repeat(2000)}`, `int a = ${'1 + '.repeat(1200)}1;`];
  for (const [n, text] of texts.entries()) {
    const uri = `file:///odd${n}.kazm`;
    for (const { message } of await client.open(uri, text)) assert.doesNotMatch(message, /internal error/);
    for (const position of [at(0, 0), at(0, 1e9), at(1e9, 0), at(-1, -1)]) {
      const parameters = { position, range: WHOLE, context: { diagnostics: [] }, newName: 'b' };
      for (const method of methods) {
        await client.ask(method, uri, parameters).catch(({ message }) => assert.match(message, /^Cannot rename/));
      }
    }
  }
  await assert.rejects(client.ask('hover', 'file:///odd0.kazm'), { code: -32603 });
  await assert.rejects(client.ask('unheardOf', 'file:///odd0.kazm'), { code: -32601 });
  await client.connection.sendNotification('textDocument/didChange', { textDocument: { uri: 'file:///odd0.kazm' } });
  client.child.stdin.write('Content-Length: 5\r\n\r\n{nope');
  assert.deepEqual(await client.open('file:///after.kazm', 'void main() { }'), []);
});

test('a plain editor gets plain answers, and may ask for modules', async () => {
  const [plain, uri] = [new Client(), 'file:///plain.kazm'];
  const offered = (await plain.start({ initializationOptions: { modules: true } })).capabilities;
  assert.deepEqual([offered.renameProvider, offered.codeActionProvider], [true, undefined]);
  assert.deepEqual(capabilities.renameProvider, { prepareProvider: true });
  const diagnostics = await plain.open(uri, 'class P { int a;\nint a; }');
  assert.deepEqual(
    diagnostics.map(({ message }) => message.split('\n')[1]),
    ['note (line 1): first declared here'],
  );
  assert.deepEqual((await plain.ask('hover', uri, { position: at(0, 14) })).contents, {
    kind: 'plaintext',
    value: 'a: int',
  });
  assert.equal((await plain.ask('documentSymbol', uri))[1].containerName, 'P');
  plain.child.stdin.end();
  assert.deepEqual(await plain.ended, [1, null]);
});

test('an editor that knows no code actions with edits gets its fixes as commands', async (t) => {
  const [old, uri, text] = [new Client(), 'file:///old.kazm', 'void main() { print(1) }'];
  t.after(() => old.stop());
  const offered = (await old.start({ capabilities: { workspace: { applyEdit: true } } })).capabilities;
  assert.equal(offered.codeActionProvider, true);
  const made = [];
  old.connection.onRequest('workspace/applyEdit', ({ edit }) => ({ applied: made.push(edit) > 0 }));
  await old.open(uri, text);
  const [fix] = await old.ask('codeAction', uri, { range: WHOLE, context: { diagnostics: [] } });
  assert.deepEqual(Object.keys(fix), ['title', 'command', 'arguments']);
  assert.deepEqual(offered.executeCommandProvider.commands, [fix.command]);
  const execute = (command) => old.connection.sendRequest('workspace/executeCommand', command);
  await execute(fix);
  assert.equal(edited(text, made[0].changes[uri]), 'void main() { print(1); }');
  await old.change(uri, { text: `\n${text}` });
  await assert.rejects(execute(fix), /the file has changed/);
  await assert.rejects(execute({ command: 'other' }), { code: -32602 });
  assert.equal(made.length, 1);
});

test('a request before `initialize` or after `shutdown` gets its error, and a notification is dropped', async () => {
  const [fresh, uri] = [new Client(), 'file:///early.kazm'];
  const { connection } = fresh;
  const outline = () => fresh.ask('documentSymbol', uri);
  connection.listen();
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'kazm', version: 1, text: 'int a;' },
  });
  await assert.rejects(outline(), { code: -32002 });
  await assert.rejects(connection.sendRequest('shutdown'), { code: -32002 });
  await connection.sendRequest('initialize', { capabilities: {} });
  assert.equal(await outline(), null);
  await assert.rejects(connection.sendRequest('initialize', { capabilities: {} }), { code: -32600 });
  await connection.sendRequest('shutdown');
  await assert.rejects(outline(), { code: -32600 });
  await connection.sendNotification('exit');
  assert.deepEqual(await fresh.ended, [0, null]);
});

test('the command takes no file', () => {
  const { status, stderr } = command(['lsp', 'a.bkit']);
  assert.equal(status, 2);
  assert.match(stderr, /`lsp` takes no file/);
});
