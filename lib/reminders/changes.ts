import * as v from 'valibot';
import { DEFAULT_LANGUAGE, LANGUAGE_CODES } from '../game/language';
import { firstLanguageSlot } from '../storage/first-language';
import { recordsFrom } from '../storage/records';
import { DAILY_PREFIX } from '../storage/history/keys';
import { decode, type Changes } from '../storage/transaction';
import { restartsFrom } from '../storage/restarts';
import { settingsSlot } from '../storage/settings';
import { reminderSettingsSlot } from './settings';

const RECENT = 48 * 3_600_000;

// A game of any mode. Every other value reads as one with no guesses.
const progressSchema = v.fallback(
  v.object({ guesses: v.array(v.string()), endedAt: v.optional(v.string()) }),
  {
    guesses: [],
  },
);

export interface News {
  settingsChanged: boolean;
  /** A guess was made in any mode, here or in another browser. Old games that are imported do not count. */
  played: boolean;
  /** A finished daily came, went or changed, or a restart, a record or a language did, so the toolbar may be stale. */
  resultsChanged: boolean;
}

function basisIn(raw: unknown): string {
  const settings = decode(settingsSlot.format, raw).value;
  const records = LANGUAGE_CODES.map((language) => recordsFrom(settings, language));
  const languages = ['language', 'interfaceLanguage'].map((name) => settings?.fields[name]?.value);
  return JSON.stringify([restartsFrom(settings).map(({ at }) => at), records, languages]);
}

const firstLanguageIn = (raw: unknown): string =>
  decode(firstLanguageSlot.format, raw).value?.language ?? DEFAULT_LANGUAGE;

/** What a write to storage means for reminders. */
export function newsIn(changes: Changes, now: number): News {
  const settings = changes[settingsSlot.key];
  const first = changes[firstLanguageSlot.key];
  const resultsChanged =
    basisIn(settings?.oldValue) !== basisIn(settings?.newValue) ||
    firstLanguageIn(first?.oldValue) !== firstLanguageIn(first?.newValue);
  const news = { settingsChanged: reminderSettingsSlot.key in changes, played: false, resultsChanged };
  for (const [key, change] of Object.entries(changes)) {
    const isDaily = key.startsWith(DAILY_PREFIX);
    const [before, after] = [
      v.parse(progressSchema, change.oldValue),
      v.parse(progressSchema, change.newValue),
    ];
    const isRecent = after.endedAt === undefined || now - Date.parse(after.endedAt) < RECENT;
    news.played ||= isRecent && after.guesses.length > before.guesses.length;
    news.resultsChanged ||= isDaily && (before.endedAt ?? after.endedAt) !== undefined;
  }
  return news;
}
