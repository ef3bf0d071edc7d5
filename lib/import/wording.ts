import { withLanguageName } from '../modes';
import { sum } from '../stats/stats';
import { text } from '../text/catalogue';
import { dateText } from '../text/dates';
import { averageText } from '../text/phrases';
import type { ChatReading, Offer, Person } from './chat';
import { DISTRIBUTION_FIELDS, LONGEST_NAME, MOST_RECORDS, type FieldError } from './draft';
import type { DateRange, Standing } from './friends';
import type { SharedGame } from './games';
import type { Reading } from './reading';
import type { StatisticsReading } from './statistics';

type Note = string | false | 0 | undefined;

export function fieldErrorText(fault: FieldError, won: number): string {
  const message = text.bring.faults[fault];
  return typeof message === 'string' ? message : message({ won, longest: LONGEST_NAME, most: MOST_RECORDS });
}

export const gameText = ({ name, language }: Pick<SharedGame, 'name' | 'language'>): string =>
  withLanguageName(name, language);

/** Describes a chat while no record is on offer. */
function chatText({ people, hasSenders, mixedSenders }: ChatReading): string {
  if (people.length > 0) return text.bring.foundSenders({ count: people.length });
  return mixedSenders.length > 0 && !hasSenders ? text.bring.severalPeople : text.bring.foundNone;
}

export function foundStatisticsText(reading: ChatReading | StatisticsReading, offer?: Offer): string {
  if (reading.kind === 'statistics') return text.bring.foundStatistics({ name: reading.draft.name });
  if (!offer) return chatText(reading);
  const from = dateText.medium(offer.from);
  const to = dateText.medium(offer.to);
  return text.bring.foundResults({ game: offer.game.name, count: offer.count, from, to });
}

function statisticsNotes({ draft, wins, unusable, inOtherLanguages, others }: StatisticsReading): Note[] {
  const bars = sum(DISTRIBUTION_FIELDS.map((bar) => Number(draft[bar]) || 0));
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
    ...(person ?? chat).skipped.map(({ reason, count, examples }) =>
      text.bring.withExamples({ what: text.bring.skips[reason]({ count }), examples }),
    ),
    chat.hasOwnShares && text.bring.ownShares,
  ];
}

/** Lists what was skipped, and why. Once the player has chosen their name, it lists only their results. */
export function skippedTexts(reading: Reading, person?: Person): string[] {
  return [
    ...(reading.kind === 'statistics' ? statisticsNotes(reading) : []),
    ...(reading.kind === 'chat' ? chatNotes(reading, person) : []),
    reading.unopened && text.bring.unopened({ count: reading.unopened }),
  ].filter((note) => typeof note === 'string');
}

/** Writes the friends' table as lines, because columns would not line up in a chat's font. */
export function standingsText(game: string, range: DateRange, standings: readonly Standing[]): string {
  const lines = standings.map((row) =>
    text.friends.line({ ...row, average: averageText(row.averageGuesses) }),
  );
  return [text.friends.heading({ game, period: text.friends.periods[range] }), ...lines].join('\n');
}
