export { IntakeMatInput } from './intake-mat-input';
