import { fileURLToPath } from 'node:url';
import { loadMap } from '../../../server/library/load-map.ts';
import type { Post } from '../../../shared/posts.ts';

export const TWO_BOXES_FOLDER = fileURLToPath(new URL('.', import.meta.url));

const { map, errors } = loadMap(TWO_BOXES_FOLDER);
if (!map) throw new Error(errors.map((error) => error.message).join('\n'));

export const twoBoxes = map;

export const WEST: Post = { kind: 'box', id: 'west' };
export const EAST: Post = { kind: 'box', id: 'east' };
export const FIRST_TRAIN: Post = { kind: 'train', id: '2A01' };
export const SECOND_TRAIN: Post = { kind: 'train', id: '2B02' };

export const signalIndex = (id: string) => map.layout.signals.findIndex((signal) => signal.id === id);
export const trackIndex = (id: string) => map.layout.tracks.findIndex((track) => track.id === id);
