import { RECIPES } from './recipes.ts';

/** Enough of the formats to make a station without leaving the page. */
export function Guide() {
  return (
    <div class="workshop-guide">
      <p>
        Write each heading, such as <code>lines:</code>, only once, and add to what is under it.
      </p>
      {RECIPES.map(({ title, words, map, timetable }) => (
        <details key={title}>
          <summary>{title}</summary>
          <p>{words}</p>
          <pre>{map ?? timetable}</pre>
        </details>
      ))}
    </div>
  );
}
