import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import { posix } from 'node:path';
import ts from 'typescript-eslint';

const restrict = (files, ...patterns) => ({
  files,
  ignores: ['**/*.spec.ts', '**/*.fixture.ts'],
  rules: {
    '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
  },
});

const forbid = (files, group, message) => restrict(files, { group, message });

const editor = 'projects/ngx-intake/editor';
const model = 'projects/ngx-intake/private/document';

/** The folders of each tree from the top down. A folder imports only from those after it. */
const layersByRoot = {
  [editor]: [
    'toolbar',
    'toolbar/buttons',
    'toolbar/panes',
    'toolbar/panels',
    'toolbar/handles',
    'clipboard',
    'clipboard/steps',
    'uploads',
    'quill',
    'quill/value',
    'quill/input',
    'quill/commands',
    'quill/patches',
    'quill/selection',
    'quill/blots',
    'quill/schema',
    'editing',
    'sources',
    'reporting',
    'value',
  ],
  [model]: ['audit', '.', 'read-html', 'write-html', 'conform', 'text', 'delta', 'model'],
};

const quillTypesOnly = {
  group: ['/quill', '/quill/*', 'parchment'],
  message: 'Quill touches `document` when imported: take only its types.',
  allowTypeImports: true,
};

function layerRules(root, layers) {
  return layers.map((layer, index) => {
    const pathTo = (target) => posix.relative(layer, target).replace(/^(?!\.)/, './');
    const allowed = [...layers.slice(index + 1).map((below) => `${pathTo(below)}/`), './'].map(
      (folder) => `${folder.replaceAll('.', '\\.')}[\\w-]+$`,
    );
    // `internals.ts` lies below all of quill/.
    if (layer.startsWith('quill/')) allowed.push('\\.\\./internals$');
    const upward = {
      regex: `^(?!${allowed.join('|')})(\\.|ngx-intake/editor${root === model ? '|ngx-intake' : ''})`,
      message: `${layer}/ imports only from the folders below it.`,
    };
    const pure = {
      regex: '^(@angular/|ngx-quill|quill|parchment|rxjs)',
      message: `${layer}/ is pure.`,
    };
    const isPure = root === model || index >= layers.indexOf('editing');
    const rules = restrict(
      [posix.join(root, layer, '*.ts')],
      upward,
      isPure ? pure : quillTypesOnly,
    );
    // The model's entry point exports from every folder, wherever it lies itself.
    return { ...rules, ignores: [...(rules.ignores ?? []), `${model}/public-api.ts`] };
  });
}

const internalParts =
  '/^(editor|scroll|selection|composition|emitter|uploader|theme|options|constructor)$/';
const isQuill = (path) =>
  `:matches([${path}.name='quill'], [${path}.property.name='quill'], [${path}.callee.property.name='quill'])`;

/** What only `quill/internals.ts` may do. */
const pastPublicApi = [
  `MemberExpression${isQuill('object')}[property.name=${internalParts}]`,
  `VariableDeclarator${isQuill('init')} Property[key.name=${internalParts}]`,
  `ObjectPattern[typeAnnotation.typeAnnotation.typeName.name='Quill'] > Property[key.name=${internalParts}]`,
  `MemberExpression${isQuill('object.object')}[object.property.name='history'][property.name!=/^(clear|cutoff|undo|redo)$/]`,
  "MemberExpression[object.name='QuillClass'][property.name='DEFAULTS']",
  'TSAsExpression > TSAsExpression.expression > TSUnknownKeyword',
].map((selector) => ({
  selector,
  message: "Go through quill/internals.ts for what is not Quill's public API.",
}));

const replacedMethod = {
  selector: 'AssignmentExpression[left.type="MemberExpression"][right.type=/Function/]',
  message: 'Replace a method with `replaceMethod` of quill/internals.ts.',
};

const outsideQuillFolder = {
  selector:
    'MemberExpression[property.name="domNode"], CallExpression[callee.name=/^(internalsOf|scrollOf|moduleOf|replaceMethod)$/]',
  message: "Code that uses Quill's internals lives in quill/.",
};

const hiddenImport = {
  selector: 'TSImportType, ImportExpression[source.value=/^(?!(\\.\\.\\W)+sources\\W|\\.\\W\\w)/]',
  message: 'Such an import would get past the rules on the direction of imports.',
};

const forbidSyntax = (files, ignores, ...selectors) => ({
  files,
  ignores: [...ignores, '**/*.spec.ts', '**/*.fixture.ts'],
  rules: { 'no-restricted-syntax': ['error', ...selectors] },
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
  restrict([`${editor}/*.ts`], quillTypesOnly),
  Object.entries(layersByRoot).map((tree) => layerRules(...tree)),
  restrict([`${editor}/quill/internals.ts`], quillTypesOnly, {
    regex: '^\\.',
    message: 'internals.ts imports nothing of the editor.',
  }),
  forbidSyntax(
    [`${editor}/**/*.ts`, `${model}/**/*.ts`],
    [`${editor}/quill/**`],
    ...pastPublicApi,
    outsideQuillFolder,
    hiddenImport,
  ),
  forbidSyntax(
    [`${editor}/quill/**/*.ts`],
    ['**/internals.ts'],
    ...pastPublicApi,
    replacedMethod,
    hiddenImport,
  ),
  forbid(['src/**/*.ts'], ['**/projects/**'], 'Use the library by its package name.'),
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
