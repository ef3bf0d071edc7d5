<script setup lang="ts">
import { onClickOutside, useEventListener } from '@vueuse/core';
import { computed, nextTick, onMounted, shallowRef, toRef, useTemplateRef } from 'vue';
import IconBack from '~icons/mdi/chevron-left';
import { readFolder, type Site } from '@/lib/browser/sites';
import { waitBriefly } from '@/lib/browser/waiting';
import { text } from '@/lib/text/catalogue';
import { useSites } from '@/stores/settings/sites';
import { moveFocus } from '../common/roving-focus';
import BookmarkItem from './BookmarkItem.vue';

const props = defineProps<{
  folder: Site;
  /** The one that opened it. */
  button: HTMLElement;
  /** Given where the folder is none of the browser's. */
  content?: Site[];
}>();
const emit = defineEmits<{ close: [] }>();

const MARGIN = 8;
const menu = useTemplateRef('menu');
/** The folders entered, outermost first. A folder within takes the menu's place, which needs no room beside it. */
const path = shallowRef<{ folder: Site; sites: Site[] }[]>([]);
const current = computed(() => path.value.at(-1));

function place(element: HTMLElement): void {
  Object.assign(element.style, { left: '0', top: '0' });
  const { width, height } = element.getBoundingClientRect();
  const { left, bottom } = props.button.getBoundingClientRect();
  // A very large window zooms the page.
  const zoom = width / element.offsetWidth;
  element.style.maxHeight = `${(innerHeight - 2 * MARGIN) / zoom}px`;
  element.style.left = `${Math.min(left, innerWidth - width - MARGIN) / zoom}px`;
  element.style.top = `${Math.max(MARGIN, Math.min(bottom, innerHeight - height - MARGIN)) / zoom}px`;
}

async function show(folders: typeof path.value): Promise<void> {
  path.value = folders;
  await nextTick();
  if (!menu.value) return;
  menu.value.togglePopover(true);
  place(menu.value);
  menu.value.querySelector<HTMLElement>('[role=menuitem]')?.focus();
}

async function enter(folder: Site, content?: Site[]): Promise<void> {
  const before = path.value;
  // The folder may just have been deleted.
  const sites = content ?? (await readFolder(folder.folderId ?? '').catch(() => []));
  await waitBriefly(useSites().loadIcons(sites));
  await show([...before, { folder, sites }]);
}

function close(): void {
  props.button.focus();
  emit('close');
}

function leave(): void {
  if (path.value.length > 1) void show(path.value.slice(0, -1));
  else close();
}

function onKeyDown(event: KeyboardEvent): void {
  const focused = event.target as HTMLElement;
  if (event.key === 'Escape' || event.key === 'Tab') close();
  else if (event.key === 'ArrowLeft') leave();
  else if (event.key !== 'ArrowRight') moveFocus(event);
  else if (focused.ariaHasPopup) focused.click();
}

onMounted(() => enter(props.folder, props.content));
onClickOutside(menu, () => emit('close'), { ignore: [toRef(props, 'button')] });
useEventListener('resize', () => emit('close'));
</script>

<template>
  <!-- Its keys are not for the board. -->
  <div
    ref="menu"
    popover="manual"
    class="card"
    role="menu"
    :aria-label="current?.folder.name"
    @keydown.stop="onKeyDown"
  >
    <template v-if="current">
      <BookmarkItem
        v-if="path.length > 1"
        class="back"
        role="menuitem"
        :site="current.folder"
        :aria-haspopup="undefined"
        :aria-label="text.newTab.leaveFolder(current.folder)"
        @click="leave"
      >
        <IconBack aria-hidden="true" />
      </BookmarkItem>
      <BookmarkItem
        v-for="(site, index) in current.sites"
        :key="`${path.length} ${index}`"
        role="menuitem"
        :site
        @click="site.url || enter(site)"
      />
      <p v-if="current.sites.length === 0" class="note" role="menuitem" aria-disabled="true" tabindex="-1">
        {{ text.newTab.emptyFolder }}
      </p>
    </template>
  </div>
</template>

<style scoped>
[popover] {
  width: 240px;
  margin: 0;
  padding: 6px;
  inset: auto;
  border-color: var(--line);
  border-radius: 12px;
  color: inherit;
  box-shadow: 0 8px 28px var(--shadow);
  scrollbar-width: thin;

  & > * {
    width: 100%;
  }
}

.back {
  font-weight: 700;
}

.note {
  padding: 6px;
}
</style>
