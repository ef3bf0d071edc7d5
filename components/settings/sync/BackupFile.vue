<script setup lang="ts">
import { nextTick, onMounted, useTemplateRef } from 'vue';
import IconExport from '~icons/mdi/tray-arrow-down';
import IconImport from '~icons/mdi/tray-arrow-up';
import { canBackUp } from '@/lib/sync/backends/downloads/config';
import { text } from '@/lib/text/catalogue';
import { useBackup } from '@/stores/sync/backup';
import SettingsCard from '../SettingsCard.vue';
import BackupOutcome from './BackupOutcome.vue';
import NoCopyWarning from './NoCopyWarning.vue';

const backup = useBackup();
const picker = useTemplateRef('picker');
const importButton = useTemplateRef('importButton');

async function importChosen(): Promise<void> {
  const file = picker.value?.files?.[0];
  if (file) await backup.importFile(file);
  // Without this, choosing the same file again would fire no change event.
  if (picker.value) picker.value.value = '';
}

onMounted(async () => {
  // Settings moves focus to the section when it opens, so this must come after it.
  await nextTick();
  if (backup.resume() === 'import') importButton.value?.focus();
});
</script>

<template>
  <SettingsCard id="sync-backup" :title="text.backup.title" data-carrier="backup" tabindex="-1">
    <NoCopyWarning v-if="!canBackUp()" />
    <p class="note explanation">{{ text.backup.about }} {{ backup.needsTab ? text.backup.opensTab : '' }}</p>
    <div class="buttons">
      <button type="button" class="button" @click="backup.exportFile">
        <IconExport aria-hidden="true" />{{ text.backup.export }}
      </button>
      <button
        ref="importButton"
        type="button"
        class="button"
        @click="backup.needsTab ? backup.importInTab() : picker?.click()"
      >
        <IconImport aria-hidden="true" />{{ text.backup.import }}
      </button>
    </div>
    <input
      v-if="!backup.needsTab"
      ref="picker"
      type="file"
      accept=".json,.txt,application/json"
      hidden
      @change="importChosen"
    />
    <BackupOutcome :outcome="backup.outcome" />
  </SettingsCard>
</template>
