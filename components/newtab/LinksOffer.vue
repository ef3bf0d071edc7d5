<script setup lang="ts">
import { computed } from 'vue';
import IconLinks from '~icons/mdi/bookmark-plus-outline';
import IconClose from '~icons/mdi/close';
import { hasNewTab } from '@/lib/browser/edition';
import { SITE_SOURCES } from '@/lib/browser/sites';
import { text } from '@/lib/text/catalogue';
import { useAdvice } from '@/stores/progress/advice';
import { useSites } from '@/stores/settings/sites';
import IconButton from '../common/IconButton.vue';

const advice = useAdvice();
const sites = useSites();

const sourcesOn = computed(() => SITE_SOURCES.filter((source) => sites.lists[source] !== undefined));

/** Names what is missing: the permission for links, any link to show, or the permission for their icons. */
const missing = computed(() => {
  if (advice.log.linksDismissed || !hasNewTab()) return undefined;
  if (sourcesOn.value.length === 0) return 'links';
  if (!sites.hasAny) return 'sites';
  return sites.areIconsAllowed ? undefined : 'icons';
});
</script>

<template>
  <div v-if="missing" class="links-offer" data-links-offer>
    <p v-if="missing === 'sites'" class="note">{{ text.newTab.noLinks }}</p>
    <button
      v-else
      type="button"
      class="button"
      data-action="show-links"
      @click="sites.allow(missing === 'links' ? SITE_SOURCES : sourcesOn, true)"
    >
      <IconLinks aria-hidden="true" />{{ text.newTab.offers[missing] }}
    </button>
    <IconButton
      data-action="dismiss-links"
      :label="text.common.dismiss"
      @click="advice.note({ linksDismissed: true })"
    >
      <IconClose aria-hidden="true" />
    </IconButton>
    <p role="status" class="note">{{ sites.refused && text.newTab.linksRefused }}</p>
  </div>
</template>

<style scoped>
.links-offer {
  display: grid;
  grid-template-columns: auto auto;
  align-items: center;
  justify-content: center;
  column-gap: 2px;
}

.button {
  padding-inline: 12px 16px;
  border: 1px dashed var(--line);
  border-radius: 18px;
  background: none;
  font-size: 13px;

  &:hover {
    background: var(--raised);
  }
}

svg {
  flex: none;
}

[role='status'] {
  grid-column: span 2;
  contain: inline-size;
  text-align: center;
}
</style>
