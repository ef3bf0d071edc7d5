import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Browsers do not start under a faked system clock, so a test copy of the build gets a shifted Date.
const shim = (offset) => `{
  const RealDate = Date;
  globalThis.clockOffset = ${offset};
  globalThis.Date = class extends RealDate {
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [RealDate.now() + clockOffset]));
    }
    static now() {
      return RealDate.now() + clockOffset;
    }
  };
}`;

/** Sets the clock of whatever loads from now on. */
export function writeClock(extensionDir, offset) {
  writeFileSync(join(extensionDir, 'test-clock.js'), shim(offset));
}

export function installClock(extensionDir, offset) {
  const edit = (name, change) =>
    writeFileSync(join(extensionDir, name), change(readFileSync(join(extensionDir, name), 'utf8')));
  for (const page of ['popup.html', 'newtab.html', 'options.html']) {
    edit(page, (html) => html.replace('<script', '<script src="/test-clock.js"></script><script'));
  }
  edit('background.js', (script) => shim(offset) + script);
  writeClock(extensionDir, offset);
}
