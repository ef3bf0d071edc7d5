<script setup lang="ts">
import { ref } from 'vue';
import IconExplain from '~icons/mdi/help-circle-outline';
import { text } from '@/lib/text/catalogue';
import IconButton from '../common/IconButton.vue';
import ViewSection from '../common/ViewSection.vue';

/** Whatever in it has the class `explanation` is folded until the player asks for it. */
defineProps<{ title: string; explainsAlways?: boolean }>();
const isExplained = ref(false);
</script>

<template>
  <ViewSection :title :class="{ folded: !isExplained && !explainsAlways }">
    <IconButton
      v-if="!explainsAlways"
      class="explain"
      data-action="explain"
      :label="text.settings.explain({ title })"
      :aria-expanded="isExplained"
      @click="isExplained = !isExplained"
    >
      <IconExplain aria-hidden="true" />
    </IconButton>
    <slot />
  </ViewSection>
</template>

<style scoped>
section {
  position: relative;
}

.folded :deep(.explanation) {
  display: none;
}

.explain {
  position: absolute;
  inset: 9px 9px auto auto;
  width: 30px;
  height: 30px;
  font-size: 15px;

  &[aria-expanded='true'] {
    background: var(--raised);
    color: var(--text);
  }
}
</style>
