import type { DirEntry, Tree } from '@angular-devkit/schematics';

/** An Angular app, and where its build target is written. */
export interface App {
  readonly name: string;
  readonly file: string;
  readonly build: readonly string[];
}

/** A workspace's Angular apps, and the names of its other projects. */
export interface Projects {
  readonly apps: readonly App[];
  readonly others: readonly string[];
}

type Targets = Record<
  string,
  { readonly builder?: string; readonly executor?: string } | undefined
>;

interface Project {
  readonly name?: string;
  readonly projectType?: string;
  readonly architect?: Targets;
  readonly targets?: Targets;
}

/** The projects of `angular.json`, or of Nx's `project.json` files. */
export function projectsIn(tree: Tree): Projects {
  const found = { apps: [] as App[], others: [] as string[] };
  const add = (name: string, project: Project, file: string, path: string[]): void => {
    const key = project.architect ? 'architect' : 'targets';
    const build = project[key]?.['build'];
    // An Nx workspace also has servers and test suites for its apps.
    const isAngular = build && (build.builder ?? build.executor?.includes('angular'));
    if (project.projectType === 'application' && isAngular)
      found.apps.push({ name, file, build: [...path, key, 'build'] });
    else found.others.push(name);
  };
  // Nx makes up an angular.json for schematics, but the files of its projects are what it keeps.
  const nxFiles =
    tree.exists('nx.json') || !tree.exists('angular.json') ? projectFiles(tree.root) : [];
  for (const file of nxFiles) {
    const project = tree.readJson(file) as Project;
    add(project.name ?? file.split('/').at(-2)!, project, file, []);
  }
  if (!nxFiles.length && tree.exists('angular.json')) {
    const { projects = {} } = tree.readJson('angular.json') as {
      projects?: Record<string, Project>;
    };
    for (const [name, project] of Object.entries(projects))
      add(name, project, 'angular.json', ['projects', name]);
  }
  return found;
}

function projectFiles(folder: DirEntry): string[] {
  const own = folder.subfiles
    .filter((name) => name === 'project.json')
    .map((name) => folder.file(name)!.path);
  const inner = folder.subdirs.filter((name) => !/^(\.|(node_modules|dist|tmp)$)/.test(name));
  return [...own, ...inner.flatMap((name) => projectFiles(folder.dir(name)))];
}
