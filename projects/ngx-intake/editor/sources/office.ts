// Everything here is loaded only when a paste needs it.
export { officePictures, withImageTags } from './office-pictures';
export { tidyWord } from './word';
