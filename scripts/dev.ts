import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createServer } from 'wxt';
import { chooseMake } from './browsers/choose';
import { getBrowser } from './browsers/find';
import { ROOT_ARGS } from './browsers/launch';
import { runCommand } from './command';

runCommand(async () => {
  const { values } = parseArgs({ options: { firefox: { type: 'boolean', default: false } } });
  const make = await chooseMake(values.firefox);
  const browser = make === 'firefox' ? 'firefox' : 'chrome';
  const profile = resolve('.profiles', `${make}-dev`);
  mkdirSync(profile, { recursive: true });

  const server = await createServer({
    browser,
    webExt: {
      binaries: { [browser]: await getBrowser(make) },
      chromiumArgs: ROOT_ARGS,
      chromiumProfile: profile,
      firefoxProfile: profile,
      keepProfileChanges: true,
    },
  });
  await server.start();
});
