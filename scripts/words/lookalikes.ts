import { basesOf, looksLikeRegularPast, looksLikeSForm, sBasesOf } from './inflection';
import { readLabels } from './labels';
import { capitalised, frequencies, levels } from './sources';

const MAX_LEVEL = 60;
/** Subtitle uses that show a word to be known, for the slang that SCOWL lacks or ranks as rare. */
const MIN_USES = 10;

const addedGuesses = readLabels('added-guesses');
const added = readLabels('added-lookalikes');
const excluded = readLabels('excluded-lookalikes');

const isListed = (word: string): boolean => (levels.get(word) ?? Infinity) <= MAX_LEVEL;

const isKnown = (word: string): boolean =>
  isListed(word) ||
  addedGuesses.has(word) ||
  added.has(word) ||
  ((frequencies.get(word) ?? 0) >= MIN_USES && !capitalised.has(word));

/** A plural or an adverb shows that an -ing form is a word in its own right, as with SETTING and AMAZING. */
const standsAlone = (word: string): boolean => isListed(`${word}s`) || isListed(`${word}ly`);

/** Needs a known base, so RABIES and INBRED are not forms. */
function isInflected(word: string): boolean {
  if (sBasesOf(word).some(isKnown)) return true;
  // SCOWL lacks the bases of the newer words, so their spelling has to tell.
  if (!isListed(word) && (looksLikeSForm(word) || looksLikeRegularPast(word))) return true;
  const hasBase = (ending: 'ed' | 'ing' | 'est'): boolean =>
    basesOf(word, ending).some((base) => base.length > 2 && isKnown(base));
  return hasBase('ed') || hasBase('est') || (hasBase('ing') && !standsAlone(word));
}

/** Of the accepted words that are not answers, those that a player could take for one. */
export function pickLookalikes(others: readonly string[]): string[] {
  return others.filter(
    (word) => added.has(word) || (isKnown(word) && !isInflected(word) && !excluded.has(word)),
  );
}
