import { withLanguage } from '../modes';
import { sum } from '../stats/stats';
import { text } from '../text/catalogue';
import { dateText } from '../text/dates';
import { averageText } from '../text/phrases';
import type { ChatReading, Offer, Person } from './chat';
import { BARS, LONGEST_NAME, MOST_RECORDS, type Fault } from './draft';
import type { Period, Standing } from './friends';
import type { NamedGame } from './games';
import type { Reading } from './reading';
import type { StatisticsReading } from './statistics';

type Note = string | false | 0 | undefined;

export function faultText(fault: Fault, won: number): string {
  const message = text.bring.faults[fault];
  return typeof message === 'string' ? message : message({ won, longest: LONGEST_NAME, most: MOST_RECORDS });
}

export const gameText = ({ name, language }: Omit<NamedGame, 'id'>): string => withLanguage(name, language);

/** Of a chat with no offer chosen. */
function chatText({ people, hasSenders, mixedSenders }: ChatReading): string {
  if (people.length > 0) return text.bring.foundSenders({ count: people.length });
  return mixedSenders.length > 0 && !hasSenders ? text.bring.severalPeople : text.bring.foundNone;
}

export function foundText(reading: ChatReading | StatisticsReading, offer?: Offer): string {
  if (reading.kind === 'statistics') return text.bring.foundStatistics({ name: reading.draft.name });
  if (!offer) return chatText(reading);
  const from = dateText.medium(offer.from);
  const to = dateText.medium(offer.to);
  return text.bring.foundResults({ game: offer.game.name, count: offer.count, from, to });
}

function statisticsNotes({ draft, wins, unusable, inOtherLanguages, others }: StatisticsReading): Note[] {
  const bars = sum(BARS.map((bar) => Number(draft[bar]) || 0));
  return [
    wins !== undefined && wins !== bars && text.bring.otherWins({ wins, bars }),
    unusable && text.bring.unusable({ count: unusable }),
    inOtherLanguages && text.bring.otherLanguages({ count: inOtherLanguages }),
    others && text.bring.otherSets({ count: others }),
  ];
}

function chatNotes(chat: ChatReading, person?: Person): Note[] {
  return [
    ...chat.mixedSenders.map((name) => name !== '' && text.bring.mixedSender({ name })),
    ...(person ?? chat).skipped.map(({ reason, count, examples, hasMore }) =>
      text.bring.withExamples({
        what: text.bring.skips[reason]({ count }),
        examples: examples.join(', ') + (hasMore ? '…' : ''),
      }),
    ),
    chat.hasOwnShares && text.bring.ownShares,
  ];
}

/** What was passed over, and why. Of a chat, it is the player's part once they are known. */
export function skippedTexts(reading: Reading, person?: Person): string[] {
  return [
    ...(reading.kind === 'statistics' ? statisticsNotes(reading) : []),
    ...(reading.kind === 'chat' ? chatNotes(reading, person) : []),
    reading.unopened && text.bring.unopened({ count: reading.unopened }),
  ].filter((note) => typeof note === 'string');
}

/** Lines rather than columns, since a chat's letters are not all of one width. */
export function standingsText(game: string, period: Period, standings: readonly Standing[]): string {
  const lines = standings.map((row) =>
    text.friends.line({ ...row, average: averageText(row.averageGuesses) }),
  );
  return [text.friends.heading({ game, period: text.friends.periods[period] }), ...lines].join('\n');
}
