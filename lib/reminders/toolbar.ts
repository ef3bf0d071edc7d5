import { browser } from 'wxt/browser';
import type { Today } from './today';
import { tooltipOf } from './wording';

// The toolbar is outside our themes. This is the icon's green, and white on it passes 4.5:1.
const BADGE_FILL = '#17785a';
const BADGE_INK = '#ffffff';

export const hasBadge = (): boolean => typeof browser.action?.setBadgeText === 'function';

/** The browser forgets both when it closes, so they are set at every start. */
export async function showOnToolbar(today: Today, wantsBadge: boolean): Promise<void> {
  const { action } = browser;
  await Promise.all([
    action?.setTitle?.({ title: tooltipOf(today) }),
    action?.setBadgeBackgroundColor?.({ color: BADGE_FILL }),
    action?.setBadgeTextColor?.({ color: BADGE_INK }),
    action?.setBadgeText?.({ text: wantsBadge && today.left.length > 0 ? String(today.left.length) : '' }),
  ]);
}
