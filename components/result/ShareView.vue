<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { useWholeDay } from '@/composables/play/whole-day';
import { copyPicture, copyText } from '@/lib/browser/clipboard';
import { hasShareSheet, openShareSheet } from '@/lib/browser/share-sheet';
import { isClassic } from '@/lib/game/rules';
import { resultAsSquares } from '@/lib/share/forms';
import { resultInWords } from '@/lib/share/in-words';
import { pngOf, resultAsPicture } from '@/lib/share/picture';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import ChoiceField from '../common/ChoiceField.vue';
import CopyBox from '../common/CopyBox.vue';
import ViewDialog from '../common/ViewDialog.vue';

type Form = keyof typeof text.share.forms;

const day = useWholeDay();
const { subject } = useViews();
// The game is fixed on opening: midnight or another page may change the board behind the view.
const { current, mode } = useGame();
const game = subject === 'day' ? undefined : current;

const OF_GAME: Form[] = isClassic(mode) ? ['grid', 'words', 'picture'] : ['grid'];
const forms: Form[] = [...(game ? OF_GAME : []), ...(day.isComplete ? (['day'] as const) : [])];
const form = ref(forms[0] ?? 'grid');
const outcome = ref(subject === 'refused' ? text.common.copyRefused : '');
watch(form, () => (outcome.value = ''));

const written = computed(() => {
  if (form.value === 'day') return day.written.value;
  return game ? (form.value === 'grid' ? resultAsSquares : resultInWords)(game) : '';
});
const picture = computed(() => (game && form.value === 'picture' ? resultAsPicture(game) : undefined));
const pictureUrl = computed(() => picture.value?.toDataURL());

async function copy(): Promise<void> {
  const refusal = picture.value ? text.share.pictureRefused : text.common.copyRefused;
  const isCopied = await (picture.value ? copyPicture(pngOf(picture.value)) : copyText(written.value));
  outcome.value = isCopied ? text.common.copied : refusal;
}

const PICTURE_NAME = 'wordish.png';

async function share(): Promise<void> {
  const png = picture.value && (await pngOf(picture.value));
  const data = png ? { files: [new File([png], PICTURE_NAME, { type: png.type })] } : { text: written.value };
  if (!(await openShareSheet(data))) await copy();
}
</script>

<template>
  <ViewDialog v-if="day.isLoaded.value" :title="text.share.title">
    <section class="card stack">
      <ChoiceField
        v-if="forms.length > 1"
        v-model="form"
        :label="text.share.form"
        :choices="forms"
        :name-of="(name) => text.share.forms[name]"
      />
      <img v-if="pictureUrl" :src="pictureUrl" :alt="written" />
      <CopyBox v-else :label="text.share.text" :text="written" />
      <div class="buttons">
        <button v-if="hasShareSheet()" type="button" class="button primary" @click="share">
          {{ text.result.share }}
        </button>
        <button type="button" class="button" :class="{ primary: !hasShareSheet() }" @click="copy">
          {{ text.share.copy }}
        </button>
        <a v-if="pictureUrl" class="button" :href="pictureUrl" :download="PICTURE_NAME">{{
          text.share.save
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
