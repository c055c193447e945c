import BlotFormatter from '@enzedonline/quill-blot-formatter2';
import Quill from 'quill';
import { Mention, MentionBlot } from 'quill-mention';

Quill.register({
  'blots/mention': MentionBlot,
  'modules/mention': Mention,
  'modules/blotFormatter2': BlotFormatter,
});
