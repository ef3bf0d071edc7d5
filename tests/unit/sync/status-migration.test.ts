import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { browser } from 'wxt/browser';
import { read } from '@/lib/storage/transaction';
import { statusItem } from '@/lib/sync/status/state';

async function openStatus(fixture, backend) {
  const item = statusItem(backend);
  const { version, ...fields } = JSON.parse(readFileSync(`tests/fixtures/${fixture}.json`, 'utf8'))[item.key];
  await browser.storage.local.set({ [item.key]: { version, ...fields } });
  return { fields, status: await read(item) };
}

it('dates an old run of failures from the last success', async () => {
  const { fields, status } = await openStatus('v1/sync-local', 'webdav');
  expect(status).toEqual({ ...fields, failingSince: fields.lastSuccessAt });
});

it('lists the numbered automatic backups, the newest last', async () => {
  const { status } = await openStatus('v1.1/local', 'downloads');
  expect(status.findings.copy.files).toEqual(
    [3, 4, 1, 2].map((turn) => `Wordish/wordish-gwlb6oef-${turn}.json`),
  );
});

it.each([
  ['v1/sync-local', 'browser'],
  ['v1.1/local', 'webdav'],
  ['v1.6/local', 'webdav'],
  ['v1.6/local', 'downloads'],
])('opens the status in %s of %s unchanged', async (fixture, backend) => {
  const { fields, status } = await openStatus(fixture, backend);
  expect(status).toEqual(fields);
});
