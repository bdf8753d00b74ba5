// The share link is a stored format: links that people have handed out must go on opening.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';
import { importTypeScript } from '../../playground/scripts/bundle.js';

const { decodeLink, encodeLink, LinkError } = await importTypeScript('playground/src/storage/link.ts');

/** Made by the first release. Never change it. */
const VERSION_1 =
  'v1=eJyrVspJzEsvTUxPVbJSSsrOLFHSUSrOLy1KBvHdSvOSSzLz86wUchMz82LynPJTKq1i8hQUCooy80qCS4p88jRilA6vVPgwv6c3RknTOibPNS8FpEovJk9JRykzr6C0RMlKyTQmT6kWANenJWk';
const PROGRAM = { language: 'bkit', source: 'Function: main\nBody:\n  printStrLn("é 🌍");\nEndBody.\n', input: '5\n' };

const decode = (fragment) => decodeLink(fragment, LANGUAGE_NAMES);
const linkOf = (bytes) => `v1=${deflateSync(bytes).toString('base64url')}`;
const refusal = (pattern) => (error) => error instanceof LinkError && pattern.test(error.message);

test('a version 1 link opens, also with its `=` escaped by a mail program', async () => {
  assert.deepEqual(await decode(VERSION_1), PROGRAM);
  assert.deepEqual(await decode(VERSION_1.replace('=', '%3D')), PROGRAM);
});

test('a link is the documented zlib stream of JSON, whose unknown fields are ignored', async () => {
  const payload = (await encodeLink({ ...PROGRAM, title: 'private' })).replace('v1=', '');
  assert.deepEqual(JSON.parse(inflateSync(Buffer.from(payload, 'base64url'))), PROGRAM);
  assert.deepEqual(await decode(linkOf(JSON.stringify({ ...PROGRAM, extra: 1 }))), PROGRAM);
});

test('any program survives the round trip', async () => {
  const text = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) });
  const language = fc.constantFrom(...LANGUAGE_NAMES);
  const property = fc.asyncProperty(language, text, text, async (language, source, input) => {
    const fragment = await encodeLink({ language, source, input });
    assert.match(fragment, /^v1=[\w-]+$/);
    assert.deepEqual(await decode(fragment), { language, source, input });
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a link cut short anywhere is damaged', async () => {
  for (let length = 0; length < VERSION_1.length; length++) {
    await assert.rejects(decode(VERSION_1.slice(0, length)), refusal(/damaged/), `at ${length}`);
  }
});

test('a changed character never gives another program', async () => {
  for (let n = 0; n < VERSION_1.length; n++) {
    const changed = VERSION_1.slice(0, n) + (VERSION_1[n] === 'A' ? 'B' : 'A') + VERSION_1.slice(n + 1);
    const result = await decode(changed).catch((error) => error);
    if (!(result instanceof LinkError)) assert.deepEqual(result, PROGRAM);
  }
});

test('a link that holds no program is damaged', async () => {
  const contents = [
    '',
    'null',
    '[]',
    '{"language":"bkit"}',
    JSON.stringify({ ...PROGRAM, source: 1 }),
    Buffer.of(0xff),
  ];
  for (const fragment of ['section', 'v0=', 'v1=!?', ...contents.map(linkOf)]) {
    await assert.rejects(decode(fragment), refusal(/damaged/), fragment);
  }
});

test('a newer version and an unknown language are named', async () => {
  await assert.rejects(decode('v2=anything'), refusal(/newer playground.*version 2/));
  const foreign = linkOf(JSON.stringify({ ...PROGRAM, language: 'constructor' }));
  await assert.rejects(decode(foreign), refusal(/language.*`constructor`/));
});

test('the size limit is the same for making a link and for opening one', async () => {
  const room = 1024 * 1024 - JSON.stringify({ ...PROGRAM, source: '' }).length;
  const largest = { ...PROGRAM, source: 'x'.repeat(room) };
  assert.deepEqual(await decode(await encodeLink(largest)), largest);
  const over = { ...PROGRAM, source: 'x'.repeat(room + 1) };
  await assert.rejects(encodeLink(over), refusal(/too large to share.*1 MiB/));
  await assert.rejects(decode(linkOf(JSON.stringify(over))), refusal(/too large to open.*1 MiB/));
});
