<script setup lang="ts">
import { computed, nextTick, onMounted, reactive, useId, useTemplateRef, watch } from 'vue';
import { isExposed, isForbidden, parseAddress } from '@/lib/sync/webdav/address';
import { text } from '@/lib/text/catalogue';
import { useWebdav, type AccountForm } from '@/stores/sync/webdav';
import SwitchField from '../../common/SwitchField.vue';

const webdav = useWebdav();
const isFirefox = import.meta.env.BROWSER === 'firefox';
const id = useId();
const element = useTemplateRef('element');
const { folder = '', user = '', password = '' } = webdav.account ?? {};
const form = reactive<AccountForm>({
  address: folder,
  user,
  password,
  allowsPlainHttp: folder !== '' && isExposed(folder),
});

const exposedHost = computed(() => {
  const typed = parseAddress(form.address).folder;
  return typed && isExposed(typed) && !isForbidden(typed) ? new URL(typed).host : undefined;
});
// The go-ahead is for one server.
watch(exposedHost, () => (form.allowsPlainHttp = false));

onMounted(async () => {
  // The view first moves focus to the section.
  await nextTick();
  element.value?.scrollIntoView({ block: 'nearest' });
  element.value?.querySelector('input')?.focus();
});
</script>

<template>
  <form ref="element" class="stack" novalidate @submit.prevent="webdav.connect(form)">
    <div class="field">
      <label :for="`${id}-address`">{{ text.webdav.address }}</label>
      <input
        :id="`${id}-address`"
        v-model="form.address"
        name="address"
        class="input"
        type="url"
        autocomplete="url"
        autocapitalize="none"
        spellcheck="false"
        :aria-describedby="`${id}-address-note`"
      />
      <p :id="`${id}-address-note`" class="note">{{ text.webdav.addressNote }}</p>
    </div>
    <SwitchField v-if="exposedHost" v-model="form.allowsPlainHttp" v-bind="text.webdav.goAhead" />
    <label class="field">
      {{ text.webdav.user }}
      <input
        v-model="form.user"
        name="user"
        class="input"
        autocomplete="username"
        autocapitalize="none"
        spellcheck="false"
      />
    </label>
    <div class="field">
      <label :for="`${id}-password`">{{ text.webdav.password }}</label>
      <input
        :id="`${id}-password`"
        v-model="form.password"
        name="password"
        class="input"
        type="password"
        autocomplete="current-password"
        :aria-describedby="`${id}-password-note`"
      />
      <p :id="`${id}-password-note`" class="note">{{ text.webdav.passwordNote }}</p>
    </div>
    <p v-if="isFirefox" class="note">{{ text.webdav.firefoxPrompt }}</p>
    <p role="status" class="error">{{ webdav.error }}</p>
    <div class="buttons">
      <button type="submit" class="button primary">{{ text.webdav.connect }}</button>
      <button type="button" class="button" @click="webdav.cancel">{{ text.webdav.cancel }}</button>
    </div>
  </form>
</template>

<style scoped>
form {
  scroll-margin: 24px;
}

.note {
  font-weight: 400;
  overflow-wrap: anywhere;
}
</style>
