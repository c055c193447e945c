import type { IntakeLanguage } from './language';

/** English, to switch back to. Its words are built in. */
export const en: IntakeLanguage = { locale: 'en', words: () => ({}) };
