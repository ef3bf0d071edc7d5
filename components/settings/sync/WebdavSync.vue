<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { text } from '@/lib/text/catalogue';
import { useCarriers } from '@/stores/sync/carriers';
import { useWebdav } from '@/stores/sync/webdav';
import SettingsCard from '../SettingsCard.vue';
import CarrierStatus from './CarrierStatus.vue';
import WebdavForm from './WebdavForm.vue';

const carriers = useCarriers();
const webdav = useWebdav();
const editButton = useTemplateRef('editButton');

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
    <p v-if="webdav.account && !webdav.isEditing" class="note account">
      {{ webdav.account.user ? text.webdav.account(webdav.account) : webdav.account.folder }}
    </p>
    <p v-else class="note explanation">
      {{ text.webdav.about }} {{ webdav.needsTab ? text.webdav.opensTab : '' }}
    </p>
    <WebdavForm v-if="webdav.isEditing && carriers.isLoaded" />
    <template v-else>
      <CarrierStatus v-if="webdav.account" carrier="webdav" />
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
  word-break: break-all;
}
</style>
