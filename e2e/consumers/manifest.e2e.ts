// These need the package in dist/.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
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
