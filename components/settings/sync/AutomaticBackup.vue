<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useSyncBackends } from '@/stores/sync/backends';
import SwitchField from '../../common/SwitchField.vue';
import SettingsCard from '../SettingsCard.vue';
import BackendStatus from './BackendStatus.vue';
import NoCopyWarning from './NoCopyWarning.vue';

// Only Firefox lets an extension skip the browser's "Ask where to save each file" dialog.
const mayAsk = !import.meta.env.FIREFOX;
const backends = useSyncBackends();
</script>

<template>
  <SettingsCard id="sync-downloads" :title="text.sync.downloads.title" data-carrier="downloads" tabindex="-1">
    <NoCopyWarning />
    <SwitchField
      :label="text.sync.downloads.label"
      :note="text.sync.downloads.note"
      :model-value="backends.isOn('downloads')"
      @update:model-value="backends.switchBackups"
    />
    <BackendStatus backend="downloads" />
    <p class="note explanation">
      {{ text.sync.downloads.restoring }} {{ mayAsk ? text.sync.downloads.asksWhere : '' }}
    </p>
  </SettingsCard>
</template>
