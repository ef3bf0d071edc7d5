<script setup lang="ts">
import { computed } from 'vue';
import type { Link } from '@/lib/browser/sites';
import { useSites } from '@/stores/settings/sites';

const props = defineProps<{ link: Link }>();

const sites = useSites();
const icon = computed(() => sites.iconOf(props.link));
</script>

<template>
  <img v-if="icon" :src="icon" alt="" draggable="false" />
  <span v-else :data-colour="link.colour" aria-hidden="true" translate="no">{{ link.initials }}</span>
</template>

<style scoped>
img,
span {
  flex: none;
  width: var(--icon);
  height: var(--icon);
  border-radius: 24%;
}

img {
  padding: calc(var(--icon) / 9);
  background: var(--behind-icon);
  object-fit: contain;
}

span {
  overflow: hidden;
  background: var(--site);
  color: var(--on-site);
  font-size: calc(var(--icon) * 0.46);
  font-weight: 700;
  line-height: var(--icon);
  text-align: center;
  white-space: nowrap;
}
</style>
