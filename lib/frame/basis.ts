import { browser } from 'wxt/browser';
import { isUnpinned } from '../browser/pinning';
import { readBookmarksBar, readTopSites } from '../browser/sites';
import { fnv1a } from '../game/hash';

// All that a page is drawn from. A kept frame is shown only while none of it has changed.

/** What a page may ask the browser for, besides stored values. */
const SOURCES = { topSites: readTopSites, bookmarks: readBookmarksBar, unpinned: isUnpinned };

export type Source = keyof typeof SOURCES;
type Answer<Name extends Source> = Awaited<ReturnType<(typeof SOURCES)[Name]>>;

export interface Basis {
  stored: Record<string, unknown>;
  answers: Partial<Record<Source, unknown>>;
}

/** This page's, noted as it is read. It is spoilt once the page no longer shows what a new page would. */
export const drawnFrom: Basis & { isSpoilt?: boolean } = { stored: {}, answers: {} };

export async function ask<Name extends Source>(name: Name): Promise<Answer<Name>> {
  return (drawnFrom.answers[name] = await SOURCES[name]()) as Answer<Name>;
}

export async function readBasis(keys: string[], sources: Source[]): Promise<Basis> {
  const [stored, ...answers] = await Promise.all([
    browser.storage.local.get(keys),
    ...sources.map((name) => SOURCES[name]()),
  ]);
  return {
    stored: Object.fromEntries(keys.map((key) => [key, stored[key]])),
    answers: Object.fromEntries(sources.map((name, index) => [name, answers[index]])),
  };
}

// Every sync moves this time on, and only Settings shows it.
const withoutUnseen = (key: string, value: unknown): unknown => (key === 'lastSuccessAt' ? undefined : value);

/** A hash, since the values hold a password and bookmarks. */
export const stampOf = ({ stored, answers }: Basis): number =>
  fnv1a(JSON.stringify([stored, answers], withoutUnseen));

export const openingScript = (): string =>
  document.querySelector('link[rel=opening-script]')?.getAttribute('href') ?? '';

/** The rest, which needs no waiting for: the build, the day, the browser's languages and the window. */
export function surroundings(): string {
  const now = new Date();
  const build = [openingScript(), browser.runtime.getManifest().version];
  // A new tab without focus asks for a click.
  const hasFocus = document.documentElement.dataset.page === 'newtab' && document.hasFocus();
  const day = [now.toDateString(), now.getTimezoneOffset()];
  return [build, day, navigator.languages, innerWidth, innerHeight, hasFocus].join();
}
