import { after, before, describe } from 'node:test';
import { Browser, engines, type Engine } from './browser';
import { serve, type Server, type ServerOptions } from './server';

export interface Session {
  readonly engine: Engine;
  browser: Browser;
  server: Server;
}

interface SuiteOptions extends ServerOptions {
  /** The built app to serve. */
  readonly folder: string;
  readonly path?: string;
  readonly only?: Engine[];
  readonly windowed?: boolean;
}

/** Describes the same tests once for each engine, with the app open in its browser. */
export function inEachEngine(
  name: string,
  options: SuiteOptions,
  tests: (session: Session) => void,
): void {
  for (const engine of engines.filter((each) => options.only?.includes(each) ?? true)) {
    describe(`${name} (${engine})`, () => {
      const session = { engine } as Session;
      before(async () => {
        session.server = await serve(options.folder, options);
        session.browser = await Browser.launch(engine, options);
        await session.browser.goto(session.server.url + (options.path ?? '/'));
      });
      after(async () => {
        session.server?.close();
        await session.browser?.close();
      });
      tests(session);
    });
  }
}
