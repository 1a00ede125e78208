import { AIDS, ALL_AIDS, type Aid, type Briefing, type ExercisePost } from '../../shared/exercise.ts';
import { Explained } from '../glossary/explained.tsx';
import { ExerciseFacts } from './exercise-facts.tsx';
import { Objectives } from './objectives.tsx';

const USED_IN: Partial<Record<Aid, ExercisePost['view'][]>> = {
  why: ['panel', 'frame'],
  'route-strip': ['cab'],
  ars: ['panel'],
};

/** All that a trainee is told, under a title that the page gives. */
export function BriefingText({ briefing }: { briefing: Briefing }) {
  const { paragraphs, objectives, aids, passMark, posts } = briefing;
  const withheld = ALL_AIDS.filter(
    (aid) => !aids.includes(aid) && posts.some(({ view }) => USED_IN[aid]?.includes(view) ?? true),
  );

  return (
    <div class="briefing">
      <ExerciseFacts card={briefing} />
      {paragraphs.map((paragraph, index) => (
        <p key={index}>
          <Explained text={paragraph} />
        </p>
      ))}
      {objectives.length > 0 && (
        <>
          <h3 class="eyebrow">Objectives</h3>
          <Objectives objectives={objectives.map((text) => ({ text, state: 'open' }))} />
        </>
      )}
      <h3 class="eyebrow">Marking</h3>
      <p>The pass mark is {passMark} out of 100. An unsafe act fails, however well the trains run.</p>
      {withheld.length > 0 && (
        <>
          <h3 class="eyebrow">Not allowed this time</h3>
          <ul class="briefing-aids">
            {withheld.map((aid) => (
              <li key={aid}>{AIDS[aid]}</li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
