import { browser } from 'wxt/browser';
import { dayOf } from '../../game/calendar';
import { isOver } from '../../game/game';
import { LANGUAGE_CODES } from '../../game/language';
import { loadMeaning } from '../../words/definitions';
import { firstLanguageItem } from '../first-language';
import { dailyItem } from '../history/items';
import { readSettings } from '../settle-language';
import { settingsItem } from '../settings';
import { read, update } from '../transaction';
import { meaningItem } from './meaning';

async function refresh(): Promise<void> {
  const { language } = await readSettings();
  const daily = dailyItem({ language, date: dayOf(new Date()) });
  const [game, stored] = await Promise.all([read(daily), read(meaningItem)]);
  // Browser sync may have cut the game down to its result, which leaves no answer to look up.
  if (!game?.answer || !isOver(game) || (stored?.language === language && stored.word === game.answer))
    return;
  const meaning = await loadMeaning(language, game.answer);
  await update(meaningItem, () => meaning);
}

/**
 * Stores the meaning of today's classic daily in the chosen language, which is the only finished game that a page
 * opens on. This runs in the background because the game may have been finished in another browser.
 */
export function watchMeaning(): void {
  const refreshOrLog = (): void => void refresh().catch(console.error);
  browser.storage.local.onChanged.addListener((changes) => {
    const date = dayOf(new Date());
    const dailies = LANGUAGE_CODES.map((language) => dailyItem({ language, date }));
    if ([settingsItem, firstLanguageItem, meaningItem, ...dailies].some(({ key }) => key in changes))
      refreshOrLog();
  });
  // The day or the version may have changed since the background last ran.
  refreshOrLog();
}
