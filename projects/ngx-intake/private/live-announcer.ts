// A file of its own, so that importing it lazily brings this one class and not all of `a11y`.
export { LiveAnnouncer } from '@angular/cdk/a11y';
