import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Browser, LaunchOptions } from 'puppeteer-core';
import { launchWith } from '../../../scripts/browsers/launch';
import { ChromiumBackground, eventually, FirefoxBackground } from './background';
import { BLANK_PAGE, installClock, writeClock } from './clock';
import {
  LEAN_CHROMIUM_ARGS,
  LEAN_FIREFOX_PREFS,
  leanTmpdir,
  reuseFirefoxCache,
  shareFirefoxCache,
} from './lean';
import { visit } from './navigation';
import { Player } from './player';
import { ROOT, TODAY } from './project';

export interface SessionOptions {
  make?: 'chromium' | 'firefox';
  /** An ISO time with its offset, or null for the real clock and an untouched build. */
  now?: string | null;
  timeZone?: string;
  /** Animations are off unless a test is about them. */
  animated?: boolean;
  /** Leaves the browser all its processes and its profile on disk, as a benchmark must. */
  ordinary?: boolean;
  /** Pages show a finished board instead of resting, unless this is false. */
  showBoard?: boolean;
  /** A build other than the one that `npm run build` writes. */
  build?: string;
  /** Changes the test copy's manifest, as to grant a permission that no test can click for. */
  patchManifest?: (manifest) => void;
  /** Gets the profile's folder before the first start. */
  prepareProfile?: (profile: string) => void;
  launch?: LaunchOptions;
}

/** One real browser with a profile and a copy of the extension of its own. */
export class Session {
  readonly folder: string;
  readonly extensionDir: string;
  /** Uncaught errors of every page. */
  readonly errors: string[] = [];
  browser: Browser;
  origin: string;
  #background: ChromiumBackground | FirefoxBackground;
  #offset = 0;

  constructor(readonly options: SessionOptions = {}) {
    const { now = `${TODAY}T12:00:00Z`, patchManifest } = options;
    this.folder = mkdtempSync(join(options.ordinary ? tmpdir() : leanTmpdir(), 'wordish-'));
    this.extensionDir = join(this.folder, 'extension');
    const build = options.build ?? `${ROOT}/.output/${this.isFirefox ? 'firefox' : 'chrome'}-mv3`;
    cpSync(build, this.extensionDir, { recursive: true });
    if (now) installClock(this.extensionDir, (this.#offset = Date.parse(now) - Date.now()));
    if (this.isFirefox) reuseFirefoxCache(join(this.folder, 'profile'));
    options.prepareProfile?.(join(this.folder, 'profile'));
    if (patchManifest) {
      const path = join(this.extensionDir, 'manifest.json');
      const manifest = JSON.parse(readFileSync(path, 'utf8'));
      patchManifest(manifest);
      writeFileSync(path, JSON.stringify(manifest));
    }
  }

  get isFirefox() {
    return this.options.make === 'firefox';
  }

  /** Also starts the same profile again, after `stop`. */
  async start() {
    const {
      make = 'chromium',
      timeZone = 'UTC',
      animated = false,
      ordinary = false,
      launch = {},
    } = this.options;
    const chromiumArgs = [
      '--screen-info={1600x1000}',
      ...(animated ? [] : ['--force-prefers-reduced-motion']),
      ...(ordinary ? [] : LEAN_CHROMIUM_ARGS),
    ];
    ({ browser: this.browser, origin: this.origin } = await launchWith(make, this.extensionDir, {
      defaultViewport: null,
      ...launch,
      userDataDir: join(this.folder, 'profile'),
      env: { ...process.env, TZ: timeZone, TMPDIR: dirname(this.folder), ...launch.env },
      args: [...(this.isFirefox ? [] : chromiumArgs), ...(launch.args ?? [])],
      extraPrefsFirefox: {
        ...(!ordinary && LEAN_FIREFOX_PREFS),
        'ui.prefersReducedMotion': animated ? 0 : 1,
        ...launch.extraPrefsFirefox,
      },
    }));
    this.#background = new (this.isFirefox ? FirefoxBackground : ChromiumBackground)(
      this.browser,
      this.origin,
    );
    return this;
  }

  async stop() {
    if (this.browser?.connected) await this.browser.close();
  }

  async restart() {
    await this.stop();
    await this.start();
  }

  async dispose() {
    await this.stop();
    if (this.isFirefox) shareFirefoxCache(join(this.folder, 'profile'));
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  #playerOf(page, showBoard = this.options.showBoard) {
    page.on('pageerror', (error) => this.errors.push(String(error)));
    return new Player(page, showBoard);
  }

  /** Opens one of the extension's pages in a tab. `prepare` gets the page before it loads. */
  async openPage(
    path,
    { viewport = { width: 1280, height: 720 }, prepare = undefined, showBoard = undefined } = {},
  ) {
    const player = this.#playerOf(await this.browser.newPage(), showBoard);
    if (viewport) await player.page.setViewport(viewport);
    await prepare?.(player.page);
    await visit(player.page, path.includes('://') ? path : `${this.origin}/${path}`);
    return player.ready();
  }

  openNewTab(options = undefined) {
    return this.openPage(this.isFirefox ? 'newtab.html' : 'chrome://newtab', options);
  }

  /** Chromium's real toolbar popup. Firefox's cannot be driven, so there it is the popup's page in a tab. */
  async openPopup() {
    if (this.isFirefox) return this.openPage('popup.html', { viewport: { width: 360, height: 560 } });
    const known = new Set(this.browser.targets());
    const [extension] = (await this.browser.extensions()).values();
    const tabs = (await this.browser.pages()).filter((page) => !page.url().endsWith('/popup.html'));
    await tabs.at(-1).bringToFront();
    await extension.triggerAction(tabs.at(-1));
    const target = await this.#target(
      (found) => !known.has(found) && found.type() === 'page' && found.url().endsWith('/popup.html'),
    );
    return this.#playerOf(await target.asPage()).ready();
  }

  // Puppeteer's own waitForTarget misses a target that gets its address late, as the popup does.
  #target(isWanted) {
    return eventually(() => this.browser.targets().find(isWanted), `a target for which ${isWanted}`);
  }

  /** Chromium's background worker, woken if need be. It then runs until `stopWorker`. */
  worker() {
    return this.#background.worker();
  }

  /** Stops Chromium's worker or Firefox's background page, as the browser does when it is idle. */
  stopWorker() {
    return this.#background.stop();
  }

  /** Stops Chromium's worker, and attaches no debugger when it next starts. */
  leaveWorkerAlone() {
    return this.#background.leaveAlone();
  }

  isWorkerRunning() {
    return this.#background.isRunning();
  }

  /** Runs a script with Firefox's own privileges and `extension` in scope. It may return JSON data. */
  inFirefox(script) {
    return this.#background.privileged(script);
  }

  /** An empty page with the extension's APIs. It wakes nothing, and is no game. */
  async openBlank() {
    const player = this.#playerOf(await this.browser.newPage());
    await visit(player.page, `${this.origin}/${BLANK_PAGE}`);
    return player;
  }

  /**
   * Moves the clock everywhere and tells no one, as sleep does. Alarms keep their shifted times, so those
   * that were passed over fire now. A stopped worker is woken by nothing else.
   */
  async setNow(now) {
    const jump = Date.parse(now) - Date.now() - this.#offset;
    this.#offset += jump;
    writeClock(this.extensionDir, this.#offset);
    if (!this.browser?.connected) return;
    let ours;
    for (const page of await this.browser.pages()) {
      const isOurs = await page
        .evaluate(
          (offset) => 'clockOffset' in globalThis && ((globalThis.clockOffset = offset), true),
          this.#offset,
        )
        .catch(() => false);
      if (isOurs) ours = page;
    }
    await this.#background.setClock(this.#offset);
    const page = ours ?? (await this.openBlank()).page;
    await page.evaluate((by) => globalThis.moveAlarms(by), jump);
    if (!ours) await page.close();
  }
}
