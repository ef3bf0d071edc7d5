import { copyText } from '@/lib/browser/clipboard';
import type { Game } from '@/lib/game/game';
import { text } from '@/lib/text/catalogue';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';

/** Copies a finished game as squares. If the browser refuses the clipboard, a view shows the text to copy by hand. */
export async function shareResult(finished: Game): Promise<void> {
  const { resultAsSquares } = await import('@/lib/share/forms');
  if (await copyText(resultAsSquares(finished))) useStatusMessage().say({ shown: text.common.copied });
  else useViews().open('share', 'refused');
}
