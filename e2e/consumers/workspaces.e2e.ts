// `ng add` on trees that Angular's own schematics make. These need the package in dist/.
import { HostTree, type Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';

const runner = new SchematicTestRunner(
  'ngx-intake',
  resolve('dist/ngx-intake/schematics/collection.json'),
);
let log = '';
runner.logger.subscribe(({ message }) => (log += message));

const json = (tree: Tree, file: string): any => tree.readJson(file);
const edit = (tree: Tree, file: string, change: (content: any) => unknown) => {
  const content = json(tree, file);
  change(content);
  tree.overwrite(file, JSON.stringify(content, null, 2));
};
const packagesOf = (tree: Tree) =>
  ['@angular/cdk', 'ngx-quill', 'quill'].map(
    (name) => json(tree, 'package.json').dependencies[name],
  );
const packages = ['^21.2.0', '^30.0.0', '~2.0.3'];
const buildOf = (tree: Tree) => json(tree, 'angular.json').projects.shop.architect.build;

function add(tree: Tree, options = {}) {
  log = '';
  return runner.runSchematic('ng-add', options, tree);
}

async function workspaceWith(kind: 'application' | 'library'): Promise<Tree> {
  const angular = '@schematics/angular';
  const tree = await runner.runExternalSchematic(
    angular,
    'workspace',
    { name: 'work', version: '21.2.0', newProjectRoot: 'projects' },
    new HostTree(),
  );
  return runner.runExternalSchematic(angular, kind, { name: 'shop' }, tree);
}

/** The same app as Nx keeps it, beside a server and a copy in `node_modules`. */
async function nxWorkspace() {
  const tree = await workspaceWith('application');
  const { builder: executor, ...build } = buildOf(tree);
  const project = JSON.stringify(
    { name: 'shop', projectType: 'application', targets: { build: { executor, ...build } } },
    null,
    2,
  );
  tree.delete('angular.json');
  tree.create('nx.json', '{}');
  tree.create('apps/shop/project.json', `// The shop\n${project}`);
  tree.create('node_modules/shop/project.json', project);
  tree.create(
    'apps/api/project.json',
    JSON.stringify({
      projectType: 'application',
      targets: { build: { executor: '@nx/esbuild:esbuild' } },
    }),
  );
  return tree;
}

describe('ng add', () => {
  it("sets up the Angular app of an Nx workspace, and keeps its file's comments", async () => {
    const tree = await add(await nxWorkspace());
    assert.deepEqual(
      json(tree, 'apps/shop/project.json').targets.build.options.allowedCommonJsDependencies,
      ['quill-delta'],
    );
    assert.match(tree.readText('apps/shop/project.json'), /^\/\/ The shop/);
    assert.doesNotMatch(tree.readText('apps/api/project.json'), /quill/);
    assert.deepEqual(packagesOf(tree), packages);
    await assert.rejects(add(tree, { project: 'shpo' }), /no app named "shpo".*: shop\./);
  });

  for (const options of [{}, { project: 'shop' }]) {
    it(`adds the packages to a workspace of libraries, and says what an app needs, with ${JSON.stringify(options)}`, async () => {
      const given = await workspaceWith('library');
      const before = given.readText('angular.json');
      const tree = await add(given, options);
      assert.deepEqual([packagesOf(tree), tree.readText('angular.json')], [packages, before]);
      assert.match(log, /ngx-quill, quill, and "quill-delta"/);
    });
  }

  it('finds the Angular of a monorepo above the workspace, and writes no path into node_modules', async () => {
    const given = await workspaceWith('application');
    edit(given, 'package.json', ({ dependencies }) => (dependencies['@angular/core'] = 'catalog:'));
    const tree = await add(given);
    assert.deepEqual(packagesOf(tree), packages);
    assert.doesNotMatch(JSON.stringify(buildOf(tree)), /node_modules/);
  });

  it('names the packages where the only package.json is above the workspace', async () => {
    const given = await workspaceWith('application');
    given.delete('package.json');
    assert.deepEqual(buildOf(await add(given)).options.allowedCommonJsDependencies, [
      'quill-delta',
    ]);
    assert.match(log, /ngx-quill@\^30/);
  });

  it("leaves an app's style sheets alone, and adds to each list of its own", async () => {
    const given = await workspaceWith('application');
    const styles = [{ input: 'node_modules/quill/dist/quill.snow.css', inject: false }];
    edit(given, 'angular.json', ({ projects }) => {
      const { options, configurations } = projects.shop.architect.build;
      options.styles = styles;
      configurations.production.allowedCommonJsDependencies = ['other'];
    });
    const { options, configurations } = buildOf(await add(given));
    assert.deepEqual(
      [options.styles, configurations.production.allowedCommonJsDependencies],
      [styles, ['other', 'quill-delta']],
    );
  });

  async function workspaceWithQuill(range: string, list = 'dependencies') {
    const tree = await workspaceWith('application');
    edit(tree, 'package.json', (manifest) => (manifest[list].quill = range));
    return tree;
  }

  for (const [listed, expected] of [
    ['^2.0.0', '~2.0.3'],
    ['^2.0.5', '~2.0.5'],
    ['2.0.2', '~2.0.3'],
    ['^1.3.7', '~2.0.3'],
    ['^2.1.0', '~2.0.3'],
    ['latest', '~2.0.3'],
  ]) {
    it(`changes an app's quill from ${listed} to ${expected}, and says so`, async () => {
      const tree = await add(await workspaceWithQuill(listed));
      assert.equal(json(tree, 'package.json').dependencies.quill, expected);
      assert.ok(log.includes(`"${listed}" will be replaced with "${expected}"`), log);
    });
  }

  for (const listed of ['2.0.3', '~2.0.3', '~2.0.10']) {
    it(`keeps an app's quill at ${listed}`, async () => {
      const tree = await add(await workspaceWithQuill(listed));
      assert.equal(json(tree, 'package.json').dependencies.quill, listed);
      assert.doesNotMatch(log, /quill/);
    });
  }

  it('narrows a quill in devDependencies where it is', async () => {
    const tree = await add(await workspaceWithQuill('^2.0.0', 'devDependencies'));
    const { dependencies, devDependencies } = json(tree, 'package.json');
    assert.deepEqual([dependencies.quill, devDependencies.quill], [undefined, '~2.0.3']);
  });

  it('keeps a quill whose version is set elsewhere, and says which one it must be', async () => {
    const tree = await add(await workspaceWithQuill('catalog:'));
    assert.equal(json(tree, 'package.json').dependencies.quill, 'catalog:');
    assert.match(log, /needs quill ~2\.0\.3.*"catalog:"/);
  });

  it("leaves an app's quill alone without the editor", async () => {
    const tree = await add(await workspaceWithQuill('^2.0.0'), { editor: false });
    assert.equal(json(tree, 'package.json').dependencies.quill, '^2.0.0');
  });

  it('refuses an Angular that is too old', async () => {
    const given = await workspaceWith('application');
    edit(given, 'package.json', ({ dependencies }) => (dependencies['@angular/core'] = '^19.0.0'));
    await assert.rejects(add(given), /needs Angular 21.2 or 22, but this workspace has \^19/);
  });
});
