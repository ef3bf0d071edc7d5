<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { gamesOnServerText } from '@/lib/sync/status/wording';
import { serverOf } from '@/lib/sync/backends/webdav/server';
import { text } from '@/lib/text/catalogue';
import { useSyncBackends } from '@/stores/sync/backends';
import { useWebdav } from '@/stores/sync/webdav';
import SettingsCard from '../SettingsCard.vue';
import BackendStatus from './BackendStatus.vue';
import WebdavForm from './WebdavForm.vue';

const backends = useSyncBackends();
const webdav = useWebdav();
const editButton = useTemplateRef('editButton');

const account = computed(() => {
  if (!webdav.account) return undefined;
  const { user, folder } = webdav.account;
  const { provider, address } = serverOf(folder);
  const where = address || text.webdav.names[provider];
  return user ? text.webdav.account({ user, folder: where }) : where;
});

// The control that had focus is gone once the form closes.
watch(
  () => webdav.isEditing,
  () => editButton.value?.focus(),
  { flush: 'post' },
);

function thenFocusEdit(action: () => unknown): void {
  editButton.value?.focus();
  action();
}
</script>

<template>
  <SettingsCard
    id="sync-webdav"
    :title="text.webdav.title"
    data-carrier="webdav"
    :explains-always="webdav.isEditing"
    tabindex="-1"
  >
    <p v-if="account && !webdav.isEditing" class="note account">{{ account }}</p>
    <p v-else-if="!webdav.isEditing" class="note">{{ text.webdav.whichWay }}</p>
    <p class="note explanation">{{ text.webdav.about }} {{ webdav.needsTab ? text.webdav.opensTab : '' }}</p>
    <WebdavForm v-if="webdav.isEditing && backends.isLoaded" />
    <template v-else>
      <BackendStatus
        v-if="webdav.account"
        backend="webdav"
        :news="webdav.found && gamesOnServerText(webdav.found)"
      />
      <template v-if="webdav.canReplace">
        <button type="button" class="button" @click="thenFocusEdit(webdav.replaceFile)">
          {{ text.webdav.replace }}
        </button>
        <p class="note">{{ text.webdav.replaceNote }}</p>
      </template>
      <div class="buttons">
        <button ref="editButton" type="button" class="button" @click="webdav.edit">
          {{ webdav.account ? text.webdav.edit : text.webdav.setUp }}
        </button>
        <button v-if="webdav.account" type="button" class="button" @click="thenFocusEdit(webdav.disconnect)">
          {{ text.webdav.disconnect }}
        </button>
      </div>
      <p role="status" class="error">{{ webdav.error }}</p>
    </template>
  </SettingsCard>
</template>

<style scoped>
.account {
  overflow-wrap: anywhere;
}
</style>
