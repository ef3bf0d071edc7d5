import { defineStore } from 'pinia';
import { ref } from 'vue';
import { readPalette } from '@/lib/appearance/palette';
import { copyText } from '@/lib/browser/clipboard';
import type { Game } from '@/lib/game/game';
import { emojiGrid, marksOf } from '@/lib/game/share';
import { drawPicture, PICTURE_COLOURS } from '@/lib/share/picture';
import { squaresFor } from '@/lib/share/squares';
import { shareText } from '@/lib/strings/result';
import { useMessages } from './messages';
import { useViews } from './views';

export const useShare = defineStore('share', () => {
  const [messages, views] = [useMessages(), useViews()];
  /** The view was opened because a copy failed. */
  const wasRefused = ref(false);

  function grid(game: Game): string {
    return `${shareText.heading(game)}\n\n${emojiGrid(game, squaresFor(readPalette(PICTURE_COLOURS)))}`;
  }

  function picture(game: Game): HTMLCanvasElement {
    const font = getComputedStyle(document.body).fontFamily;
    return drawPicture(shareText.heading(game), marksOf(game), readPalette(PICTURE_COLOURS), font);
  }

  function openView(afterRefusal = false): void {
    wasRefused.value = afterRefusal;
    views.open('share');
  }

  async function copyGrid(game: Game): Promise<void> {
    if (await copyText(grid(game))) messages.say({ shown: shareText.copied });
    else openView(true);
  }

  const words = (game: Game): string => shareText.inWords(game, marksOf(game));

  return { wasRefused, grid, words, picture, openView, copyGrid };
});
