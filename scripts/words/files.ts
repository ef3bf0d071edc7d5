import { DAILY_LENGTH, WORD_LENGTHS } from '../../lib/game/language';
import { pickAnswers } from './answers';
import { shuffle } from './daily';
import { pickGuesses } from './guesses';
import { isSensitive } from './sensitive';

export const DAILY_FILE = `words/en/${DAILY_LENGTH}/daily.txt`;

const asText = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** The text of each built file, by its path in public/. An existing `daily` is passed through as it is. */
export function buildFiles(daily: string | undefined): Map<string, string> {
  const scheduled = daily?.trimEnd().split('\n') ?? [];
  const files = new Map<string, string>();
  for (const length of WORD_LENGTHS) {
    const guesses = pickGuesses(length, scheduled);
    const answers = pickAnswers(guesses, length);
    const folder = `words/en/${length}`;
    files.set(`${folder}/guesses.txt`, asText(guesses));
    files.set(`${folder}/answers.txt`, asText(answers));
    files.set(`${folder}/sensitive.txt`, asText(guesses.filter(isSensitive)));
    if (length === DAILY_LENGTH) files.set(DAILY_FILE, daily ?? asText(shuffle(answers)));
  }
  return files;
}
