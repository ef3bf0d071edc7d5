import type { Knowledge } from '../game/difficulty';
import { count, ordinal, upper } from './game';

const list = (items: string[]): string => items.join(', ');

export function summaryText({ placed, notAt, atLeast, atMost }: Knowledge, guessesLeft: number): string {
  const found = placed.flatMap((letter, index) => (letter ? [`${upper(letter)} ${ordinal(index)}`] : []));
  const elsewhere = [...atLeast].flatMap(([letter, copies]) => {
    const inPlace = placed.filter((other) => other === letter).length;
    if (copies <= inPlace) return [];
    const places = notAt.flatMap((letters, index) => (letters.has(letter) ? [ordinal(index)] : []));
    const amount = copies - inPlace > 1 ? `${copies - inPlace} of ` : inPlace > 0 ? 'another ' : '';
    return [`${amount}${upper(letter)} (not ${places.join(' or ')})`];
  });
  const absent = [...atMost].flatMap(([letter, copies]) => (copies === 0 ? [upper(letter)] : [])).sort();
  return [
    atLeast.size + atMost.size === 0 && 'No clues yet.',
    found.length > 0 && `In place: ${list(found)}.`,
    elsewhere.length > 0 && `Still to place: ${list(elsewhere)}.`,
    absent.length > 0 && `Not in the word: ${list(absent)}.`,
    `${count(guessesLeft, 'guess', 'guesses')} left.`,
  ]
    .filter(Boolean)
    .join(' ');
}
