import { watch } from 'vue';
import { waitBriefly } from '@/lib/browser/waiting';
import { addDays, dayOf } from '@/lib/game/calendar';
import { DEFAULT_LANGUAGE, WORD_LENGTHS, type Language } from '@/lib/game/language';
import { puzzleOf } from '@/lib/modes';
import { gameItem } from '@/lib/storage/history/items';
import { otherBoardNoticeItem } from '@/lib/storage/history/other-boards';
import { adviceItem } from '@/lib/storage/page/advice';
import { draftsItem } from '@/lib/storage/page/drafts';
import { firstLanguageItem } from '@/lib/storage/first-language';
import { readLanguageHint } from '@/lib/storage/page/language-hint';
import { meaningItem } from '@/lib/storage/page/meaning';
import { ratingsItem } from '@/lib/storage/page/ratings';
import { selectionItem } from '@/lib/storage/page/selection';
import { damageNoticeItem, syncFullNoticeItem, type StorageItem } from '@/lib/storage/transaction';
import { settingsItem } from '@/lib/storage/settings';
import { summaryItem } from '@/lib/storage/history/summary';
import { BACKEND_ITEMS } from '@/lib/sync/backends/configs';
import { useClock } from '@/stores/page/clock';
import { useRest } from '@/stores/page/rest';
import { useGame } from '@/stores/play/game';
import { useMeanings } from '@/stores/play/meanings';
import { useTyping } from '@/stores/play/typing';
import { useAdvice } from '@/stores/progress/advice';
import { useSummary } from '@/stores/progress/summary';
import { useWelcome } from '@/stores/progress/welcome';
import { useLanguages } from '@/stores/settings/languages';
import { useSettings } from '@/stores/settings/settings';
import { useStoredValues } from '@/stores/storage/values';

/** Lists every stored item that a page may need for its first paint. The list does not grow with the player's history. */
function openingItems(language: Language): StorageItem<object>[] {
  const today = dayOf(new Date());
  const boards = ['daily', 'practice', 'challenge'].flatMap((mode) =>
    [today, addDays(today, -1)].flatMap((date) =>
      WORD_LENGTHS.map((practiceLength) => gameItem(puzzleOf(mode, { language, practiceLength }, date))),
    ),
  );
  return [
    ...[settingsItem, firstLanguageItem, selectionItem, draftsItem, summaryItem, meaningItem, ratingsItem],
    ...[damageNoticeItem, syncFullNoticeItem, otherBoardNoticeItem, adviceItem, ...BACKEND_ITEMS, ...boards],
  ];
}

/**
 * A page opens on the classic daily, unless earlier today the player was in the middle of another board, or chose one
 * of their dailies and has not finished it.
 */
async function resumeSelection(): Promise<void> {
  const game = useGame();
  const selection = useStoredValues().get(selectionItem);
  if (selection?.chosenOn !== useClock().today) return game.show({ mode: 'daily' });
  await game.loadBoard(selection);
  game.show(selection);
  if (!useRest().hasGameToFinish) game.show({ mode: 'daily' });
}

/** Loads the stores with all that the first paint shows, usually in one read, and has them follow later changes. */
export async function openStores(): Promise<void> {
  const stored = useStoredValues();
  const reading = stored.load(openingItems(readLanguageHint().words ?? DEFAULT_LANGUAGE));
  const languages = useLanguages();
  const loadingText = languages.loadLikelyText();
  // These stores are created before the read ends, because some of them listen for the problems that it reports.
  const settings = useSettings();
  const typing = useTyping();
  const summary = useSummary();
  const meanings = useMeanings();
  const welcome = useWelcome();
  useAdvice();
  await Promise.all([reading, loadingText]);

  await languages.follow();
  const readBoards = (): Promise<void> => stored.load(openingItems(settings.values.language));
  await readBoards();
  watch(() => settings.values.language, readBoards);
  settings.watchLook();
  const summarising = summary.follow();
  await resumeSelection();
  useGame().follow();
  await waitBriefly(Promise.all([summarising.then(welcome.follow), meanings.follow()]));
  useClock().refresh();
  void typing.replayWaitingKeys();
}
