import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Browsers do not start under a faked system clock, so a test copy of the build gets a shifted Date.
// The functions below run in the browser, from their source text.

function shiftClock(offset) {
  const RealDate = Date;
  globalThis.clockOffset = offset;
  const now = () => RealDate.now() + globalThis.clockOffset;
  globalThis.Date = class extends RealDate {
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [now()]));
    }
    static now = now;
  };

  // The browser keeps alarms in real time, and the extension sees them in shifted time.
  const { alarms } = globalThis.browser ?? chrome;
  const { create, get, getAll } = alarms;
  const shifted = (alarm) =>
    alarm && { ...alarm, scheduledTime: alarm.scheduledTime + globalThis.clockOffset };
  const real = (info) => (info?.when ? { ...info, when: info.when - globalThis.clockOffset } : info);
  alarms.create = (...values) => create(...values.map(real));
  alarms.get = async (...values) => shifted(await get(...values));
  alarms.getAll = async () => (await getAll()).map(shifted);

  /** Keeps each alarm at its time on a clock that jumped, so that those passed over fire now. */
  globalThis.moveAlarms = async (jump) => {
    for (const { name, scheduledTime, periodInMinutes } of await getAll()) {
      await create(name, { when: Math.max(scheduledTime - jump, RealDate.now()), periodInMinutes });
    }
  };
}

// Chromium caches a worker's scripts and gives it no way to read a file at once. So a worker that starts
// fetches the offset, and its alarms, locks and storage wait for that.
function catchUpWorker() {
  const ready = fetch('/test-clock.json')
    .then((response) => response.json())
    .then((offset) => (globalThis.clockOffset = offset));
  globalThis.clockReady = ready;
  const later =
    (call) =>
    (...values) =>
      ready.then(() => call(...values));
  const { alarms, notifications, runtime, storage } = chrome;
  navigator.locks.request = later(navigator.locks.request.bind(navigator.locks));
  for (const area of [storage.local, storage.sync, storage.session]) area.get = later(area.get.bind(area));
  for (const name of ['create', 'get', 'getAll']) alarms[name] = later(alarms[name]);
  for (const event of [
    alarms.onAlarm,
    runtime.onInstalled,
    runtime.onStartup,
    notifications.onClicked,
    notifications.onButtonClicked,
    ...[storage, storage.local, storage.sync].map((area) => area.onChanged),
  ]) {
    const addListener = event.addListener.bind(event);
    event.addListener = (listener) => addListener(later(listener));
  }
}

// Firefox's background is a page that no driver reaches, so it looks the offset up each time.
function followClockFile() {
  Object.defineProperty(globalThis, 'clockOffset', {
    get() {
      const request = new XMLHttpRequest();
      request.open('GET', '/test-clock.json', false);
      request.send();
      return Number(request.responseText);
    },
  });
}

// tsx wraps named functions in a helper, which the browser lacks.
export const scriptCalling = (task, value = '') =>
  `{ const __name = (named) => named; (${task})(${value}); }`;

/** Sets the clock of whatever loads from now on. */
export function writeClock(extensionDir, offset) {
  const files = { 'test-clock.js': scriptCalling(shiftClock, offset), 'test-clock.json': String(offset) };
  for (const [name, text] of Object.entries(files)) {
    // By a rename, so that the browser never reads half a file.
    writeFileSync(join(extensionDir, 'test-clock.new'), text);
    renameSync(join(extensionDir, 'test-clock.new'), join(extensionDir, name));
  }
}

/** An empty page of the extension, from which a test reaches its APIs while no game is open. */
export const BLANK_PAGE = 'test-blank.html';

export function installClock(extensionDir, offset) {
  const read = (name) => readFileSync(join(extensionDir, name), 'utf8');
  const edit = (name, change) => writeFileSync(join(extensionDir, name), change(read(name)));
  const tag = '<script src="/test-clock.js"></script>';
  for (const page of ['popup.html', 'newtab.html', 'options.html']) {
    edit(page, (html) => html.replace('<script', `${tag}<script`));
  }
  writeFileSync(join(extensionDir, BLANK_PAGE), `<!doctype html><meta charset="utf-8">${tag}`);
  const follow = JSON.parse(read('manifest.json')).background.service_worker
    ? catchUpWorker
    : followClockFile;
  edit('background.js', (script) => scriptCalling(shiftClock, offset) + scriptCalling(follow) + script);
  writeClock(extensionDir, offset);
}
