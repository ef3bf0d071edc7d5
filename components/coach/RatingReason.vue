<script setup lang="ts">
import type { Rating } from '@/lib/coach/types';
import { ratingDetailText, reasonText } from '@/lib/coach/wording';
import type { Language } from '@/lib/game/language';
import KeptWords from '../common/KeptWords.vue';

defineProps<{ rating: Rating; language: Language }>();
</script>

<template>
  <div>
    <p class="why"><KeptWords :text="reasonText(rating, language)" :suggestion="rating.best" /></p>
    <p v-if="ratingDetailText(rating)" class="note"><KeptWords :text="ratingDetailText(rating)" /></p>
  </div>
</template>

<style scoped>
div {
  display: grid;
  gap: 3px;
}

.why {
  font-size: 13px;
}
</style>
