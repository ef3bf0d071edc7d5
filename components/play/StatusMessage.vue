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
/* It grows upwards, over the header, so that it never hides a tile. */
.status {
  position: absolute;
  z-index: 1;
  inset: -40px 0 -2px;
  display: flex;
  flex-direction: column;
  justify-content: safe end;
  text-align: center;
  pointer-events: none;

  /* It stays in view if the page scrolls. */
  @media (height < 480px) {
    position: fixed;
    inset: 0 var(--side) auto calc(var(--side) + var(--beside, 0px));
    height: 62px;
    --side: max(10px, (100% - var(--game-width)) / 2 + 10px);
  }

  @media (height < 300px) {
    height: auto;
    padding-top: 3px;
  }
}

/* Its last space parts it from what is shown. */
.unseen {
  white-space: pre;
}

.toast {
  display: inline-block;
  min-width: 184px;
  padding: 8px 14px;
  border-radius: 17px;
  background: var(--text);
  color: var(--page);
  font-size: 13px;
  font-weight: 600;
  animation: appear 120ms ease-out;
}

@keyframes appear {
  from {
    scale: 0.94;
  }
}
</style>
