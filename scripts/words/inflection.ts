import { levels } from './sources';

function withVowelEnding(base: string, ending: string): string[] {
  if (base.endsWith('e')) return [base.slice(0, -1) + ending];
  if (/[^aeiou]y$/.test(base) && ending !== 'ing') return [`${base.slice(0, -1)}i${ending}`];
  const mayDouble = /[^aeiou][aeiou][^aeiouwxy]$/.test(base);
  return mayDouble ? [base + ending, base + base.at(-1) + ending] : [base + ending];
}

function sForms(base: string): string[] {
  if (/[^aeiou]y$/.test(base)) return [`${base.slice(0, -1)}ies`];
  if (/(s|x|z|sh)$/.test(base)) return [`${base}es`];
  return /(ch|o)$/.test(base) ? [`${base}es`, `${base}s`] : [`${base}s`];
}

/** The regular forms that a word could take. Not all of them are words. */
export function inflectionsOf(base: string): string[] {
  return [...sForms(base), ...['ed', 'ing', 'er', 'ers', 'est'].flatMap((end) => withVowelEnding(base, end))];
}

/** The words that `word` could be made from by adding `ending`, such as HOPE and HOP for HOPED. */
export function basesOf(word: string, ending: 'ed' | 'ing' | 'er' | 'est'): string[] {
  if (!word.endsWith(ending)) return [];
  const stem = word.slice(0, -ending.length);
  return [`${stem}e`, stem, stem.slice(0, -1), `${stem.slice(0, -1)}y`].filter(
    (base) => levels.has(base) && withVowelEnding(base, ending).includes(word),
  );
}

/** The words that `word` could be the plural or -s form of, such as CITY for CITIES. Not all of them are words. */
export const sBasesOf = (word: string): string[] =>
  [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`].filter((base) =>
    sForms(base).includes(word),
  );

/** By spelling alone: GLASS, FOCUS and BASIS pass, while CHAOS needs a label. */
export const looksLikeSForm = (word: string): boolean => /[^siu]s$/.test(word);

/** By spelling alone: SPEED passes, while EMBED needs a label. */
export const looksLikeRegularPast = (word: string): boolean => /[^e]ed$/.test(word);
