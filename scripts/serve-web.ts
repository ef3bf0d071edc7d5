import { existsSync } from 'node:fs';
import { preview } from 'vite';
import { runCommand } from './command';
import { buildWeb, WEB_FOLDER } from './web-edition';

runCommand(async () => {
  // An existing build is served as it is, since it may have been made with `WORDISH_SITE`.
  if (!existsSync(`${WEB_FOLDER}/service-worker.js`)) await buildWeb();
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: WEB_FOLDER },
    preview: { host: '127.0.0.1' },
  });
  console.log(`Wordish is at ${server.resolvedUrls?.local[0]}`);
});
