import { browser } from 'wxt/browser';
import { dayOf } from '../../game/calendar';
import { isOver } from '../../game/game';
import { LANGUAGE_CODES } from '../../game/language';
import { loadMeaning } from '../../words/definitions';
import { firstLanguageSlot } from '../first-language';
import { dailySlot } from '../history/slots';
import { readSettings } from '../settle-language';
import { settingsSlot } from '../settings';
import { read, update } from '../transaction';
import { meaningSlot } from './meaning';

async function refresh(): Promise<void> {
  const { language } = await readSettings();
  const daily = dailySlot({ language, date: dayOf(new Date()) });
  const [game, kept] = await Promise.all([read(daily), read(meaningSlot)]);
  // A game that sync has thinned may have no word.
  if (!game?.answer || !isOver(game) || (kept?.language === language && kept.word === game.answer)) return;
  const meaning = await loadMeaning(language, game.answer);
  await update(meaningSlot, () => meaning);
}

/**
 * The only finished board that a page opens on is today's classic daily in the chosen language. The background keeps
 * its meaning, since the game may have been finished in another browser.
 */
export function keepMeaning(): void {
  const catchUp = (): void => void refresh().catch(console.error);
  browser.storage.local.onChanged.addListener((changes) => {
    const date = dayOf(new Date());
    const dailies = LANGUAGE_CODES.map((language) => dailySlot({ language, date }));
    if ([settingsSlot, firstLanguageSlot, meaningSlot, ...dailies].some(({ key }) => key in changes))
      catchUp();
  });
  // The day or the version may have changed since the background last ran.
  catchUp();
}
