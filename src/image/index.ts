// The library as it was checked when rsi was built. A run decodes only the rows that it asks for.
export { appendixOf, openImage, type ImageOptions } from './read';
export { writeImage, type ImageParts } from './write';
