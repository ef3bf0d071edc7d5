import { browser } from 'wxt/browser';
import { isWeb } from '../browser/edition';
import { DAILY_LENGTH, type Language, type WordLength } from '../game/language';
import { expandFrontCoded } from './front-coding';
import { listIncludes, splitWordList } from './text';

const files = new Map<string, Promise<string>>();

/** Fetches a file that ships in public/. */
export async function fetchText(path: string): Promise<string> {
  const response = await fetch(browser.runtime.getURL('/') + path);
  if (!response.ok) throw new Error(`${path} gave status ${response.status}`);
  return response.text();
}

/** Fetches a file of public/words/ and caches it. A failed fetch is not cached, so the next call tries again. */
export function loadWordFile(language: Language, length: WordLength, name: string): Promise<string> {
  const path = `words/${language}/${length}/${name}.txt`;
  let file = files.get(path);
  if (!file) {
    file = isWeb && name === 'guesses' ? fetchText(path).then(expandFrontCoded) : fetchText(path);
    files.set(path, file);
    file.catch(() => files.delete(path));
  }
  return file;
}

export async function loadAnswers(language: Language, length: WordLength): Promise<string[]> {
  return splitWordList(await loadWordFile(language, length, 'answers'));
}

/** The answers of the classic daily, in order of date. */
export async function loadSchedule(language: Language): Promise<string[]> {
  return splitWordList(await loadWordFile(language, DAILY_LENGTH, 'daily'));
}

/** Whether the word may be played as a guess. */
export async function isAccepted(language: Language, length: WordLength, word: string): Promise<boolean> {
  return word.length === length && listIncludes(await loadWordFile(language, length, 'guesses'), word);
}
