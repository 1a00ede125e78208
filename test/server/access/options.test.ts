import { Command } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import { accessOptions, checkedAccess } from '../../../server/cli/access-options.ts';

function parse(...args: string[]) {
  const command = new Command().exitOverride().configureOutput({ writeErr() {} });

  for (const option of accessOptions()) command.addOption(option);

  return checkedAccess(command.parse(args, { from: 'user' }).opts(), command);
}

afterEach(() => void vi.unstubAllEnvs());

test('each may be repeated, listed with commas, or set in the environment', () => {
  vi.stubEnv('LINECLEAR_OPERATOR_KEY', 'long-enough');
  vi.stubEnv('LINECLEAR_TRUST_PROXY', 'loopback, 10.0.0.0/8,::1');

  expect(
    parse(
      '--limit',
      'games=5,players=3',
      '--limit',
      'games=7',
      '--origin',
      'HTTPS://Trains.Example.org:443/',
    ),
  ).toEqual({
    operatorKey: 'long-enough',
    trustProxy: ['loopback', '10.0.0.0/8', '::1'],
    origins: ['https://trains.example.org'],
    limits: { games: 7, players: 3 },
  });
});

test.each([
  ['--limit', 'gmaes=5', 'The limits are games,'],
  ['--limit', 'constructor=5', 'The limits are'],
  ['--limit', 'games=0', 'as in games=120'],
  ['--limit', 'games', 'whole number'],
  ['--limit', 'name-length=25', 'can be is 24'],
  ['--trust-proxy', 'true', 'Give an IP address'],
  ['--trust-proxy', '0.0.0.0/0', 'Give an IP address'],
  ['--trust-proxy', '10.0.0.0/33', 'Give an IP address'],
  ['--origin', 'trains.example.org', 'Give a scheme'],
  ['--origin', 'https://example.org/trains', 'no path'],
  ['--operator-key', '', 'at least 8'],
])('%s %s is refused', (flag, value, why) => expect(() => parse(flag, value)).toThrow(why));

test('a key that is refused is not repeated', () => {
  expect(() => parse('--operator-key', 'has a space')).toThrow(/^(?!.*has a space).*no space/);
});
