<script setup lang="ts">
import { useId } from 'vue';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; /** The id of the message about it. */ faultId?: string }>();
const typed = defineModel<string>({ required: true });
const id = useId();
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <input
      :id
      v-model="typed"
      class="input"
      autocomplete="off"
      :aria-invalid="!!faultId"
      :aria-describedby="faultId"
      v-bind="$attrs"
    />
  </div>
</template>

<style scoped>
.field {
  align-content: end;
  gap: 2px;
  min-width: 0;
}

label {
  font-size: 12px;
}

input {
  min-width: 0;

  &[inputmode] {
    padding-inline: 2px;
    text-align: center;
  }

  &[aria-invalid='true'] {
    border-color: var(--danger);
    box-shadow: inset 0 0 0 1px var(--danger);
  }
}

.field:has([inputmode]) {
  text-align: center;
}
</style>
