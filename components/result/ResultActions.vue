<script setup lang="ts">
import IconMore from '~icons/mdi/chevron-down';
import { text } from '@/lib/text/catalogue';

defineProps<{
  hasBoard: boolean;
  /** It is a classic game, which can be reviewed. */
  isClassic?: boolean;
  hasOtherForms?: boolean;
  nextLabel: string;
  /** The last button is the main one, as it is after a loss or while a daily is left. */
  leadsOn?: boolean;
}>();
defineEmits<{ share: []; shareOtherwise: []; review: []; next: [] }>();
</script>

<template>
  <div class="actions">
    <div v-if="hasBoard" class="split">
      <button
        type="button"
        class="button"
        :class="{ primary: !leadsOn }"
        data-action="share"
        @click="$emit('share')"
      >
        {{ text.result.share }}
      </button>
      <button
        v-if="hasOtherForms"
        type="button"
        class="button"
        :class="{ primary: !leadsOn }"
        data-action="share-options"
        :aria-label="text.result.otherWaysToShare"
        :title="text.result.otherWaysToShare"
        @click="$emit('shareOtherwise')"
      >
        <IconMore aria-hidden="true" />
      </button>
    </div>
    <button
      v-if="hasBoard && isClassic"
      type="button"
      class="button"
      data-action="review"
      @click="$emit('review')"
    >
      {{ text.result.review }}
    </button>
    <button
      type="button"
      class="button"
      :class="{ primary: leadsOn }"
      data-action="next"
      @click="$emit('next')"
    >
      {{ nextLabel }}
    </button>
  </div>
</template>

<style scoped>
.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;

  & > * {
    flex: 1 1 0;
  }
}

.button {
  min-height: var(--button-height);
  padding: 0 6px;
  white-space: nowrap;
}

.split {
  display: flex;
  gap: 1px;

  & > :first-child {
    flex: 1;
  }

  & > :not(:last-child) {
    border-radius: 10px 0 0 10px;
  }

  & > :not(:first-child) {
    padding-inline: 4px;
    border-radius: 0 10px 10px 0;
  }
}
</style>
