import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const restrict = (files, ...patterns) => ({
  files,
  ignores: ['**/*.spec.ts', '**/*.fixture.ts'],
  rules: {
    '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
  },
});

const forbid = (files, group, message) => restrict(files, { group, message });

/** The editor's folders from the top down. Each imports only from those after it. */
const layers = [
  'toolbar',
  'clipboard',
  'clipboard/steps',
  'uploads',
  'quill',
  'editing',
  'sources',
  'document',
];
const editor = 'projects/ngx-intake/editor';

const quillTypesOnly = {
  group: ['/quill', '/quill/*', 'parchment'],
  message: 'Quill touches `document` when imported: take only its types.',
  allowTypeImports: true,
};

function layerRules(layer, index) {
  const below = layers.slice(index + 1).filter((name) => !name.includes('/'));
  const up = '\\.\\./'.repeat(layer.split('/').length);
  const allowed = below.map((name) => `${up}${name}/`).join('|') || '$';
  const upward = {
    regex: `^(?!${allowed})(\\.\\./|ngx-intake/editor)`,
    message: `${layer}/ imports only from the folders below it.`,
  };
  const pure = {
    regex: '^(@angular/|ngx-quill|quill|parchment|rxjs)',
    message: `${layer}/ is pure.`,
  };
  const isPure = index > layers.indexOf('quill');
  return restrict([`${editor}/${layer}/**/*.ts`], upward, isPure ? pure : quillTypesOnly);
}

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
  restrict([`${editor}/*.ts`], quillTypesOnly),
  layers.map(layerRules),
  {
    files: [`${editor}/**/*.ts`],
    ignores: [`${editor}/quill/**`, '**/*.spec.ts', '**/*.fixture.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[property.name=/^(scroll|selection|composition|emitter|ignoreChange|domNode)$/]',
          message: "What goes past Quill's public API lives in quill/.",
        },
        {
          selector:
            'TSImportType, ImportExpression[source.value=/^(?!(\\.\\.\\W)+sources\\W|\\.\\W\\w)/]',
          message: 'Such an import would get past the rules on the direction of imports.',
        },
      ],
    },
  },
  forbid(['src/**/*.ts'], ['**/projects/**'], 'Use the library by its package name.'),
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
