<script setup lang="ts">
import IconMore from '~icons/mdi/chevron-down';
import IconStar from '~icons/mdi/star';
import { text } from '@/lib/text/catalogue';
import BackupPrompt from '../play/BackupPrompt.vue';

defineProps<{
  hasBoard: boolean;
  /** It is a classic game, which can be reviewed. */
  isClassic?: boolean;
  hasOtherForms?: boolean;
  nextLabel: string;
  /** A daily is left, so the last button is the main one. */
  leadsOn?: boolean;
  footnote: string;
  milestones?: string[];
}>();
defineEmits<{ share: []; shareOtherwise: []; review: []; next: [] }>();
</script>

<template>
  <div class="card">
    <slot />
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
    <p class="note">
      <BackupPrompt>
        <b v-for="name in milestones" :key="name" data-milestone><IconStar aria-hidden="true" />{{ name }}</b>
        <span>{{ footnote }}</span>
      </BackupPrompt>
    </p>
  </div>
</template>

<style scoped>
.card {
  display: grid;
  grid-template: 1fr auto auto / minmax(0, 1fr);
  align-items: center;
  gap: 7px;
  min-height: var(--height);
  padding: 8px 13px 9px;

  @media (height < 480px) {
    gap: 3px;
    padding-block: 4px;

    & .button {
      min-height: 26px;
      padding-block: 0;
    }
  }
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;

  & > * {
    flex: 1 1 auto;
  }
}

.button {
  padding-inline: 4px;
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

.note {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  column-gap: 8px;
  min-height: 1lh;
  text-align: center;

  & > * {
    min-width: 0;
  }

  /* Beside the offer of a backup, there is room for a milestone or for the footnote. */
  & :deep(.text) b + span {
    display: none;
  }

  & b {
    display: inline-flex;
    align-items: baseline;
    gap: 2px;
    color: var(--text);
    font-weight: 600;
  }

  & b svg {
    align-self: center;
    color: var(--accent);
    font-size: 11px;
  }
}
</style>
