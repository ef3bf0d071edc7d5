<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { nextTick, onBeforeUnmount, onMounted, ref, useId, useTemplateRef } from 'vue';
import IconClose from '~icons/mdi/close';
import { moveFocusAfterPause } from '@/lib/browser/focus';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import IconButton from './IconButton.vue';

defineProps<{
  title: string;
  /** Makes a small dialog for a question. It floats over the board even in the popup. */
  compact?: boolean;
  /** Gives the dialog its full height at once, so that content which grows does not move it. */
  tall?: boolean;
  /** Widens the dialog in a large window, so that its cards can stand side by side. */
  wide?: boolean;
  /** Names the section that is shown. When it changes, the dialog scrolls back to the top. */
  part?: string;
}>();

const views = useViews();
const titleId = useId();
const dialog = useTemplateRef('dialog');
const interim = useTemplateRef('interim');
const hasInterim = ref(true);

onMounted(() => {
  // If a selection is left, Firefox moves a screen reader's caret to the end of the view.
  getSelection()?.removeAllRanges();
  dialog.value?.showModal();
  if (document.activeElement?.matches('[autofocus]')) return;
  interim.value?.focus();
  void moveFocusAfterPause(interim.value, async () => {
    // In Firefox's popup, Orca goes on reading the page behind the dialog unless the focused element is removed.
    if (import.meta.env.FIREFOX) hasInterim.value = false;
    await nextTick();
    dialog.value?.querySelector('h2')?.focus();
  });
});
// Closing gives focus back to where it came from; merely removing the element would not.
onBeforeUnmount(() => dialog.value?.close());

// A press on the backdrop closes the view. The listener is on the window, because one on the dialog would make a
// screen reader call all of its text clickable.
useEventListener('mousedown', ({ target }) => target === dialog.value && views.close());
</script>

<template>
  <dialog
    ref="dialog"
    tabindex="-1"
    :class="{ compact, tall, wide }"
    :aria-labelledby="titleId"
    @cancel.self="views.close"
  >
    <div class="top">
      <h2 :id="titleId" tabindex="-1">{{ title }}</h2>
      <!-- When the interim element is removed, Orca moves to the start of its group. The heading is outside the group, so that focusing it next is a move. -->
      <div class="closing" role="group">
        <IconButton :label="text.common.close" @click="views.close">
          <IconClose aria-hidden="true" />
        </IconButton>
        <div v-if="hasInterim" ref="interim" class="unseen" tabindex="-1" />
      </div>
    </div>
    <slot name="top" />
    <div
      :key="part"
      class="body stack"
      v-bind="compact ? {} : { tabindex: 0, role: 'group', 'aria-labelledby': titleId }"
    >
      <slot />
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  display: flex;
  flex-direction: column;
  width: min(490px, 100% - 32px);
  max-width: none;
  max-height: min(760px, 100% - 48px);
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--edge);
  border-radius: 20px;
  background: var(--page);
  color: inherit;
  box-shadow: 0 12px 48px var(--shadow);
  animation: arrive 140ms ease-out;

  &::backdrop {
    background: var(--backdrop);
  }

  &.tall {
    height: 100%;
  }

  &.compact {
    width: min(340px, 100% - 32px);
  }

  @media (width >= 800px) {
    &.wide {
      width: min(1320px, 100% - 64px);
    }

    &.wide:not(.tall) {
      max-height: min(900px, 100% - 48px);
    }
  }

  @media (width < 520px), (height < 420px) {
    &:not(.compact) {
      width: 100%;
      height: 100%;
      max-height: none;
      border: 0;
      border-radius: 0;

      &::backdrop {
        background: var(--page);
      }
    }
  }
}

.top {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 4px 9px 4px 16px;

  @media (width >= 520px) {
    padding: 12px 12px 6px 20px;
  }
}

.closing {
  display: flex;
}

h2 {
  font-size: 18px;
  font-weight: 800;
  letter-spacing: -0.02em;
}

.body {
  position: relative;
  padding: 4px 10px 12px;
  overflow-y: auto;
  outline-offset: -2px;
  scrollbar-width: thin;

  .compact & {
    padding: 4px 16px 16px;
  }

  @media (width >= 520px) {
    &,
    .compact & {
      padding: 4px 20px 20px;
    }
  }
}

@keyframes arrive {
  from {
    opacity: 0;
    translate: 0 8px;
  }
}
</style>
