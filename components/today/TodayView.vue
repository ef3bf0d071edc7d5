<script setup lang="ts">
import { text } from '@/lib/text/catalogue';
import { useToday } from '@/stores/progress/today';
import ViewDialog from '../common/ViewDialog.vue';
import TodayList from './TodayList.vue';

const today = useToday();
</script>

<template>
  <ViewDialog :title="text.today.done(today.tally)" compact>
    <section class="card stack"><TodayList /></section>
    <p class="note">{{ text.today.note }}</p>
  </ViewDialog>
</template>
