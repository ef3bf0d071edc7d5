<script setup lang="ts">
defineProps<{ terms: { term: string; meaning: string }[]; areKeys?: boolean }>();
</script>

<template>
  <dl>
    <template v-for="{ term, meaning } in terms" :key="term">
      <dt>
        <component :is="areKeys ? 'kbd' : 'b'">{{ term }}</component>
      </dt>
      <dd>{{ meaning }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: minmax(82px, min-content) minmax(0, 1fr);
  gap: 8px;
  font-size: 13px;
}

kbd {
  padding: 2px 7px;
  border-radius: 6px;
  background: var(--raised);
  font: inherit;
  font-weight: 700;
}
</style>
