/**
 * Returns the address of the player for what was typed: the address of a video on YouTube or Vimeo,
 * that of a player on one of `hosts`, or the embed code of either. Returns `undefined` for anything else.
 */
export function playerAddressFor(typed: string, hosts: readonly string[] = []): URL | undefined {
  const given =
    /<iframe[^>]*\ssrc=["']([^"']+)/i.exec(typed)?.[1].replaceAll('&amp;', '&') ?? typed.trim();
  let url: URL;
  try {
    url = new URL(/^https?:/i.test(given) ? given : `https://${given.replace(/^\/\//, '')}`);
  } catch {
    return undefined;
  }
  if (url.username || url.password || /\s/.test(given)) return undefined;
  const isAllowed = (host: string): boolean =>
    host.startsWith('*.')
      ? url.hostname.endsWith(host.slice(1))
      : host === url.host || host === url.hostname;
  return (
    youTubePlayer(url) ??
    vimeoPlayer(url) ??
    (hosts.some((host) => isAllowed(host.toLowerCase())) ? url : undefined)
  );
}

function youTubePlayer(url: URL): URL | undefined {
  const site = /^(?:(?:www|m|music)\.)?(youtube\.com|youtube-nocookie\.com|youtu\.be)$/.exec(
    url.host,
  )?.[1];
  const { pathname: path, searchParams } = url;
  const id =
    site === 'youtu.be'
      ? path.split('/')[1]
      : (/^\/(?:embed|shorts|live|v)\/([^/]+)/.exec(path)?.[1] ??
        (/^\/watch\/?$/.test(path) && searchParams.get('v')));
  if (!site || !id || !/^[\w-]{11}$/.test(id)) return undefined;
  const player = new URL(`https://www.${site === 'youtu.be' ? 'youtube.com' : site}/embed/${id}`);
  // The id of a playlist's player is this word.
  if (id === 'videoseries') player.searchParams.set('list', searchParams.get('list') ?? '');
  const start = startOf(url);
  if (start) player.searchParams.set('start', `${start}`);
  return player;
}

function vimeoPlayer(url: URL): URL | undefined {
  if (!/^((www|player)\.)?vimeo\.com$/.test(url.host)) return undefined;
  const [, id, key = url.searchParams.get('h')] =
    /^(?:\/channels\/[^/]+|.*\/videos?)?\/(\d+)(?:\/([\da-f]+))?\/?$/.exec(url.pathname) ?? [];
  if (!id) return undefined;
  const player = new URL(`https://player.vimeo.com/video/${id}`);
  // An unlisted video plays only with its key.
  if (key) player.searchParams.set('h', key);
  if (startOf(url)) player.hash = `t=${startOf(url)}s`;
  return player;
}

/** The second at which an address starts its video, given as `90` or as `1m30s`. */
function startOf({ searchParams, hash }: URL): number {
  const time = searchParams.get('t') ?? searchParams.get('start') ?? hash.replace('#t=', '');
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time) ?? [];
  return (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
}
