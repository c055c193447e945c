import { playerAddressFor } from './video-address';

describe('the player for an address', () => {
  const id = 'aB3_-5678xY';
  const youTube = `https://www.youtube.com/embed/${id}`;
  const vimeo = 'https://player.vimeo.com/video/123';
  const players: Record<string, string | undefined> = {
    [`https://www.youtube.com/watch?list=a&v=${id}&autoplay=1`]: youTube,
    [` m.youtube.com/shorts/${id} `]: youTube,
    [`http://youtu.be/${id}?t=1m30s`]: `${youTube}?start=90`,
    [`<iframe width="5" src="${youTube}?si=a&amp;start=7"></iframe>`]: `${youTube}?start=7`,
    [`//www.youtube-nocookie.com/embed/${id}`]: `https://www.youtube-nocookie.com/embed/${id}`,
    'vimeo.com/123': vimeo,
    'https://vimeo.com/123/abc1#t=20': `${vimeo}?h=abc1#t=20s`,
    'https://vimeo.com/channels/picks/123': vimeo,
    [`${vimeo}?h=abc1`]: `${vimeo}?h=abc1`,
    'https://tv.example.org/p?a=1': 'https://tv.example.org/p?a=1',
    'a.videos.example/1': 'https://a.videos.example/1',
    'https://www.youtube.com/@channel': undefined,
    'https://vimeo.com/showcase/123': undefined,
    [`https://youtube.com.example.org/watch?v=${id}`]: undefined,
    'https://tv.example.org@example.net/': undefined,
    'https://other.tv.example.org/': undefined,
    'https://myvideos.example/': undefined,
    'javascript://tv.example.org/%0aa()': undefined,
    'a video': undefined,
    '': undefined,
  };
  for (const [typed, player] of Object.entries(players))
    it(`"${typed}" is ${player ?? 'refused'}`, () =>
      expect(playerAddressFor(typed, ['TV.example.org', '*.videos.example'])?.href).toBe(player));
});
