import { cpSync, existsSync, mkdtempSync, renameSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// A test browser lives for seconds, so helper processes and pages loaded ahead are a sixth of its work.

export const LEAN_CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2',
  '--disable-features=NtpFooter,SpareRendererForSitePerProcess',
];

export const LEAN_FIREFOX_PREFS = {
  'browser.newtab.preload': false,
  'browser.tabs.remote.separatePrivilegedContentProcess': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'media.rdd-process.enabled': false,
  'media.utility-process.enabled': false,
  'network.process.enabled': false,
};

const IN_MEMORY = '/dev/shm';
const ROOM_NEEDED = 4e9;

/** Where a browser's profile and shared memory cost least. A container's /dev/shm is often too small. */
export function leanTmpdir() {
  const room = existsSync(IN_MEMORY) && statfsSync(IN_MEMORY);
  return room && room.bavail * room.bsize > ROOM_NEEDED ? IN_MEMORY : tmpdir();
}

// Firefox compiles its own scripts anew for each profile, which is a third of its start. The extension's cache stays out.
const COMPILED = ['compatibility.ini', 'startupCache'];
const copyCompiled = (from, to) =>
  COMPILED.forEach((name) =>
    cpSync(join(from, name), join(to, name), {
      recursive: true,
      filter: (path) => !path.includes('webext.'),
    }),
  );
/** The run's set-up names a folder for it. */
const shared = () => process.env.WORDISH_RUN_FOLDER && join(process.env.WORDISH_RUN_FOLDER, 'firefox');

export function reuseFirefoxCache(profile) {
  if (shared() && existsSync(shared())) copyCompiled(shared(), profile);
}

/** Call once the browser has closed. The first profile to have a whole cache gives it to the run. */
export function shareFirefoxCache(profile) {
  if (!shared() || existsSync(shared()) || !existsSync(join(profile, 'startupCache/scriptCache.bin'))) return;
  const copy = mkdtempSync(`${shared()}-`);
  copyCompiled(profile, copy);
  try {
    renameSync(copy, shared());
  } catch (error) {
    // Another test may have been first.
    if (!existsSync(shared())) throw error;
  }
}
