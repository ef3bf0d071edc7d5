import type { WordLength } from '../../lib/game/language';
import { basesOf, looksLikeRegularPast, looksLikeSForm } from './inflection';
import { readLabels } from './labels';
import { isSensitive } from './sensitive';
import { capitalised, frequencies, sharedLevels } from './sources';

/** For each length: the fewest subtitle uses that a word needs, by the highest SCOWL level that it may have. */
const FAMILIAR: Record<WordLength, { level: number; uses: number }[]> = {
  4: [
    { level: 35, uses: 10 },
    { level: 50, uses: 60 },
  ],
  5: [
    { level: 35, uses: 8 },
    { level: 50, uses: 40 },
  ],
  6: [
    { level: 20, uses: 8 },
    { level: 40, uses: 35 },
  ],
  7: [
    { level: 20, uses: 8 },
    { level: 40, uses: 35 },
  ],
};

const excluded = readLabels('excluded-answers');
const added = readLabels('added-answers');

function isFamiliar(word: string, length: WordLength): boolean {
  const wordLevel = sharedLevels.get(word) ?? Infinity;
  const wordUses = frequencies.get(word) ?? 0;
  return FAMILIAR[length].some(({ level, uses }) => wordLevel <= level && wordUses >= uses);
}

function isInflected(word: string): boolean {
  const suffixed = (['ing', 'est'] as const).some((ending) =>
    basesOf(word, ending).some((base) => base.length > 2),
  );
  return suffixed || looksLikeSForm(word) || looksLikeRegularPast(word);
}

export function pickAnswers(guesses: readonly string[], length: WordLength): string[] {
  const passesRules = (word: string): boolean =>
    isFamiliar(word, length) && !isInflected(word) && !capitalised.has(word);
  return guesses.filter(
    (word) => (added.has(word) || passesRules(word)) && !excluded.has(word) && !isSensitive(word),
  );
}
