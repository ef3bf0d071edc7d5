import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { addressOf, scratch } from './desktop';

const FILES = {
  // Speech goes to no sound card.
  '.libao': 'default_driver=null\n',
  '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"\n',
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
};

function run(program, args, env) {
  // In a group of its own, so that what it starts ends with it. Orca ends by nothing milder than SIGKILL.
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void process.kill(-child.pid, 'SIGKILL'));
  return child;
}

/** Starts Orca as it comes, on a bus of its own, which browsers started afterwards join. */
export async function startOrca() {
  const home = mkdtempSync(join(scratch, 'orca-'));
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), content);
  }
  const env = { PATH: process.env.PATH, DISPLAY: process.env.DISPLAY, HOME: home, XDG_RUNTIME_DIR: home, LANG: 'C.UTF-8' };
  const bus = await addressOf(run('dbus-daemon', ['--session', '--print-address'], env));
  const log = join(home, 'log');
  run('speech-dispatcher', ['--run-single', '--timeout', '0'], env);
  run('orca', ['--debug-file', log], { ...env, DBUS_SESSION_BUS_ADDRESS: bus });
  const forBrowsers = { DBUS_SESSION_BUS_ADDRESS: bus, GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' };
  for (const [name, value] of Object.entries(forBrowsers)) vi.stubEnv(name, value);
  onTestFinished(vi.unstubAllEnvs);

  const transcript = () =>
    [...(existsSync(log) ? readFileSync(log, 'utf8') : '').matchAll(/SPEECH OUTPUT: '(.*?)'(?: voice=\w+)? ?\{/g)].map(
      ([, said]) => said.trim(),
    );
  await vi.waitUntil(() => transcript().includes('Screen reader on.'), 30_000);
  return { transcript, log };
}
