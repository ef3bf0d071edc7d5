<script setup lang="ts">
import IconExport from '~icons/mdi/tray-arrow-down';
import { text } from '@/lib/text/catalogue';
import { useBackup } from '@/stores/sync/backup';
import BackupOutcome from './sync/BackupOutcome.vue';

// An extension cannot give the new tab back, or hide the browser's footer, so this card tells the player how to.
// Firefox lets them choose the new tab in its own settings, and has no footer. Chromium needs Wordish switched off.
const isFirefox = import.meta.env.BROWSER === 'firefox';
const steps = isFirefox ? (['choose', 'stays'] as const) : (['switchOff', 'popupOnly'] as const);

const backup = useBackup();
</script>

<template>
  <div class="card">
    <details data-question="old-new-tab">
      <summary>{{ text.settings.oldNewTab.question }}</summary>
      <ol>
        <li>
          <div class="stack">
            <p>{{ text.settings.oldNewTab.backUp }}</p>
            <button type="button" class="button" @click="backup.exportFile">
              <IconExport aria-hidden="true" />{{ text.advice.offer }}
            </button>
            <BackupOutcome :outcome="backup.outcome" />
          </div>
        </li>
        <li v-for="step in steps" :key="step">{{ text.settings.oldNewTab[step] }}</li>
      </ol>
    </details>
    <details v-if="!isFirefox" data-question="footer">
      <summary>{{ text.settings.footer.question }}</summary>
      <p class="answer">{{ text.settings.footer.answer }}</p>
    </details>
  </div>
</template>

<style scoped>
.card {
  padding-block: 6px;
}

summary {
  padding-block: 5px;
  font-weight: 500;
  cursor: pointer;
}

ol,
.answer {
  padding: 2px 0 8px 18px;
  font-size: 13px;
}

li + li {
  margin-top: 10px;
}

.stack {
  gap: 8px;
}
</style>
