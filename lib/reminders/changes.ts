import * as v from 'valibot';
import { firstLanguageItem } from '../storage/first-language';
import { summaryItem } from '../storage/history/summary';
import { settingsItem } from '../storage/settings';
import type { Changes } from '../storage/transaction';
import { reminderSettingsItem } from './settings';

const RECENT = 48 * 3_600_000;

// This reads a stored game of any mode. A value that is not a game is read as a game with no guesses.
const progressSchema = v.fallback(
  v.object({ guesses: v.array(v.string()), endedAt: v.optional(v.string()) }),
  {
    guesses: [],
  },
);

export interface RelevantChanges {
  settingsChanged: boolean;
  /** True if a guess was made in any mode, here or in a synced browser. Importing old games does not count. */
  played: boolean;
  /** True if the statistics or a language may have changed, so that the toolbar icon needs updating. */
  mayBeStale: boolean;
}

function isGuess({ oldValue, newValue }: Changes[string], now: number): boolean {
  const { guesses, endedAt } = v.parse(progressSchema, newValue);
  const isRecent = endedAt === undefined || now - Date.parse(endedAt) < RECENT;
  return isRecent && guesses.length > v.parse(progressSchema, oldValue).guesses.length;
}

/** Works out which parts of a change to storage matter to reminders. */
export function relevantChanges(changes: Changes, now: number): RelevantChanges {
  return {
    settingsChanged: reminderSettingsItem.key in changes,
    played: Object.values(changes).some((change) => isGuess(change, now)),
    mayBeStale: [summaryItem, settingsItem, firstLanguageItem].some(({ key }) => key in changes),
  };
}
