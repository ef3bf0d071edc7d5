<script setup lang="ts">
import BackupFile from './BackupFile.vue';
import BrowserSync from './BrowserSync.vue';
import WebdavSync from './WebdavSync.vue';
</script>

<template>
  <BrowserSync />
  <BackupFile />
  <WebdavSync />
</template>
