import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DIALECTS } from '../support/generator-dialects.js';
import { huntPrograms } from './programs.js';

test('a wrong operator is caught, and its program is shrunk', async () => {
  const [dialect] = DIALECTS;
  const print = (program) => dialect.print(program).replaceAll(' % ', ' \\ ');
  const { fault } = await huntPrograms({ ...dialect, print }, { seed: 1, count: 60 });
  assert.match(fault, /^miscompiled/);
  assert.ok(fault.split('\n').length < 20, fault);
});

test('a program that wrongly prints without end is stopped, and is no hang', async () => {
  const [dialect] = DIALECTS;
  const print = () => 'Function: main Body: While True Do printStrLn("again"); EndWhile. EndBody.\n';
  const { fault } = await huntPrograms({ ...dialect, print }, { seed: 1, count: 1 });
  assert.match(fault, /^miscompiled.*actual \{"stdout":"again\\nagain/s);
});
