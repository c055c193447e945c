import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const forbid = (files, group, message, rest = {}) => ({
  files,
  ignores: ['**/*.spec.ts', '**/*.fixture.ts'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: [{ group, message, ...rest }] },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist', 'out-tsc', '.angular', 'tmp'] },
  {
    files: ['**/*.{js,mjs,cjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      ts.configs.recommended,
      ts.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['projects/**/*.ts', 'src/**/*.ts'],
    ignores: ['**/*.spec.ts', '**/*.fixture.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
    },
  },
  {
    files: ['**/*.spec.ts', '**/*.fixture.ts', 'e2e/**/*.ts'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  forbid(
    ['projects/ngx-intake/src/**/*.ts'],
    ['quill', 'ngx-quill', '**/editor/**'],
    'The field must work without the editor.',
  ),
  forbid(
    ['projects/ngx-intake/src/filters/**/*.ts'],
    ['@angular/*', '../input/*', 'quill', 'ngx-quill'],
    'Filters are pure.',
  ),
  forbid(
    ['projects/ngx-intake/editor/**/*.ts'],
    ['/quill', '/quill/*', 'parchment'],
    'Quill touches `document` when imported: take only its types.',
    { allowTypeImports: true },
  ),
  forbid(['src/**/*.ts'], ['**/projects/**'], 'Use the library by its package name.'),
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
