import { chain, SchematicsException, type Rule, type Tree } from '@angular-devkit/schematics';
import {
  addDependency,
  updateWorkspace,
  type ProjectDefinition,
  type TargetDefinition,
  type WorkspaceDefinition,
} from '@schematics/angular/utility';

interface Options {
  readonly project?: string;
  /** On a first run the CLI has not seen the schema, and passes `--editor=false` on as text. */
  readonly editor?: boolean | string;
}

/** Each major version of ngx-quill is for one of Angular. */
const ngxQuillByAngular: Record<string, string> = { 21: '^30.0.0', 22: '^31.0.0' };

/** Adds the packages that the library needs, and for the editor its styles and build settings. */
export function ngAdd({ project, editor = true }: Options): Rule {
  return (tree) => {
    const angular = angularMajor(tree);
    const add = (name: string, range: string): Rule =>
      listedRange(tree, name) ? () => tree : addDependency(name, range);
    const cdk = add('@angular/cdk', angular === '21' ? '^21.2.0' : `^${angular}.0.0`);
    if (String(editor) === 'false') return cdk;
    const configure = updateWorkspace((workspace) =>
      configureEditor(chooseApp(workspace, project)),
    );
    return chain([
      configure,
      cdk,
      add('ngx-quill', ngxQuillByAngular[angular]),
      add('quill', '^2.0.3'),
    ]);
  };
}

function listedRange(tree: Tree, name: string): string | undefined {
  const { dependencies, devDependencies } = tree.readJson('package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  return dependencies?.[name] ?? devDependencies?.[name];
}

function angularMajor(tree: Tree): string {
  // The listed range may be a tag, or a name in a catalogue.
  const installed = 'node_modules/@angular/core/package.json';
  const version = tree.exists(installed)
    ? (tree.readJson(installed) as { version: string }).version
    : listedRange(tree, '@angular/core');
  const major = /\d+/.exec(version ?? '')?.[0] ?? '';
  if (major in ngxQuillByAngular) return major;
  throw new SchematicsException(
    `ngx-intake needs Angular 21.2 or 22, but this workspace has ${version ?? 'none'}.`,
  );
}

function chooseApp({ projects }: WorkspaceDefinition, name?: string): ProjectDefinition {
  const apps = [...projects].filter(
    ([, { extensions }]) => extensions['projectType'] === 'application',
  );
  const chosen = name ? apps.filter(([each]) => each === name) : apps;
  if (chosen.length === 1) return chosen[0][1];
  const names = apps.map(([each]) => each).join(', ') || 'there is none';
  throw new SchematicsException(
    `${name ? `There is no app named "${name}". ` : ''}Name one with --project: ${names}.`,
  );
}

function configureEditor({ targets }: ProjectDefinition): void {
  const build = targets.get('build');
  const test = targets.get('test');
  if (!build) throw new SchematicsException('The app has no build target to add the styles to.');
  // The `unit-test` builder takes its styles from the build, and refuses any of its own.
  for (const target of test?.builder.endsWith(':karma') ? [build, test] : [build]) {
    addToList(
      target,
      'styles',
      'node_modules/quill/dist/quill.snow.css',
      /quill\.(snow|core|bubble)\.css/,
    );
  }
  addToList(build, 'allowedCommonJsDependencies', 'quill-delta', /"quill-delta"/);
}

/** Puts `entry` first, so that the app's own styles win. A configuration's list replaces the default one. */
function addToList(target: TargetDefinition, key: string, entry: string, present: RegExp): void {
  target.options ??= {};
  const overrides = Object.values(target.configurations ?? {}).filter((options) => options?.[key]);
  for (const options of [target.options, ...overrides]) {
    const list = [...((options![key] ?? []) as string[])];
    if (!present.test(JSON.stringify(list))) options![key] = [entry, ...list];
  }
}
