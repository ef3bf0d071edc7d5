<script setup lang="ts" generic="T extends string">
import { useId } from 'vue';

defineProps<{
  label: string;
  choices: readonly T[];
  nameOf: (choice: T) => string;
  /** The language of a choice's name, if it differs from the page's. */
  languageOf?: (choice: T) => string | undefined;
  name?: string;
}>();
const chosen = defineModel<T>({ required: true });
const id = useId();
</script>

<template>
  <div class="select">
    <label :for="id">{{ label }}</label>
    <select :id v-model="chosen" :name class="input">
      <option v-for="choice in choices" :key="choice" :value="choice" :lang="languageOf?.(choice)">
        {{ nameOf(choice) }}
      </option>
    </select>
  </div>
</template>

<style scoped>
.select {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 12px;
}

label {
  font-weight: 500;
}

select {
  flex: none;
  width: auto;
  max-width: 60%;
}
</style>
