<script setup lang="ts">
import { computed, nextTick, onMounted, useId, useTemplateRef, watch } from 'vue';
import { sendsPasswordInClear, isForbiddenByStores } from '@/lib/sync/backends/webdav/address';
import { folderOnServer } from '@/lib/sync/backends/webdav/server';
import { PROVIDER_NAMES, providerOf } from '@/lib/sync/backends/webdav/providers';
import { text } from '@/lib/text/catalogue';
import { useWebdav } from '@/stores/sync/webdav';
import SelectField from '../../common/SelectField.vue';
import SwitchField from '../../common/SwitchField.vue';

const webdav = useWebdav();
const isFirefox = import.meta.env.BROWSER === 'firefox';
const id = useId();
const element = useTemplateRef('element');
const isResumed = webdav.hasDraft;
const form = webdav.openDraft();
const provider = computed(() => providerOf(form.provider));

const exposedHost = computed(() => {
  const typed = folderOnServer(form).folder;
  return typed && sendsPasswordInClear(typed) && !isForbiddenByStores(typed)
    ? new URL(typed).host
    : undefined;
});
// Consent to plain http holds for one server only.
watch(exposedHost, () => (form.allowsPlainHttp = false));
// The stored password must not be sent to another provider without the player noticing.
watch(
  () => form.provider,
  () => form.password === webdav.account?.password && (form.password = ''),
);

onMounted(async () => {
  // A player who returns from another section keeps focus on that section's button.
  if (isResumed) return;
  // Settings moves focus to the section when it opens, so this must come after it.
  await nextTick();
  element.value?.scrollIntoView({ block: 'nearest' });
  element.value?.querySelector('select')?.focus();
});
</script>

<template>
  <form ref="element" class="stack" novalidate @submit.prevent="webdav.connect(form)">
    <SelectField
      v-model="form.provider"
      name="provider"
      :label="text.webdav.provider"
      :choices="PROVIDER_NAMES"
      :name-of="(name) => text.webdav.names[name]"
    />
    <div class="note">
      <p role="status">{{ text.webdav.how[form.provider] }}</p>
      <p v-if="provider.passwordLink" class="links">
        <a v-if="provider.signUpLink" :href="provider.signUpLink" target="_blank" rel="noreferrer">
          {{ text.webdav.signUp }}
        </a>
        <a :href="provider.passwordLink" target="_blank" rel="noreferrer">
          {{ text.webdav.passwordLink }}
        </a>
      </p>
    </div>
    <div v-if="!provider.root" class="field">
      <label :for="`${id}-address`">{{
        form.provider === 'other' ? text.webdav.address : text.webdav.server
      }}</label>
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
      <p :id="`${id}-address-note`" class="note">
        {{ form.provider === 'other' ? text.webdav.addressNote : text.webdav.serverNote }}
      </p>
    </div>
    <SwitchField v-if="exposedHost" v-model="form.allowsPlainHttp" v-bind="text.webdav.goAhead" />
    <label class="field">
      {{ text.webdav.users[provider.user] }}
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
      <label :for="`${id}-password`">{{ text.webdav.passwords[provider.password] }}</label>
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

.links {
  display: flex;
  flex-wrap: wrap;
  column-gap: 16px;
  font-weight: 600;

  & a {
    padding-block: 4px;
  }
}
</style>
