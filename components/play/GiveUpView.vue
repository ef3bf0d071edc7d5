<script setup lang="ts">
import { giveUpText } from '@/lib/strings/play';
import { useActions } from '@/stores/actions';
import { useViews } from '@/stores/views';
import ViewDialog from '../common/ViewDialog.vue';

const [actions, views] = [useActions(), useViews()];
</script>

<template>
  <ViewDialog :title="giveUpText.title" compact>
    <p>{{ giveUpText.body }}</p>
    <div class="buttons">
      <button type="button" class="button" autofocus @click="views.close">{{ giveUpText.cancel }}</button>
      <button type="button" class="button primary" data-action="give-up" @click="actions.giveUp">
        {{ giveUpText.confirm }}
      </button>
    </div>
  </ViewDialog>
</template>
