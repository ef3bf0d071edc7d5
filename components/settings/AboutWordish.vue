<script setup lang="ts">
import { isWeb, versionNumber } from '@/lib/browser/edition';
import { text } from '@/lib/text/catalogue';
import SettingsCard from './SettingsCard.vue';
</script>

<template>
  <SettingsCard :title="text.settings.about.title">
    <p v-if="isWeb" data-extension-adds>{{ text.web.extensionAdds }}</p>
    <p class="note">{{ text.settings.about.version({ version: versionNumber() }) }}</p>
    <p class="note explanation">{{ text.settings.about.credits }}</p>
    <a class="button" href="licences/README.txt" target="_blank">{{ text.settings.about.licences }}</a>
  </SettingsCard>
</template>
