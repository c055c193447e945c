import {
  chain,
  noop,
  SchematicsException,
  type Rule,
  type SchematicContext,
  type Tree,
} from '@angular-devkit/schematics';
import { addDependency, DependencyType } from '@schematics/angular/utility';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { readFileSync } from 'node:fs';
import { projectsIn, type App, type Projects } from './projects';

interface Options {
  readonly project?: string;
  /** On a first run the CLI has not seen the schema, and passes `--editor=false` on as text. */
  readonly editor?: boolean | string;
}

/** Each major version of ngx-quill is for one of Angular. */
const ngxQuillByAngular: Record<string, string> = { 21: '^30.0.0', 22: '^31.0.0' };

/** The editor uses internals of Quill, which a minor release may change. */
const quillRange = '~2.0.3';

const allowance = 'allowedCommonJsDependencies';

/** Adds the packages that the library needs, and for the editor one build setting. It brings its own styles. */
export function ngAdd({ project, editor = true }: Options): Rule {
  return (tree, { logger }) => {
    const angular = angularMajor(tree);
    const hasEditor = String(editor) !== 'false';
    const packages = Object.entries({
      '@angular/cdk': angular === '21' ? '^21.2.0' : `^${angular}.0.0`,
      ...(hasEditor && { 'ngx-quill': ngxQuillByAngular[angular], quill: quillRange }),
    });
    const app = hasEditor ? chooseApp(projectsIn(tree), project) : undefined;
    if (app) allowQuillDelta(tree, app);
    else if (hasEditor)
      logger.info(
        `There is no app to set up here. An app that uses the editor needs ngx-intake, ${packages.map(([name]) => name).join(', ')}, ` +
          `and "quill-delta" in the ${allowance} of its build. Only a plain quill-editor needs a style sheet.`,
      );
    if (tree.exists('package.json'))
      return chain(
        packages.map(([name, range]) => {
          if (!listedRange(tree, name)) return addDependency(name, range);
          return name === 'quill' ? narrowQuill : noop();
        }),
      );
    logger.warn(
      `This workspace has no package.json. Add to the one above it: ${packages.map((each) => each.join('@')).join(' ')}`,
    );
    return noop();
  };
}

/** Keeps an app that already lists Quill on the versions that the editor supports. */
function narrowQuill(tree: Tree, { logger }: SchematicContext): Rule {
  const listed = listedRange(tree, 'quill')!;
  // An exact version or a tilde range, from 2.0.3 up, is narrow enough already.
  if (Number(/^[~=]?2\.0\.(\d+)$/.exec(listed)?.[1]) >= 3) return noop();
  // A catalogue, an alias, a path or a repository has its version elsewhere, and may be a fork.
  if (/[:/]/.test(listed)) {
    logger.warn(
      `The editor needs quill ${quillRange}. Make sure that "${listed}" gives such a version, and not 2.1 or later.`,
    );
    return noop();
  }
  // A caret range keeps its lowest patch, which the app may need for a fix.
  const patch = Number(/^\^2\.0\.(\d+)$/.exec(listed)?.[1]);
  const { dependencies } = tree.readJson('package.json') as { dependencies?: object };
  const type =
    dependencies && 'quill' in dependencies ? DependencyType.Default : DependencyType.Dev;
  // `addDependency` tells the user which range it replaces.
  return addDependency('quill', patch > 3 ? `~2.0.${patch}` : quillRange, { type });
}

function listedRange(tree: Tree, name: string): string | undefined {
  if (!tree.exists('package.json')) return undefined;
  const { dependencies, devDependencies } = tree.readJson('package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  return dependencies?.[name] ?? devDependencies?.[name];
}

function angularMajor(tree: Tree): string {
  const manifest = '@angular/core/package.json';
  const listed = listedRange(tree, '@angular/core');
  // The listed range may be a tag, or a name in a catalogue.
  const version = tree.exists(`node_modules/${manifest}`)
    ? (tree.readJson(`node_modules/${manifest}`) as { version: string }).version
    : /^\W*\d/.test(listed ?? '')
      ? listed
      : versionBesideUs(manifest);
  const major = /\d+/.exec(version ?? '')?.[0] ?? '';
  if (major in ngxQuillByAngular) return major;
  throw new SchematicsException(
    `ngx-intake needs Angular 21.2 or 22, but this workspace has ${version ?? 'none'}.`,
  );
}

/** A tree cannot look above its root, where a monorepo has its `node_modules`. */
function versionBesideUs(manifest: string): string | undefined {
  try {
    return JSON.parse(readFileSync(require.resolve(manifest), 'utf8')).version;
  } catch {
    return undefined;
  }
}

function chooseApp({ apps, others }: Projects, name?: string): App | undefined {
  const chosen = name ? apps.filter((app) => app.name === name) : apps;
  if (chosen.length === 1) return chosen[0];
  if (name ? others.includes(name) : !apps.length) return undefined;
  const names = apps.map((app) => app.name).join(', ') || 'there is none';
  throw new SchematicsException(
    `${name ? `There is no app named "${name}". ` : ''}Name one with --project: ${names}.`,
  );
}

/** Without it the build warns. A configuration's list replaces the default one. */
function allowQuillDelta(tree: Tree, { file, build }: App): void {
  const json = new JSONFile(tree, file);
  const configurations = Object.keys(json.get([...build, 'configurations']) ?? {})
    .map((name) => [...build, 'configurations', name, allowance])
    .filter((path) => json.get(path));
  for (const path of [[...build, 'options', allowance], ...configurations]) {
    const list = (json.get(path) ?? []) as string[];
    if (!list.includes('quill-delta')) json.modify(path, [...list, 'quill-delta'], false);
  }
}
