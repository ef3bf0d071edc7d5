<script setup lang="ts">
import { useActions } from '@/composables/play/actions';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import ViewDialog from '../common/ViewDialog.vue';

const actions = useActions();
const views = useViews();
</script>

<template>
  <ViewDialog :title="text.giveUp.title" role="alertdialog" aria-describedby="question" compact>
    <p id="question">{{ text.giveUp.body }}</p>
    <div class="buttons">
      <button type="button" class="button" autofocus @click="views.close">{{ text.giveUp.cancel }}</button>
      <button type="button" class="button primary" data-action="give-up" @click="actions.giveUp">
        {{ text.giveUp.confirm }}
      </button>
    </div>
  </ViewDialog>
</template>
