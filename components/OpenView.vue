<script setup lang="ts">
import type { View } from '@/stores/page/views';
import { VIEW_LOADERS } from './views';

defineProps<{ view: View }>();
</script>

<template>
  <component :is="VIEW_LOADERS[view]" />
</template>
