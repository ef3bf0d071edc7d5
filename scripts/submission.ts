import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGE_CODES } from '../lib/game/language';
import { storeLocalesOf } from './catalogues';
import { readSiteAddress } from './site';

const SUBMISSION_FOLDER = '.output/submission';

/** A file of store/listings/. */
interface Listing {
  opening: string;
  newTab: string;
  popupOnly: string;
  features: string[];
  closing: string;
  firefox: string;
}

/** Each key names a folder of the submission, and `build` is the end of its package's name. */
const STORES = {
  'chrome-and-edge': { build: 'chrome', browsers: ['Chrome', 'Edge'], isPopupOnly: false },
  firefox: { build: 'firefox', browsers: ['Firefox'], isPopupOnly: false },
  'firefox-popup-only': { build: 'firefox-popup-only', browsers: ['Firefox'], isPopupOnly: true },
};

type Store = (typeof STORES)[keyof typeof STORES];

const readJson = <T>(path: string): T => JSON.parse(readFileSync(path, 'utf8'));

const isForFirefox = (store: Store): boolean => store.browsers.includes('Firefox');

function descriptionOf(listing: Listing, store: Store): string {
  const features = listing.features.map((feature) => `• ${feature}`).join('\n');
  const paragraphs = [
    listing.opening,
    store.isPopupOnly ? listing.popupOnly : listing.newTab,
    features,
    listing.closing,
  ];
  return `${[...paragraphs, ...(isForFirefox(store) ? [listing.firefox] : [])].join('\n\n')}\n`;
}

/** Leaves out the sections "In <browser>" of other browsers, because Edge's store rejects text that names one. */
function pageFor(browser: string, path: string): string {
  const sections = readFileSync(path, 'utf8').split(/^(?=## )/m);
  return sections
    .filter((text) => !text.startsWith('## In ') || text.startsWith(`## In ${browser}`))
    .join('');
}

function writePages(folder: string, browser: string): void {
  // The address is compiled in, so a reviewer gets the same files only with the same address.
  const site = readSiteAddress();
  const build = `npm ci && ${site ? `WORDISH_SITE='${site}' ` : ''}npm run zip`;
  const notes = pageFor(browser, 'store/reviewer-notes.md').replace('{build}', () => build);
  writeFileSync(join(folder, `reviewer-notes-${browser.toLowerCase()}.txt`), notes);
  writeFileSync(join(folder, `privacy-${browser.toLowerCase()}.txt`), pageFor(browser, 'docs/privacy.md'));
}

/** Gathers, for each store's listing, all that its forms ask for. The packages must have been made. */
export function writeSubmission(): void {
  const { name, version } = readJson<{ name: string; version: string }>('package.json');
  rmSync(SUBMISSION_FOLDER, { recursive: true, force: true });
  for (const [storeName, store] of Object.entries(STORES)) {
    const folder = join(SUBMISSION_FOLDER, storeName);
    mkdirSync(join(folder, 'descriptions'), { recursive: true });
    for (const build of isForFirefox(store) ? [store.build, 'sources'] : [store.build]) {
      const archive = `${name}-${version}-${build}.zip`;
      cpSync(join('.output', archive), join(folder, archive));
    }
    for (const language of LANGUAGE_CODES) {
      const description = descriptionOf(readJson(`store/listings/${language}.json`), store);
      for (const locale of storeLocalesOf(language))
        writeFileSync(join(folder, 'descriptions', `${locale}.txt`), description);
    }
    for (const browser of store.browsers) writePages(folder, browser);
    const filter = (path: string): boolean => !(store.isPopupOnly && path.includes('new-tab'));
    cpSync('store/pictures', join(folder, 'pictures'), { recursive: true, filter });
  }
  console.log(`All that the stores ask for is in ${SUBMISSION_FOLDER}.`);
}
