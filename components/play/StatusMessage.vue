<script setup lang="ts">
import { useStatusMessage } from '@/stores/page/status-message';
import KeptWords from '../common/KeptWords.vue';

const message = useStatusMessage();
</script>

<template>
  <div class="status" role="status">
    <p v-if="message.current" :key="message.current.id">
      <span
        v-if="message.current.spoken"
        :key="message.current.spoken"
        class="unseen"
        role="none"
        translate="no"
        >{{ `${message.current.spoken} ` }}</span
      >
      <span
        v-if="message.current.shown"
        class="toast"
        role="none"
        :aria-hidden="message.current.isQuiet"
        :data-answer="message.current.answer"
      >
        <KeptWords :text="message.current.shown" />
      </span>
    </p>
  </div>
</template>

<style scoped>
/*
 * Messages have a line of their own below the mode bar, so that they cover no control and no tile. The line takes in the
 * gap below the bar, and only a message of several lines makes it grow.
 */
.status {
  z-index: 1;
  display: grid;
  flex: 0 0 100%;
  place-content: center;
  min-height: calc(var(--toast-height) + 4px);
  margin-bottom: calc(-1 * var(--play-gap));
  padding-block: 2px;
  text-align: center;
  pointer-events: none;
  --toast-height: 22px;

  @media (height >= 640px) {
    --toast-height: 30px;
  }

  /* The page scrolls in a window this short, and the message must stay in view. */
  @media (height < 300px) {
    position: fixed;
    inset: 0 10px auto calc(10px + var(--beside, 0px));
  }
}

/* Its last space parts it from what is shown. */
.unseen {
  white-space: pre;
}

.toast {
  display: block;
  padding: calc((var(--toast-height) - 16px) / 2) 12px;
  border-radius: calc(var(--toast-height) / 2);
  background: var(--text);
  color: var(--page);
  font-size: 13px;
  font-weight: 600;
  text-wrap: balance;
  line-height: max(16px, 1.1em);
  animation: appear 120ms ease-out;
}

@keyframes appear {
  from {
    scale: 0.94;
  }
}
</style>
