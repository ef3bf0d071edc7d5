import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import lock from '../../package-lock.json';

test('npm may go on without the bundled Node', () => {
  expect(lock.packages['node_modules/node'].optional).toBe(true);
});

test.each([
  ['20.20.2', false],
  ['22.18.0', false],
  ['22.19.0', true],
  ['23.11.0', false],
  ['24.0.0', true],
  ['26.1.0', true],
])('Node %s is enough: %s', (version, isEnough) => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const { status, stderr } = spawnSync(process.execPath, ['--import', pretend, 'scripts/check-node.mjs']);
  expect(status).toBe(isEnough ? 0 : 1);
  expect(String(stderr).includes('Install Node 24'), 'says what to install').toBe(!isEnough);
});
