<script setup lang="ts">
import { isWeb } from '@/lib/browser/edition';
import { canBackUp } from '@/lib/sync/backends/downloads/config';
import AutomaticBackup from './AutomaticBackup.vue';
import BackupFile from './BackupFile.vue';
import BrowserSync from './BrowserSync.vue';
import WebdavSync from './WebdavSync.vue';
</script>

<template>
  <template v-if="!isWeb">
    <WebdavSync />
    <BrowserSync />
  </template>
  <AutomaticBackup v-if="canBackUp()" />
  <BackupFile />
</template>
