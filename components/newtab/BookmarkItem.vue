<script setup lang="ts">
import IconFolder from '~icons/mdi/folder-outline';
import type { Site } from '@/lib/browser/sites';
import { text } from '@/lib/text/catalogue';
import SiteIcon from './SiteIcon.vue';

/** A `large` item has its name below its icon. The others are the rows of a menu. */
defineProps<{ site: Site; large?: boolean }>();
</script>

<template>
  <a v-if="site.url !== undefined" class="bookmark" :class="{ large }" :href="site.url" :title="site.name">
    <span class="plate"><SiteIcon :link="site" /></span>
    <span class="name">{{ site.name }}</span>
  </a>
  <button v-else type="button" class="bookmark" :class="{ large }" aria-haspopup="menu" :title="site.name">
    <span class="plate">
      <slot><IconFolder aria-hidden="true" /></slot>
    </span>
    <span class="name">{{ site.name || text.newTab.unnamedFolder }}</span>
  </button>
</template>

<style scoped>
.bookmark {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: 30px;
  padding: 0 6px;
  border-radius: 8px;
  font-size: 12px;
  text-align: start;
  text-decoration: none;
  outline-offset: -2px;
  --icon: 22px;

  &:hover,
  &[aria-expanded='true'] {
    background: var(--raised);
  }
}

.plate {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: center;
  width: var(--icon);
  color: var(--text-soft);
  font-size: calc(var(--icon) * 0.62);
}

.name {
  max-width: 100%;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.large {
  flex-direction: column;
  gap: 5px;
  width: var(--link-width);
  padding: 6px 3px 4px;
  border-radius: 14px;
  --icon: calc(var(--plate) * 0.64);

  & .plate {
    width: var(--plate);
    height: var(--plate);
    border: 1px solid var(--edge);
    border-radius: 27%;
    background: var(--surface);
    box-shadow: 0 1px 2px var(--shadow);
  }

  /* Letters bring a coloured plate of their own. */
  & [data-colour] {
    border-radius: 26%;
    font-size: calc(var(--plate) * 0.35);
    --icon: calc(var(--plate) - 2px);
  }
}
</style>
