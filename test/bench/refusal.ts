/** Reads one of the files that are past a limit, in a process of its own, and prints the seconds and megabytes. */

import { remakeMap } from '../../server/library/load-map.ts';
import { PAST_LIMITS } from '../server/plan/past-limits.ts';

const source = { id: 'refused', ...PAST_LIMITS[process.argv[2]][1]() };
const began = performance.now();

if (remakeMap(source).map) throw new Error('It was not refused.');

console.log(JSON.stringify([(performance.now() - began) / 1000, process.resourceUsage().maxRSS / 1024]));
