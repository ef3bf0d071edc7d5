<script setup lang="ts" generic="T extends string">
import { useId } from 'vue';

defineProps<{ label: string; choices: readonly T[]; nameOf: (choice: T) => string }>();
const chosen = defineModel<T>({ required: true });
const id = useId();
</script>

<template>
  <div class="select">
    <label :for="id">{{ label }}</label>
    <select :id v-model="chosen" class="input">
      <option v-for="choice in choices" :key="choice" :value="choice">{{ nameOf(choice) }}</option>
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
  width: auto;
}
</style>
