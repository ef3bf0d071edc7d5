<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { canBackUp } from '@/lib/sync/backends/downloads/config';
import { text } from '@/lib/text/catalogue';
import { useSyncBackends } from '@/stores/sync/backends';

// This follows an import. A file restores the games, but it cannot turn the automatic backup on, which needs a permission.
const backends = useSyncBackends();
const line = useTemplateRef('line');
const wasAccepted = ref(false);
const isOn = computed(() => backends.isOn('downloads'));

function accept(): void {
  wasAccepted.value = true;
  // The button is about to disappear, and focus would be lost with it.
  line.value?.focus();
  void backends.switchBackups(true);
}
</script>

<template>
  <div v-if="canBackUp() && backends.isLoaded && (!isOn || wasAccepted)" data-backup-offer>
    <p ref="line" role="status" tabindex="-1">
      {{ isOn ? text.advice.accepted : backends.requestErrors.downloads || text.sync.downloads.isOff }}
    </p>
    <button v-if="!isOn" type="button" class="button" @click="accept">{{ text.advice.accept }}</button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 12px;
  font-size: 13px;
}

.button {
  flex: none;
}
</style>
