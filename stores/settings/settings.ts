import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { customThemeVariables } from '@/lib/appearance/custom';
import { applyLook, cacheLook, onSystemPreferenceChange, type Look } from '@/lib/appearance/look';
import { firstLanguageItem } from '@/lib/storage/first-language';
import { saveSettings, settingsFrom, settingsItem, type Settings } from '@/lib/storage/settings';
import { useStorageProblems } from '@/stores/storage/problems';
import { useOptimisticChanges } from '@/stores/storage/unsaved';
import { useStoredValues } from '@/stores/storage/values';

export const useSettings = defineStore('settings', () => {
  const stored = useStoredValues();
  const problems = useStorageProblems();
  const { changes, preview, change } = useOptimisticChanges<Settings>((wanted) =>
    problems.attempt(async () => stored.put(settingsItem, await saveSettings(wanted))),
  );
  const values = computed<Settings>(() => ({
    ...settingsFrom(stored.get(settingsItem)?.fields, stored.get(firstLanguageItem)?.language),
    ...changes.value,
  }));

  const look = computed<Look>(() => {
    const { theme, customTheme, colourBlind, contrast, motion } = values.value;
    const custom = theme === 'custom' ? customTheme : null;
    return {
      theme: theme === 'custom' ? (custom?.base ?? 'system') : theme,
      variables: custom ? customThemeVariables(custom) : {},
      colourBlind,
      contrast,
      motion,
    };
  });

  /**
   * Applies the appearance settings to the page from now on. Call it only once the settings are read, or the defaults
   * would replace the cached theme.
   */
  function watchLook(): void {
    const apply = (): void => {
      applyLook(look.value);
      cacheLook(look.value);
    };
    watch(look, apply, { immediate: true });
    onSystemPreferenceChange(apply);
  }

  return { values, preview, change, watchLook };
});
