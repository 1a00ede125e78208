import type { Trouble } from '../../../shared/classes.ts';
import type { Layout } from '../../../shared/layout.ts';
import type { Hazard } from '../../../shared/observed.ts';

/** An obstruction that no trainee could yet know of is kept out of the game's state, and is only among the troubles. */
export function allHazards({ lines }: Layout, known: readonly Hazard[], troubles: Trouble[]): Hazard[] {
  const secret = troubles.flatMap(({ equipment }): Hazard[] => {
    if (equipment.kind !== 'hazard' || known.some(({ id }) => id === equipment.id)) return [];

    const { id } = equipment;
    const sign = id.lastIndexOf('@');
    const line = lines.findIndex((each) => each.id === id.slice(0, sign));
    const at = Number(id.slice(sign + 1));

    return [{ id, kind: 'obstruction', line, from: at, to: at, speed: 0 }];
  });

  return [...known, ...secret];
}
