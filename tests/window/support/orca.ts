import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, vi } from 'vitest';
import { addressOf, scratch } from './desktop';

const FILES = {
  // Speech goes to no sound card.
  '.libao': 'default_driver=null\n',
  '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"\n',
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
};

const home = join(scratch, 'orca');
const log = join(home, 'log');

/** All that Orca has said, an utterance at a time. */
export function transcript() {
  const lines = existsSync(log) ? readFileSync(log, 'utf8') : '';
  return [...lines.matchAll(/SPEECH OUTPUT: '(.*?)'(?: voice=\w+)? ?\{/g)].map(([, said]) => said.trim());
}

/** Resolves once Orca has caught up with the browser. It logs all the while that it works. */
export async function caughtUp() {
  for (let size; size !== statSync(log).size; await setTimeout(600)) size = statSync(log).size;
}

/** Starts Orca as it comes, on a bus of its own, which browsers then join. Gives the function that ends it. */
export async function startOrca() {
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), content);
  }
  const env = {
    PATH: process.env.PATH,
    DISPLAY: process.env.DISPLAY,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
  };
  const running = [];
  function run(program, args, environment) {
    // In a group of its own, so that what it starts ends with it.
    running.push(
      spawn(program, args, { env: environment, detached: true, stdio: ['ignore', 'pipe', 'ignore'] }),
    );
    return running.at(-1);
  }
  const bus = await addressOf(run('dbus-daemon', ['--session', '--print-address'], env));
  run('speech-dispatcher', ['--run-single', '--timeout', '0'], env);
  run('orca', ['--debug-file', log], { ...env, DBUS_SESSION_BUS_ADDRESS: bus });
  Object.assign(process.env, {
    DBUS_SESSION_BUS_ADDRESS: bus,
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  });
  await vi.waitFor(
    () => expect(transcript(), 'Orca starts only if no other is running').toContain('Screen reader on.'),
    30_000,
  );
  // Orca ends by nothing milder.
  return () => running.reverse().forEach(({ pid }) => process.kill(-pid, 'SIGKILL'));
}
