import { resolve } from 'node:path';
import { defineConfig, type UserManifest } from 'wxt';
import { PINIA_FOR_PRODUCTION, WORKER_OPTIONS } from './scripts/bundling';
import { catalogueFiles, LOCALES_FOLDER, OUTPUT_FOLDER, writeCatalogues } from './scripts/catalogues';
import { firstFrame } from './scripts/first-frame';
import { iconComponents } from './scripts/icon-components';
import { withByteOrderMark } from './scripts/licence-files';
import { siteDefinition } from './scripts/site';

// Gives every unpacked Chrome build one id, which browser sync needs. It is a public key, not a secret.
const UNPACKED_KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA7cDbe6GMTK6L98TwoMFk8J0PaL66msXK2TtR4mXQnzer/jECOjbtZRJU4QMibisP2Hwk4WzS28T8eINvlL62AoEzyTvJf23pkzzjp5ihkI4jXqV5ajy1KgqVtcMaFwjGwOExA9XfIT3YAh/cdK0PC4GHdUJ78rqFVjmpyWgttdEFr4VlqsGw3pqf1NevswYVM2Yr5f6zc4/neyo7A6DtAMgpYFzSLIJhNaiVsy6MJ+DoMiZ/RTQuJBryEe9CpiQLe5LOVRqUNuRiL6/DwA9MJRKi5W3P12XxzGZPNK2a3RMJGMapiDA9kGrRC/RhFoC+CuwbktE6Lkj2OvdofZBOQQIDAQAB';

// The stores assign their own key and refuse a package that brings one.
const forStore = process.env.WORDISH_STORE === '1';

// Unpacked, both editions have one id and so share their data. Mozilla's store needs an id for each listing.
const GECKO_IDS = {
  main: '{5663cd7b-fb3b-40da-b6ac-7fc073d0fbd9}',
  popupOnlyListing: '{d113d343-62eb-4dc9-9366-0764b24df0ef}',
};

const firefoxFields = (isPopupOnly: boolean): UserManifest => ({
  browser_specific_settings: {
    gecko: {
      id: forStore && isPopupOnly ? GECKO_IDS.popupOnlyListing : GECKO_IDS.main,
      strict_min_version: '153.0',
      // WebDAV sends a login, games and settings, so connecting asks for consent along with the host.
      data_collection_permissions: {
        required: ['none'],
        optional: ['authenticationInfo', 'technicalAndInteraction'],
      },
    },
    gecko_android: { strict_min_version: '153.0' },
  },
  // Mozilla forbids storing anything from a private window, and every game is stored.
  incognito: 'not_allowed',
  // Otherwise the button is hidden in the extensions menu.
  action: { default_area: 'navbar' },
  // Firefox's default policy also turns http into https, which would cut off a plain WebDAV server.
  content_security_policy: { extension_pages: "script-src 'self'" },
});

const chromeFields: UserManifest = { minimum_chrome_version: '130', ...(!forStore && { key: UNPACKED_KEY }) };

export default defineConfig({
  modules: ['@wxt-dev/module-vue'],
  imports: false,
  alias: { '#catalogues': resolve(OUTPUT_FOLDER) },
  manifestVersion: 3,
  manifest: ({ browser, mode }) => ({
    name: '__MSG_name__',
    description: '__MSG_description__',
    default_locale: 'en',
    permissions: ['storage', 'unlimitedStorage', 'alarms', 'notifications'],
    // Bookmarks and top sites keep what the replaced new tab offered. Only Chrome has a permission for their icons.
    optional_permissions:
      mode === 'popup-only'
        ? ['downloads']
        : ['bookmarks', 'downloads', 'topSites', ...(browser === 'firefox' ? [] : ['favicon' as const])],
    // Asked for one host at a time, when the player connects a WebDAV server.
    optional_host_permissions: ['https://*/*', 'http://*/*'],
    // Chrome keeps Alt+Shift+W for its tab groups, and would assign nothing.
    commands: { _execute_action: { suggested_key: { default: 'Alt+Shift+D' } } },
    ...(browser === 'firefox' ? firefoxFields(mode === 'popup-only') : chromeFields),
  }),
  outDirTemplate: `${forStore ? 'store/' : ''}{{browser}}-mv3{{modeSuffix}}`,
  zip: {
    artifactTemplate: '{{name}}-{{version}}-{{browser}}{{modeSuffix}}.zip',
    sourcesTemplate: '{{name}}-{{version}}-sources.zip',
  },
  hooks: {
    'config:resolved': (wxt) => {
      // Despite `imports: false`, WXT would bundle its storage library for any variable named `storage`.
      Object.assign(wxt.config.imports, { autoImport: false });
      writeCatalogues();
    },
    'build:publicAssets': (wxt, files) => {
      const catalogues = catalogueFiles(wxt.config.mode === 'popup-only');
      files.splice(0, files.length, ...files.map(withByteOrderMark), ...catalogues);
    },
    'server:started': (_, { watcher }) => {
      watcher.on('change', (path) => {
        if (!path.startsWith(resolve(LOCALES_FOLDER))) return;
        writeCatalogues();
        // The folder that they are written to is not watched. Vite hears of it by the one event, and WXT by the other.
        const index = resolve(OUTPUT_FOLDER, 'index.ts');
        watcher.emit('change', index);
        watcher.emit('all', 'change', index);
      });
    },
    'build:manifestGenerated': (wxt, manifest) => {
      // The page itself stays: a reminder opens it in a tab when the popup is refused.
      if (wxt.config.mode === 'popup-only') delete manifest.chrome_url_overrides;
    },
  },
  vite: ({ browser, command }) => ({
    resolve: { alias: command === 'build' ? { pinia: PINIA_FOR_PRODUCTION } : undefined },
    plugins: [iconComponents(), command === 'build' && firstFrame(browser)],
    define: {
      __VUE_OPTIONS_API__: false,
      'import.meta.env.WXT_FOR_STORE': JSON.stringify(forStore ? 'yes' : ''),
      ...siteDefinition(),
    },
    worker: WORKER_OPTIONS,
    build: { target: ['chrome130', 'firefox153'], modulePreload: { polyfill: false } },
  }),
});
