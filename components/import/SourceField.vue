<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { ref, useId, useTemplateRef } from 'vue';
import IconClose from '~icons/mdi/close';
import IconFile from '~icons/mdi/file-document-outline';
import IconType from '~icons/mdi/numeric';
import { LONGEST_SHOWN, type RecordSource } from '@/composables/import/source';
import { text } from '@/lib/text/catalogue';
import IconButton from '../common/IconButton.vue';

const props = defineProps<{ source: RecordSource; needsTab: boolean }>();
const emit = defineEmits<{ type: []; openTab: []; brought: [] }>();

const id = useId();
const box = useTemplateRef('box');
const picker = useTemplateRef('picker');
const isDragging = ref(false);

function onInput(): void {
  if (!box.value) return;
  props.source.takeText(box.value.value);
  if (box.value.value !== props.source.typed) box.value.value = props.source.typed;
}

function takeChosen(): void {
  const file = picker.value?.files?.[0];
  emit('brought');
  if (file) props.source.takeFile(file);
  // Or choosing the same file again would not count as a change.
  if (picker.value) picker.value.value = '';
}

/** A paste or a drop anywhere in the view. A short text is left to the field that it was meant for. */
function receive(event: Event, data: DataTransfer | null): void {
  isDragging.value = false;
  const [file] = data?.files ?? [];
  const given = data?.getData('text/plain') ?? '';
  const isForField = event.target instanceof Element && event.target.matches('input, textarea');
  if (!(event.target instanceof HTMLInputElement) || file) emit('brought');
  if (!file && isForField && given.length <= LONGEST_SHOWN) return;
  event.preventDefault();
  // Some apps copy a picture of a text along with it.
  if (file && !(given && file.type.startsWith('image/'))) props.source.takeFile(file);
  else if (given) props.source.takeText(given);
}

function clear(): void {
  props.source.clear();
  box.value?.focus();
}

useEventListener('paste', (event) => receive(event, event.clipboardData));
useEventListener('drop', (event) => receive(event, event.dataTransfer));
useEventListener('dragleave', () => (isDragging.value = false));
useEventListener('dragover', (event) => {
  event.preventDefault();
  isDragging.value = true;
});
</script>

<template>
  <section class="card stack" :class="{ dragging: isDragging }">
    <div class="field">
      <label :for="id">{{ text.bring.paste }}</label>
      <textarea
        :id
        ref="box"
        class="input"
        name="record"
        rows="3"
        autofocus
        autocomplete="off"
        spellcheck="false"
        translate="no"
        :value="source.typed"
        :placeholder="text.bring.placeholder"
        @input="onInput"
      />
    </div>
    <div v-if="source.label" class="held">
      <IconFile aria-hidden="true" />
      <bdi translate="no">{{ source.label }}</bdi>
      <IconButton :label="text.bring.clear" @click="clear"><IconClose aria-hidden="true" /></IconButton>
    </div>
    <div class="buttons">
      <button type="button" class="button" data-action="type-figures" @click="emit('type')">
        <IconType aria-hidden="true" />{{ text.bring.type }}
      </button>
      <button
        type="button"
        class="button"
        data-action="choose-file"
        @click="needsTab ? emit('openTab') : picker?.click()"
      >
        <IconFile aria-hidden="true" />{{ text.bring.choose }}
      </button>
    </div>
    <input v-if="!needsTab" ref="picker" type="file" accept=".txt,.zip,.json" hidden @change="takeChosen" />
    <p v-if="!source.typed && !source.label" class="note">
      {{ text.bring.privately }} {{ needsTab ? text.bring.opensTab : '' }}
    </p>
    <slot />
  </section>
</template>

<style scoped>
textarea {
  font-size: 13px;
  resize: none;
}

.dragging {
  outline: 2px dashed var(--line);
  outline-offset: -6px;
}

.held {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  align-items: center;
  gap: 8px;
  margin-block: -6px;
  font-size: 13px;
  overflow-wrap: anywhere;
}
</style>
