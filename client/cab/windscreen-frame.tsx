/** The pillars, rubber seal and wiper round the view ahead. */

const GLASS = 'M58 12H942Q972 12 975 58L990 548Q991 590 962 590H38Q9 590 10 548L25 58Q28 12 58 12Z';

export function WindscreenFrame() {
  return (
    <svg class="cab-frame" viewBox="0 0 1000 600" preserveAspectRatio="none" aria-hidden="true">
      <path d="M905 604L957 330" class="cab-wiper" />
      <path d="M962 180L959 480" class="cab-wiper cab-wiper-blade" />
      <path d={`M-5-5H1005V605H-5Z${GLASS}`} fill-rule="evenodd" class="cab-pillars" />
      <path d={GLASS} class="cab-seal" />
    </svg>
  );
}
