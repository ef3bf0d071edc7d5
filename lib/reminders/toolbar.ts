import { browser } from 'wxt/browser';
import { sum } from '../stats/stats';
import type { Today } from './today';
import { tooltipOf } from './wording';

// Our themes do not apply to the toolbar. This is the icon's green, on which white has a contrast above 4.5:1.
const BADGE_FILL = '#17785a';
// The badge turns red on the last day for a missed game, and the tooltip says why.
const LAST_CHANCE_FILL = '#b3261e';
const BADGE_INK = '#ffffff';

/** Tells whether this browser can show a badge on the toolbar icon. */
export const hasBadge = (): boolean => typeof browser.action?.setBadgeText === 'function';

/**
 * Sets the toolbar icon's tooltip and badge. The browser forgets both when it closes, so we set them at every start.
 */
export async function showOnToolbar(today: Today, wantsBadge: boolean): Promise<void> {
  const { action } = browser;
  const gamesLeft = sum(today.left.map(({ datesLeft }) => datesLeft.length));
  await Promise.all([
    action?.setTitle?.({ title: tooltipOf(today) }),
    action?.setBadgeBackgroundColor?.({ color: today.featured.isLastChance ? LAST_CHANCE_FILL : BADGE_FILL }),
    action?.setBadgeTextColor?.({ color: BADGE_INK }),
    action?.setBadgeText?.({ text: wantsBadge && gamesLeft > 0 ? String(gamesLeft) : '' }),
  ]);
}
