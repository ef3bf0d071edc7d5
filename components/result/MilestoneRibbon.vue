<script setup lang="ts">
import IconTrophy from '~icons/mdi/trophy-outline';
import type { Milestone } from '@/lib/stats/milestones';
import { milestoneText } from '@/lib/text/milestones';

defineProps<{ milestones: Milestone[] }>();
</script>

<template>
  <div class="ribbon">
    <IconTrophy aria-hidden="true" />
    <p>
      <span v-for="name in milestones.map(milestoneText)" :key="name" data-milestone>{{ name }}</span>
    </p>
  </div>
</template>

<style scoped>
.ribbon {
  display: flex;
  align-items: center;
  gap: 0.5em;
  min-height: calc(var(--day-height, 30px) + 4px);
  padding: 2px 0.8em;
  border: 1px solid var(--edge);
  border-radius: 10px;
  background: var(--present);
  color: var(--on-present);
  font-weight: 700;
  line-height: 1.2;
}

svg {
  flex: none;
  font-size: 1.15em;
}

p {
  display: flex;
  flex-wrap: wrap;
  column-gap: 11px;
  overflow-x: clip;

  &:has(span + span) {
    font-size: 13px;
  }
}

/* A dot lies in the gap between two milestones. At the start of a line it is clipped away. */
span + span::before {
  content: '·' / '';
  display: inline-block;
  width: 11px;
  margin-left: -11px;
  text-align: center;
}
</style>
