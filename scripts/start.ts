import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build, type Logger } from 'wxt';
import { chooseMake } from './browsers/choose';
import { openEveryday } from './browsers/everyday';
import { runCommand } from './command';

const ignore = (): void => undefined;
/** WXT would list every file with its size. */
const QUIET: Logger = {
  level: 1,
  debug: ignore,
  log: ignore,
  info: ignore,
  success: ignore,
  warn: console.warn,
  error: console.error,
  fatal: console.error,
};

runCommand(async () => {
  const { values } = parseArgs({ options: { firefox: { type: 'boolean', default: false } } });
  const make = await chooseMake(values.firefox);
  const target = make === 'firefox' ? 'firefox' : 'chrome';
  console.log('Building Wordish…');
  await build({ browser: target, logger: QUIET });

  const profile = resolve('.profiles', make);
  const { closed, close, note } = await openEveryday(make, resolve(`.output/${target}-mv3`), profile);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, close);
  console.log(`Wordish is open, with its profile in ${profile}. Close the browser to stop.`);
  if (note) console.log(note);
  await closed;
});
