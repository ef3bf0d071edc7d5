<script setup lang="ts">
import { computed } from 'vue';
import IconFailing from '~icons/mdi/alert-circle-outline';
import IconWorking from '~icons/mdi/check-circle-outline';
import IconWaiting from '~icons/mdi/clock-outline';
import IconUnconfirmed from '~icons/mdi/cloud-question-outline';
import IconBusy from '~icons/mdi/sync';
import IconOff from '~icons/mdi/sync-off';
import { failureText } from '@/lib/sync/status/failure-wording';
import type { BackendName } from '@/lib/sync/backends/configs';
import { reportText, lastSyncTimesText } from '@/lib/sync/status/wording';
import { text } from '@/lib/text/catalogue';
import { useSyncBackends } from '@/stores/sync/backends';

const ICONS = {
  off: IconOff,
  waiting: IconWaiting,
  busy: IconBusy,
  working: IconWorking,
  failing: IconFailing,
};

const { backend, news = undefined } = defineProps<{ backend: BackendName; news?: string }>();
const backends = useSyncBackends();
const state = computed(() => backends.stateOf(backend));
const status = computed(() => backends.statusOf(backend));
const headline = computed(() => {
  // Writing to browser sync succeeds even if the browser is not signed in, so it proves nothing.
  if (backend === 'browser' && state.value === 'working')
    return { icon: IconUnconfirmed, text: text.sync.browser.unconfirmed };
  const names = backend === 'downloads' ? text.sync.backupStates : text.sync.states;
  return { icon: ICONS[state.value], text: names[state.value] };
});
const report = computed(() => (state.value === 'off' ? [] : reportText(status.value?.findings ?? {})));
const times = computed(() =>
  status.value ? lastSyncTimesText(backend, status.value, state.value === 'failing') : [],
);
</script>

<template>
  <div v-if="backends.isLoaded" class="backend" :data-sync-state="state">
    <div class="headline">
      <component :is="headline.icon" aria-hidden="true" />
      <p role="status">{{ headline.text }}</p>
      <button
        v-if="state !== 'off'"
        type="button"
        class="button"
        @click="state === 'busy' || backends.syncNow(backend)"
      >
        {{ text.sync.now[backend] }}
      </button>
    </div>
    <div role="status">
      <p v-if="backends.requestErrors[backend]" class="error">{{ backends.requestErrors[backend] }}</p>
      <p v-if="status?.lastError && state === 'failing'" class="error">
        {{ failureText(status.lastError) }}
      </p>
      <p v-if="news" class="report news">{{ news }}</p>
      <p v-for="line in report" :key="line" class="report">{{ line }}</p>
    </div>
    <p v-for="line in times" :key="line" class="note">{{ line }}</p>
  </div>
</template>

<style scoped>
.backend {
  overflow-wrap: anywhere;
}

.headline {
  display: flex;
  align-items: center;
  gap: 6px;
  min-height: 30px;
  font-weight: 600;

  & svg {
    flex: none;
  }

  [data-sync-state='failing'] & svg {
    color: var(--danger);
  }
}

.button {
  flex: none;
  min-height: 30px;
  margin-inline-start: auto;
  font-size: 13px;
}

.error,
.report,
.note {
  margin-top: 4px;
}

.report {
  font-size: 13px;
}

.news {
  font-weight: 600;
}
</style>
