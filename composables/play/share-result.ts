import { copyText } from '@/lib/browser/clipboard';
import { openShareSheet } from '@/lib/browser/share-sheet';
import type { Game } from '@/lib/game/game';
import { text } from '@/lib/text/catalogue';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';

let forms: typeof import('@/lib/share/forms') | undefined;

/** WebKit refuses the clipboard to a click that has had to wait for code, so the web edition loads this beforehand. */
export async function loadShareForms(): Promise<NonNullable<typeof forms>> {
  return (forms ??= await import('@/lib/share/forms'));
}

/**
 * Shares a finished game as squares, through a phone's share sheet or else the clipboard. If the browser refuses both,
 * a view shows the text to copy by hand.
 */
export async function shareResult(finished: Game): Promise<void> {
  const { resultAsSquares } = await loadShareForms();
  const share = resultAsSquares(finished);
  if (await openShareSheet({ text: share })) return;
  if (await copyText(share)) useStatusMessage().say({ shown: text.common.copied });
  else useViews().open('share', 'refused');
}
