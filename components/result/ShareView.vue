<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { copyPicture, copyText } from '@/lib/browser/clipboard';
import { shareText } from '@/lib/strings/result';
import { useGame } from '@/stores/game';
import { useShare } from '@/stores/share';
import ChoiceField from '../common/ChoiceField.vue';
import CopyBox from '../common/CopyBox.vue';
import ViewDialog from '../common/ViewDialog.vue';

const FORMS = ['grid', 'words', 'picture'] as const;

const share = useShare();
// The game is fixed on opening: midnight or another page may change the board behind the view.
const game = useGame().current;
const form = ref<(typeof FORMS)[number]>('grid');
const outcome = ref(share.wasRefused ? shareText.refused : '');
watch(form, () => (outcome.value = ''));

const text = computed(() => (game ? share[form.value === 'grid' ? 'grid' : 'words'](game) : ''));
const picture = computed(() => (game && form.value === 'picture' ? share.picture(game) : undefined));
const pictureUrl = computed(() => picture.value?.toDataURL());

async function copy(): Promise<void> {
  const refusal = picture.value ? shareText.pictureRefused : shareText.refused;
  const isCopied = await (picture.value ? copyPicture(picture.value) : copyText(text.value));
  outcome.value = isCopied ? shareText.copied : refusal;
}
</script>

<template>
  <ViewDialog :title="shareText.title">
    <section class="card stack">
      <ChoiceField
        v-model="form"
        :label="shareText.form"
        :choices="FORMS"
        :name-of="(name) => shareText.forms[name]"
      />
      <img v-if="pictureUrl" :src="pictureUrl" :alt="text" />
      <CopyBox v-else :label="shareText.text" :text />
      <div class="buttons">
        <button type="button" class="button primary" @click="copy">{{ shareText.copy }}</button>
        <a v-if="pictureUrl" class="button" :href="pictureUrl" :download="shareText.fileName">{{
          shareText.save
        }}</a>
      </div>
      <p role="status" class="note">{{ outcome }}</p>
    </section>
  </ViewDialog>
</template>

<style scoped>
img {
  width: 100%;
  border: 1px solid var(--line);
  border-radius: 10px;
}
</style>
