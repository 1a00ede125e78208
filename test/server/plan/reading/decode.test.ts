import { expect, test } from 'vitest';
import { Problems } from '../../../../server/plan/problems.ts';
import { decode } from '../../../../server/plan/reading/decode.ts';

const TEXT = 'train,place\n1A01,St Anne’s Café\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-8 with separate accents', Buffer.from(TEXT.normalize('NFD'))],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
])('%s is read without complaint', (_, bytes) => {
  const problems = new Problems();

  expect(decode(bytes, 'file', problems)).toBe(TEXT);
  expect(problems).toEqual(new Problems());
});

test('Windows-1252 is a guess, so it comes with a warning at the first letter in doubt', () => {
  const problems = new Problems();

  expect(decode(Buffer.from(TEXT.replace('’', '\x92'), 'latin1'), 'file', problems)).toBe(TEXT);
  expect(problems.warnings).toEqual([
    { file: 'file', line: 2, message: expect.stringContaining('Windows-1252') },
  ]);
});

test('one zero byte does not make a file UTF-16', () => {
  const problems = new Problems();

  expect(decode(Buffer.from(TEXT.replace('St', 'S\0')), 'file', problems)).toBeUndefined();
  expect(problems.errors).toMatchObject([{ line: 2, message: expect.stringContaining('zero byte') }]);
});

test('a workbook is not text', () => {
  const problems = new Problems();

  expect(decode(Buffer.from('504b03041400000008009cff0000', 'hex'), 'file', problems)).toBeUndefined();
  expect(problems.errors[0].message).toContain('not a text file');
  expect(problems.warnings).toEqual([]);
});
