import { test } from 'vitest';
import { expectToOutlive } from '../server/store/killing.ts';

test('a game outlives 20 kills of its server', () => expectToOutlive(20));
