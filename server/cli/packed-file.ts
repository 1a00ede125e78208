export { openPacked } from '../workshop/packed-file.ts';
