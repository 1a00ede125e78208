/** The exercises that a class can be set: those of the served railways, and any that a browser sends as text. */

import type { ExerciseCheck, ExerciseChoice, NewClass } from '../../shared/classes.ts';
import type { ExerciseCard } from '../../shared/exercise.ts';
import { loadExercise, type ExerciseMap, type SourcedMap } from '../library/load-map.ts';
import type { Problem } from '../plan/problems.ts';
import { ClassError } from './class-error.ts';

/** The ID of one that has no file. */
const OWN = 'own';
const MOST_PROBLEMS = 50;

export class Catalogue {
  constructor(private readonly maps: readonly SourcedMap[]) {}

  cards(): ExerciseCard[] {
    return this.maps
      .flatMap(({ exercises }) => exercises)
      .map(({ exercise }) => {
        const { id, map, title, summary, level, posts, start, limit } = exercise.briefing;

        return { id, map, title, summary, level, posts, start, limit };
      });
  }

  check(railway: string, text: string): ExerciseCheck {
    const { map, errors, warnings } = loadExercise(this.railway(railway), { id: OWN, text });

    return { briefing: map?.exercise.briefing, errors: listed(errors), warnings: listed(warnings) };
  }

  choose(wanted: NewClass): ExerciseMap {
    const map = this.find(wanted);
    if (map.exercise.steps && wanted.arrangement !== 'alone')
      throw new ClassError('unsound', 'A lesson is taken alone, and cannot be set for a class.');

    return map;
  }

  private find(choice: ExerciseChoice): ExerciseMap {
    const railway = this.railway(choice.railway);

    if ('exercise' in choice) {
      const map = [...railway.exercises, ...railway.lessons].find(
        ({ exercise }) => exercise.briefing.id === choice.exercise,
      );
      if (!map)
        throw new ClassError(
          'unknown',
          `${railway.layout.name} has no exercise called "${choice.exercise}".`,
        );

      return map;
    }

    const { map, errors } = loadExercise(railway, { id: OWN, text: choice.text });
    const lines = listed(errors).map(({ line, message }) => `Line ${line}: ${message}`);
    if (!map) throw new ClassError('unsound', ['That exercise has errors.', ...lines].join('\n'));

    return map;
  }

  private railway(id: string): SourcedMap {
    const map = this.maps.find((each) => each.id === id);
    if (!map) throw new ClassError('unknown', `There is no railway called "${id}".`);

    return map;
  }
}

const listed = (problems: Problem[]) =>
  problems.slice(0, MOST_PROBLEMS).map(({ line, message }) => ({ line, message }));
