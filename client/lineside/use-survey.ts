import { useEffect, useState } from 'preact/hooks';
import type { Diagram } from '../../shared/diagram/diagram.ts';
import type { Session } from '../net/session.ts';
import type { Traffic } from '../scene/traffic.ts';
import { surveyOf, type Survey } from './survey.ts';

const SURVEY_EVERY_MS = 200;

export function useSurvey(session: Session, traffic: Traffic, diagram: Diagram): Survey {
  const take = () => {
    traffic.advance();
    return surveyOf(session, traffic, diagram);
  };
  const [survey, setSurvey] = useState(take);

  useEffect(() => {
    const timer = setInterval(() => setSurvey(take()), SURVEY_EVERY_MS);

    return () => clearInterval(timer);
  }, [session, traffic, diagram]);

  return survey;
}
