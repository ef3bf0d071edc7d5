import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { Language } from '@/lib/game/language';
import { firstLanguageItem } from '@/lib/storage/first-language';
import { saveLanguageHint, readLanguageHint } from '@/lib/storage/page/language-hint';
import { loadText } from '@/lib/text/catalogue';
import { textLanguage, trackLanguageReads } from '@/lib/text/locale';
import { useSettings } from '@/stores/settings/settings';
import { useStoredValues } from '@/stores/storage/values';

/** Loads the interface's strings, and loads others whenever the player changes the language. */
export const useLanguages = defineStore('languages', () => {
  const settings = useSettings();
  const stored = useStoredValues();
  const hint = readLanguageHint();
  const chosen = computed(() => settings.values.interfaceLanguage ?? undefined);
  // Every use of a string reads this counter, so Vue renders again whatever used one when the counter changes.
  const loads = ref(0);
  trackLanguageReads(() => loads.value);

  async function show(language: Language | undefined): Promise<void> {
    await loadText(navigator.languages, language);
    document.documentElement.lang = textLanguage();
    loads.value += 1;
  }

  /** Call this once the settings are read. It resolves when the words' and the interface's languages are both known. */
  async function follow(): Promise<void> {
    if (!stored.get(firstLanguageItem)) {
      const { pickFirstLanguage } = await import('@/lib/storage/settle-language');
      // If storage fails, the page stays in English. The read of the settings has already reported the failure.
      await pickFirstLanguage().then(
        (first) => stored.put(firstLanguageItem, first),
        () => undefined,
      );
    }
    if (chosen.value !== hint.text) await show(chosen.value);
    watch(chosen, show);
    const saveHint = (): void => saveLanguageHint({ words: settings.values.language, text: chosen.value });
    if (settings.values.language !== hint.words || chosen.value !== hint.text) saveHint();
    watch([() => settings.values.language, chosen], saveHint);
  }

  return { loadLikelyText: () => show(hint.text), follow };
});
