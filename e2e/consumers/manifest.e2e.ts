// These need the package in dist/.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const folder = 'dist/ngx-intake';
const [packed, root] = [`${folder}/package.json`, 'package.json'].map((file) =>
  JSON.parse(readFileSync(file, 'utf8')),
);

describe('the manifest', () => {
  it('declares just the packages that the code and its types import', () => {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
      /\.(m?js|d\.ts)$/.test(file),
    );
    const imported = files
      .flatMap(
        (file) =>
          ts.preProcessFile(readFileSync(`${folder}/${file}`, 'utf8'), true, true).importedFiles,
      )
      .map(({ fileName }) => /^(@[^/]+\/)?[^/]+/.exec(fileName)![0])
      .filter((name) => !/^(\.|node:|ngx-intake$)/.test(name));
    // Angular's packager asks for tslib, whether the output needs it or not.
    assert.deepEqual(
      [...new Set([...imported, 'tslib'])].sort(),
      Object.keys({ ...packed.dependencies, ...packed.peerDependencies }).sort(),
    );
  });

  it('is the same for an install from a git URL', () => {
    for (const key of ['dependencies', 'peerDependencies', 'peerDependenciesMeta'])
      assert.deepEqual(root[key], packed[key]);
    assert.deepEqual(Object.keys(root.exports).sort(), Object.keys(packed.exports).sort());
    const targets = Object.values<any>(root.exports).flatMap((target) =>
      typeof target === 'string' ? target : Object.values<string>(target),
    );
    assert.deepEqual(
      targets.filter((file) => !existsSync(file)),
      [],
    );
  });
});

describe('the document model', () => {
  const model = 'ngx-intake/private/document';

  /** What a file of the package loads at once, through its own chunks too. */
  const staticImportsOf = (file: string): string[] => {
    const code = readFileSync(`${folder}/fesm2022/${file}`, 'utf8');
    return ts
      .createSourceFile(file, code, ts.ScriptTarget.Latest)
      .statements.flatMap((each) =>
        (ts.isImportDeclaration(each) || ts.isExportDeclaration(each)) && each.moduleSpecifier
          ? (each.moduleSpecifier as ts.StringLiteral).text
          : [],
      )
      .flatMap((name) => (name.startsWith('.') ? staticImportsOf(name) : name));
  };

  it("stays out of an app's start-up, with Quill and DOMPurify", () => {
    const imports = staticImportsOf('ngx-intake-editor.mjs');
    assert.deepEqual(
      ['ngx-quill', model, 'quill', 'dompurify'].filter((name) => imports.includes(name)),
      ['ngx-quill'],
    );
  });

  it('turns a stored delta into its HTML in plain Node, with no Quill and no Angular', async () => {
    assert.deepEqual(staticImportsOf('ngx-intake-private-document.mjs'), ['dompurify']);
    const { conformToSchema, decodePaths, serializeLines, standardSchema, toLines } = await import(
      pathToFileURL(`${folder}/fesm2022/ngx-intake-private-document.mjs`).href
    );
    const samples = readFileSync('projects/ngx-intake/editor/fixtures/format-2.json', 'utf8');
    for (const { html, delta, valueStyle } of Object.values<any>(JSON.parse(samples))) {
      const { ops } = conformToSchema(delta.ops, standardSchema);
      const lines = decodePaths(toLines(ops, standardSchema.isBlockEmbed));
      assert.equal(serializeLines(lines, { schema: standardSchema, inline: !!valueStyle }), html);
    }
  });
});
