/** Tests the monitor: takes one condition at a time out of the tables, and sees whether aimed play shows it up. */

import type { RailwayMap } from '../../plan/railway-map.ts';
import type { Finding } from '../../safety/findings.ts';
import { scenesFor } from './attacks.ts';
import { conditionsOf, nameOf } from './conditions.ts';
import { coveringRule } from './cover.ts';
import { without } from './removal.ts';
import { Stage, withEngines, type Scene } from './stage.ts';

export interface MutationVerdict {
  total: number;
  caught: number;
  survivors: string[];
  /** The conditions that are left out of the total, by the rule that leaves them out. */
  covered: { rule: string; count: number }[];
  /** Violations that a scene brought about with nothing removed. Such a scene catches no mutant. */
  unsafe: string[];
}

export function mutate(
  original: RailwayMap,
  onProgress?: (done: number, total: number) => void,
): MutationVerdict {
  const map = withEngines(original);
  const rules = new Map<string, number>();
  const survivors: string[] = [];
  const unsafe = new Set<string>();

  const conditions = conditionsOf(map).filter((condition) => {
    const rule = coveringRule(map, condition);
    if (rule) rules.set(rule, (rules.get(rule) ?? 0) + 1);

    return !rule;
  });

  function isSafeWhenSound(scene: Scene): boolean {
    const violation = perform(map, scene);
    if (violation) unsafe.add(violation.text);

    return !violation;
  }

  conditions.forEach((condition, done) => {
    const mutant = without(map, condition);
    const caught = scenesFor(map, condition).some(
      (scene) => perform(mutant, scene, map) && isSafeWhenSound(scene),
    );

    if (!caught) survivors.push(nameOf(map, condition));
    onProgress?.(done + 1, conditions.length);
  });

  return {
    total: conditions.length,
    caught: conditions.length - survivors.length,
    survivors,
    covered: [...rules].map(([rule, count]) => ({ rule, count })),
    unsafe: [...unsafe],
  };
}

/** The first violation that a scene brings about. */
export function perform(map: RailwayMap, scene: Scene, sound = map): Finding | undefined {
  const stage = new Stage(map, sound);

  scene(stage);

  return stage.monitor.violations[0];
}
