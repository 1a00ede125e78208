/** CIF records, written from a shorthand. */

const record = (fields: Record<number, string>) =>
  Object.entries(fields)
    .reduce((line, [column, text]) => line.padEnd(Number(column) - 1) + text, '')
    .padEnd(80);

/** Each call is `TIPLOC arrive-depart platform`, or `TIPLOC /pass`; an origin or destination has one time. */
export function schedule(uid: string, headcode: string, calls: string[], more = {}) {
  const {
    change = 'N',
    from = '250101',
    to = '251231',
    days = '1111111',
    status = 'P',
    kind = 'P',
    power = 'EMU',
  } = more as any;
  const heading = record({
    1: 'BS',
    3: change,
    4: uid,
    10: from,
    16: to,
    22: days,
    30: status,
    33: headcode,
    51: power,
    58: '075',
    80: kind,
  });

  const locations = calls.map((call, index) => {
    const [tiploc, times, platform = ''] = call.split(' ');
    const [arrive, depart] = times.split('-');

    if (index === 0 || index === calls.length - 1)
      return record({ 1: index === 0 ? 'LO' : 'LT', 3: tiploc, 11: times, 20: platform });

    return record({
      1: 'LI',
      3: tiploc,
      ...(times[0] === '/' ? { 21: times.slice(1) } : { 11: arrive, 16: depart }),
      34: platform,
    });
  });

  return [heading, ...locations];
}

export const association = (main: string, category: string, other: string, tiploc: string, kind = 'P') =>
  record({
    1: 'AAN',
    4: main,
    10: other,
    16: '250101251231',
    28: '1111111',
    35: `${category}S`,
    38: tiploc,
    80: kind,
  });

export const tiploc = (code: string, name: string) => record({ 1: 'TI', 3: code, 19: name });

export const cifFile = (...records) =>
  [record({ 1: 'HD' }), ...records.flat(), record({ 1: 'ZZ' }), ''].join('\r\n');
