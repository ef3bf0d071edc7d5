import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const above = (...layers) => ({
  regex: `^(@|\\.\\.(/\\.\\.)*)/(${layers.join('|')})(/|$)`,
  message: 'Imports point one way: entrypoints → components → composables → stores → lib.',
});
const noVue = { regex: '^(vue|pinia|@vueuse/.*)$', message: 'lib/ knows nothing of Vue.' };
const noTuples = {
  selector: "VariableDeclarator[id.type='ArrayPattern'] > ArrayExpression.init:not(:has(> SpreadElement))",
  message: 'Declare one name at a time.',
};

export default defineConfig(
  { ignores: ['.output', '.wxt', '.profiles', '.browsers', 'public'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: {
      'no-undef': 'off', // vue-tsc checks names.
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      'vue/no-bare-strings-in-template': 'error',
    },
  },
  {
    files: ['{entrypoints,components,composables,stores,lib,scripts,web}/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': ['error', noTuples],
    },
  },
  {
    files: ['tests/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: 'fc.assert gives a promise. Return or await it, or the test cannot fail.',
        },
      ],
    },
  },
  forbid(['components/**'], above('entrypoints', 'web'), {
    regex: '^(wxt/|@/lib/(storage|words)/)',
    allowTypeImports: true,
    message: 'Components reach storage and the browser through a store or a composable.',
  }),
  forbid(['composables/**'], above('entrypoints', 'web', 'components')),
  forbid(['stores/**'], above('entrypoints', 'web', 'components', 'composables')),
  forbid(['lib/**'], above('entrypoints', 'web', 'components', 'composables', 'stores'), noVue),
  forbid(['lib/game/**'], { regex: '^(?!\\./)', message: 'lib/game/ is pure and imports only itself.' }),
  forbid(['lib/stats/**'], {
    regex: '^(?!\\./|\\.\\./game/)',
    message: 'lib/stats/ is pure and imports only itself and lib/game/.',
  }),
  {
    files: ['lib/{game,stats}/**'],
    rules: {
      'no-restricted-globals': ['error', 'browser', 'chrome', 'window', 'document', 'navigator', 'fetch'],
      'no-restricted-syntax': [
        'error',
        noTuples,
        {
          selector:
            "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name='Date'][property.name='now'], MemberExpression[object.name='Math'][property.name='random']",
          message: 'Rules and statistics take the time and chance as arguments.',
        },
      ],
    },
  },
);
