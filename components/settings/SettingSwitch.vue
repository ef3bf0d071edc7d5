<script setup lang="ts">
import type { Settings } from '@/lib/storage/settings';
import { useSettings } from '@/stores/settings/settings';
import SwitchField from '../common/SwitchField.vue';

type Flag = { [Name in keyof Settings]: Settings[Name] extends boolean ? Name : never }[keyof Settings];

defineProps<{ name: Flag; label: string; note?: string }>();
const settings = useSettings();
</script>

<template>
  <SwitchField
    :label
    :note
    :model-value="settings.values[name]"
    @update:model-value="settings.change({ [name]: $event })"
  />
</template>
