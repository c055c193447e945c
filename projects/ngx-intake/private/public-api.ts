// Shared by the other entry points. Not public API: anything here can change in any release.
export { injectAnnouncer } from './announcer';
export { injectSignalFormsBridge, type SignalFormsBridge } from './signal-forms-bridge';
