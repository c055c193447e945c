import { createOp } from 'ngx-intake/private/document';
import { insertBlockEmbed } from '../../editing/insertion';
import { playerAddressFor } from '../../editing/video-address';
import type { Panel, PanelContext } from './panel';

/** What a player needs. It may not navigate the page, send forms or show dialogs. */
const PERMISSIONS = 'allow-scripts allow-popups allow-presentation';

/** Builds the form that inserts a video, in a sandbox. */
export function videoForm({ label, labels, messages, settings, run }: PanelContext): Panel {
  const { videoHosts = [] } = settings;
  return {
    kind: 'form',
    label,
    fields: [
      { name: 'address', label: labels.videoAddress, value: '' },
      { name: 'title', label: labels.videoTitle, value: '' },
    ],
    actions: [],
    apply({ address, title }) {
      const player = playerAddressFor(address, videoHosts);
      if (!player) return messages.videoInvalid(['YouTube', 'Vimeo', ...videoHosts].join(', '));
      // With scripts and the app's own origin, a page could take its sandbox off.
      const isOwn = player.origin === location.origin;
      const video = createOp(
        { video: player.href },
        {
          height: '315',
          width: '560',
          title: title.trim() || player.hostname.replace(/^(www|player)\./, ''),
          sandbox: isOwn ? PERMISSIONS : `${PERMISSIONS} allow-same-origin`,
        },
      );
      return run((state) => insertBlockEmbed(state, video));
    },
  };
}
