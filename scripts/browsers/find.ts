import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import {
  Browser,
  detectBrowserPlatform,
  getInstalledBrowsers,
  install,
  resolveBuildId,
} from '@puppeteer/browsers';

export type Make = 'chromium' | 'firefox';

interface Source {
  name: string;
  settings: [own: string, ...others: string[]];
  commands: string[];
  /** Where macOS and Windows keep it, off the PATH. */
  places: string[];
  debianPackage: string;
  download: Browser;
}

const programs = (path: string): string[] =>
  [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA].flatMap((folder) =>
    folder ? [join(folder, path)] : [],
  );
const application = (name: string, binary = name): string =>
  `/Applications/${name}.app/Contents/MacOS/${binary}`;

const SOURCES: Record<Make, Source> = {
  chromium: {
    name: 'Chromium, Chrome or Edge',
    settings: ['WORDISH_CHROMIUM', 'CHROME_PATH'],
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
    places: [
      ...['Chromium', 'Google Chrome', 'Microsoft Edge'].map((name) => application(name)),
      ...programs('Google/Chrome/Application/chrome.exe'),
      ...programs('Microsoft/Edge/Application/msedge.exe'),
    ],
    debianPackage: 'chromium',
    download: Browser.CHROME,
  },
  firefox: {
    name: 'Firefox',
    settings: ['WORDISH_FIREFOX'],
    commands: ['firefox', 'firefox-esr'],
    places: [application('Firefox', 'firefox'), ...programs('Mozilla Firefox/firefox.exe')],
    debianPackage: 'firefox-esr',
    download: Browser.FIREFOX,
  },
};

const DOWNLOADS = resolve(import.meta.dirname, '../../.browsers');

function onPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, command)).find((path) => existsSync(path));
}

/** A browser that is already on this machine. */
export async function findBrowser(make: Make): Promise<string | undefined> {
  const { settings, commands, places, download } = SOURCES[make];
  for (const setting of settings) {
    const path = process.env[setting];
    if (!path) continue;
    const found = existsSync(path) ? resolve(path) : onPath(path);
    if (found) return found;
    throw new Error(`${setting} is set to "${path}", but there is no such program. Correct it or unset it.`);
  }
  const downloaded = (await getInstalledBrowsers({ cacheDir: DOWNLOADS })).filter(
    ({ browser }) => browser === download,
  );
  const candidates = [
    ...commands.map(onPath),
    ...places,
    ...downloaded.map(({ executablePath }) => executablePath),
  ];
  return candidates.find((path) => path !== undefined && existsSync(path));
}

function installWithApt({ debianPackage }: Source): void {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version') || !onPath('apt-get')) return;
  console.log(`Installing ${debianPackage} with apt…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const words of [['update'], ['install', '--yes', '--no-install-recommends', debianPackage]]) {
    spawnSync('apt-get', ['-qq', ...words], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

async function download({ name, download: browser }: Source): Promise<string> {
  const platform = detectBrowserPlatform();
  if (!platform) throw new Error('there is none for this platform');
  console.log(`Downloading ${name.split(',')[0]} into ${DOWNLOADS}…`);
  const buildId = await resolveBuildId(browser, platform, 'stable');
  return (await install({ browser, buildId, cacheDir: DOWNLOADS })).executablePath;
}

/** The path of a browser: one that is here, or else one from apt, or else Puppeteer's download. */
export async function getBrowser(make: Make): Promise<string> {
  const source = SOURCES[make];
  if (!(await findBrowser(make))) installWithApt(source);
  const found = await findBrowser(make);
  if (found) return found;
  try {
    return await download(source);
  } catch (cause) {
    const reason = String(cause instanceof Error ? cause.message : cause).split('\n')[0];
    throw new Error(
      `Install ${source.name}, or set ${source.settings[0]} to its path: none was found, and the download failed (${reason}).`,
      { cause },
    );
  }
}
