<script setup lang="ts" generic="T extends string | number">
import { useId } from 'vue';

defineProps<{
  label: string;
  choices: readonly T[];
  nameOf: (choice: T) => string;
  isDisabled?: (choice: T) => boolean;
  note?: string;
}>();
const chosen = defineModel<T>({ required: true });
const id = useId();
</script>

<template>
  <div class="field" role="radiogroup" :aria-labelledby="id" :aria-describedby="note && `${id}-note`">
    <span :id>{{ label }}</span>
    <div class="choices">
      <label v-for="choice in choices" :key="choice">
        <input
          v-model="chosen"
          class="covering"
          type="radio"
          :name="id"
          :value="choice"
          :disabled="isDisabled?.(choice)"
        />
        {{ nameOf(choice) }}
      </label>
    </div>
    <p v-if="note" :id="`${id}-note`" class="note">{{ note }}</p>
  </div>
</template>

<style scoped>
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
  padding: 2px;
  border: 1px solid var(--edge);
  border-radius: 11px;
  background: var(--raised);
}

label {
  position: relative;
  flex: 1 1 0;
  padding: 6px 4px;
  border-radius: 8px;
  font-size: 13px;
  text-align: center;
  white-space: nowrap;

  &:has(:checked) {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 700;
  }

  &:has(:disabled) {
    opacity: 0.45;
  }
}

.note {
  font-weight: 400;
}
</style>
