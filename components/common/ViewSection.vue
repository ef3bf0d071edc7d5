<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <section class="card stack">
    <h3 class="heading">{{ title }}</h3>
    <slot />
  </section>
</template>
