import { DAILY_LENGTH, WORD_LENGTHS } from '../../lib/game/language';
import { splitWordList } from '../../lib/words/text';
import { pickAnswers } from './answers';
import { shuffle } from './daily';
import { checkWrittenMeanings, definitionLine, IRREGULAR_FORMS } from './definitions';
import { pickFamiliar } from './familiar';
import { pickGuesses } from './guesses';
import { licences } from './licences';
import { pickLookalikes } from './lookalikes';
import { isSensitive } from './sensitive';
import { asText } from './text';

export const DAILY_FILE = `words/en/${DAILY_LENGTH}/daily.txt`;

/** The text of each built file, by its path in public/. An existing `daily` is passed through as it is. */
export function buildFiles(daily: string | undefined): Map<string, string> {
  const scheduled = splitWordList(daily ?? '');
  const files = new Map<string, string>();
  const everyDefined: string[] = [];
  for (const length of WORD_LENGTHS) {
    const guesses = pickGuesses(length, scheduled);
    const answers = pickAnswers(guesses, length);
    const folder = `words/en/${length}`;
    files.set(`${folder}/guesses.txt`, asText(guesses));
    files.set(`${folder}/answers.txt`, asText(answers));
    const dealt = new Set(answers);
    const others = guesses.filter((word) => !dealt.has(word));
    files.set(`${folder}/familiar.txt`, asText(pickFamiliar(others)));
    files.set(`${folder}/lookalikes.txt`, asText(pickLookalikes(others)));
    files.set(`${folder}/sensitive.txt`, asText(guesses.filter(isSensitive)));
    const defined = new Set([...answers, ...scheduled, ...IRREGULAR_FORMS]);
    everyDefined.push(...defined);
    const definitions = guesses
      .filter((word) => defined.has(word))
      .flatMap((word) => definitionLine(word) ?? []);
    files.set(`${folder}/definitions.txt`, asText(definitions));
    if (length === DAILY_LENGTH) files.set(DAILY_FILE, daily ?? asText(shuffle(answers)));
  }
  checkWrittenMeanings(everyDefined);
  for (const [name, text] of Object.entries(licences())) files.set(`licences/${name}.txt`, text);
  return files;
}
