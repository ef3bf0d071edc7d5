<script setup lang="ts">
import { canBackUp } from '@/lib/sync/backends/downloads/config';
import AutomaticBackup from './AutomaticBackup.vue';
import BackupFile from './BackupFile.vue';
import BrowserSync from './BrowserSync.vue';
import WebdavSync from './WebdavSync.vue';
</script>

<template>
  <WebdavSync />
  <BrowserSync />
  <AutomaticBackup v-if="canBackUp()" />
  <BackupFile />
</template>
