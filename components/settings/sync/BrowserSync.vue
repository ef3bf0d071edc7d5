<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useSyncBackends } from '@/stores/sync/backends';
import SwitchField from '../../common/SwitchField.vue';
import SettingsCard from '../SettingsCard.vue';
import BackendStatus from './BackendStatus.vue';

const backends = useSyncBackends();
</script>

<template>
  <SettingsCard id="sync-browser" :title="text.sync.browser.title" data-carrier="browser" tabindex="-1">
    <SwitchField
      :label="text.sync.browser.label"
      :note="text.sync.browser.note"
      :model-value="backends.isOn('browser')"
      @update:model-value="backends.switchBrowser"
    />
    <p class="note explanation">{{ text.sync.browser.uninstalling }}</p>
    <BackendStatus backend="browser" />
    <p class="note" :class="{ explanation: !backends.isOn('browser') }">{{ text.sync.browser.limits }}</p>
  </SettingsCard>
</template>
