<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ label: string; note?: string; disabled?: boolean }>();
const isOn = defineModel<boolean>({ required: true });
const id = useId();

// The parent may refuse the change, so the checkbox always shows the model's value, never the click's.
function request(event: Event): void {
  const box = event.target as HTMLInputElement;
  const wanted = box.checked;
  box.checked = isOn.value;
  isOn.value = wanted;
}
</script>

<template>
  <div class="switch">
    <div>
      <label :for="id">{{ label }}</label>
      <p v-if="note" :id="`${id}-note`" class="note explanation">{{ note }}</p>
    </div>
    <input
      :id
      type="checkbox"
      role="switch"
      :checked="isOn"
      :disabled
      :aria-describedby="note && `${id}-note`"
      @change="request"
    />
  </div>
</template>

<style scoped>
.switch {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 16px;
}

label {
  display: block;
  font-weight: 500;
  cursor: pointer;
}

input {
  flex: none;
  width: 42px;
  height: 24px;
  margin: 0;
  border: 1px solid var(--line);
  border-radius: 12px;
  background: radial-gradient(circle, var(--knob) 7.5px, transparent 8.5px) left / 22px no-repeat
    var(--raised);
  cursor: pointer;
  appearance: none;
  transition: background-position 120ms;
  --knob: var(--text-soft);

  &:checked {
    background-color: var(--accent);
    background-position: right;
    --knob: var(--on-accent);
  }

  &:disabled {
    opacity: 0.5;
    cursor: default;
  }
}
</style>
