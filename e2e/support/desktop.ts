import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { requireProgram } from '../../scripts/programs.mjs';

export interface Desktop {
  readonly display: string;
  close(): void;
}

/** An X server of its own, so that tests running side by side do not share a clipboard. */
export async function startDesktop(): Promise<Desktop> {
  const server = spawn(
    requireProgram('xvfb'),
    ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp', '-noreset'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const [number] = await once(server.stdout, 'data');
  return { display: `:${String(number).trim()}`, close: () => void server.kill() };
}

/** Presses keys or moves the pointer on a display, as a person at it would. */
export function xdotool(display: string, commands: string): void {
  execFileSync(requireProgram('xdotool'), commands.split(' '), {
    env: { ...process.env, DISPLAY: display },
  });
}

/** A port on the loopback address that nothing listens on. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
