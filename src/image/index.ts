// The library as it was checked when rsi was built. A run decodes only the rows that it asks for.
export { appendixOf, openImage } from './read';
export { writeImage } from './write';
