import type { Labels } from './labels';
import { commonestFirst, type Entry, type Vocabulary } from './vocabulary';

const MAX_FAMILIAR = 700;

/** Words as they are played, the commonest first. */
export interface Lists {
  guesses: string[];
  answers: string[];
  familiar: string[];
  lookalikes: string[];
  sensitive: string[];
}

/** As the sources or the labels have it. What a player is shown comes from meanings.txt. */
export const spellingOf = (word: string, { entries }: Vocabulary, labels: Labels): string =>
  labels['added-answers'].get(word) ??
  entries.get(word)?.spelling ??
  labels['added-guesses'].get(word) ??
  word;

/** `scheduled` words stay accepted even if a source or a label drops them, or their day could not be won. */
export function pickLists(vocabulary: Vocabulary, labels: Labels, scheduled: readonly string[]): Lists {
  const { entries, frequencies, profanities } = vocabulary;
  const entryOf = (word: string): Entry => {
    const known = entries.get(word);
    if (known) return known;
    const spelling = spellingOf(word, vocabulary, labels);
    return { spelling, isBase: false, isCandidate: false, rank: frequencies.rank(spelling), standing: 0 };
  };
  const isSensitive = (word: string): boolean =>
    (profanities.has(word) || labels.sensitive.has(word)) && !labels.harmless.has(word);
  const isAnswer = (word: string): boolean =>
    labels['added-answers'].has(word) ||
    (entryOf(word).isCandidate &&
      !labels['excluded-answers'].has(word) &&
      !labels['excluded-guesses'].has(word));

  const accepted = [...entries.keys(), ...labels['added-guesses'].keys()].filter(
    (word) => !labels['excluded-guesses'].has(word),
  );
  const guesses = [...new Set([...accepted, ...labels['added-answers'].keys(), ...scheduled])].sort((a, b) =>
    commonestFirst(entryOf(a), entryOf(b)),
  );
  const answers = new Set(guesses.filter((word) => isAnswer(word) && !isSensitive(word)));
  const frequent = guesses.filter((word) => !answers.has(word) && entryOf(word).rank < Infinity);
  return {
    guesses,
    answers: [...answers],
    // Cut before the labels apply, so that striking a word out lets no unread one in.
    familiar: frequent
      .slice(0, MAX_FAMILIAR)
      .filter((word) => !isSensitive(word) && !labels.unfamiliar.has(word)),
    lookalikes: frequent.filter((word) => entryOf(word).isBase),
    sensitive: guesses.filter(isSensitive),
  };
}
