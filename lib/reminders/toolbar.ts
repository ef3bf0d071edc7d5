import { browser } from 'wxt/browser';
import type { Today } from './today';
import { tooltipOf } from './wording';

// Our themes do not apply to the toolbar. This is the icon's green, on which white has a contrast above 4.5:1.
const BADGE_FILL = '#17785a';
const BADGE_INK = '#ffffff';

/** Tells whether this browser can show a badge on the toolbar icon. */
export const hasBadge = (): boolean => typeof browser.action?.setBadgeText === 'function';

/**
 * Sets the toolbar icon's tooltip and badge. The browser forgets both when it closes, so we set them at every start.
 */
export async function showOnToolbar(today: Today, wantsBadge: boolean): Promise<void> {
  const { action } = browser;
  await Promise.all([
    action?.setTitle?.({ title: tooltipOf(today) }),
    action?.setBadgeBackgroundColor?.({ color: BADGE_FILL }),
    action?.setBadgeTextColor?.({ color: BADGE_INK }),
    action?.setBadgeText?.({ text: wantsBadge && today.left.length > 0 ? String(today.left.length) : '' }),
  ]);
}
