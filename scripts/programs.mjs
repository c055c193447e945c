// Finds the browsers and desktop tools that the tests drive, and installs Debian's where it may.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isRoot = process.getuid?.() === 0;

const programs = {
  chromium: {
    setting: 'CHROME_BIN',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    debian: ['chromium'],
  },
  firefox: {
    setting: 'FIREFOX_BIN',
    names: ['firefox-esr', 'firefox'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    debian: ['firefox-esr'],
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_BIN',
    names: ['WebKitWebDriver'],
    debian: ['webkit2gtk-driver'],
  },
  xvfb: { setting: 'XVFB_BIN', names: ['Xvfb'], debian: ['xvfb', 'xauth'] },
  xdotool: { setting: 'XDOTOOL_BIN', names: ['xdotool'], debian: ['xdotool'] },
  xclip: { setting: 'XCLIP_BIN', names: ['xclip'], debian: ['xclip'] },
};

/** Flags that keep Chromium on this computer: no name but the loopback's resolves. */
export const chromiumFlags = [
  ...(isRoot ? ['--no-sandbox'] : []),
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

function find({ setting, names, places = [] }) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env[setting], ...onPath, ...places].find((path) => path && existsSync(path));
}

function installFromDebian(packages) {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-y', '-qq', ...packages], options);
}

/** The path of one of `programs`. Ends the process with one line of advice if there is none. */
export function requireProgram(name) {
  const program = programs[name];
  if (!find(program) && isRoot && existsSync('/etc/debian_version'))
    installFromDebian(program.debian);
  const path = find(program);
  if (path) return path;
  console.error(
    `Install ${name} (on Debian: sudo apt-get install ${program.debian.join(' ')}), or set ${program.setting} to its path.`,
  );
  process.exit(1);
}
