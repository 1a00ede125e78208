/** What stands on the floor at either end of a short frame. */

export function Stove() {
  return (
    <svg class="sb-furniture sb-stove" viewBox="0 0 150 170" aria-hidden="true">
      <ellipse cx="72" cy="160" rx="72" ry="9" opacity="0.35" />
      <path d="M8 150h84l8 12H0z" fill="#3a3733" />
      <path d="M24 136l-5 20h7l8-18zM76 136l5 20h-7l-8-18z" fill="#17181a" />
      <path d="M27 52h46c3 22 9 34 9 52s-6 24-6 36H24c0-12-6-18-6-36s6-30 9-52z" fill="url(#sb-iron)" />
      <rect x="18" y="45" width="64" height="8" rx="3" fill="url(#sb-iron)" />
      <rect x="20" y="134" width="60" height="7" rx="2" fill="url(#sb-iron)" />
      <rect x="33" y="86" width="34" height="32" rx="5" fill="#0c0d0e" stroke="#55595d" />
      <path
        d="M40 94v16M47 94v16M54 94v16M61 94v16"
        stroke="#ff8a2a"
        stroke-width="3.5"
        stroke-linecap="round"
      />
      <path d="M36 24c0-20 28-20 28 0" fill="none" stroke="#17181a" stroke-width="2.5" />
      <path d="M32 45c-2-16 6-24 18-24s17 6 18 14l9-12 4 2-11 20z" fill="url(#sb-brass)" />
      <circle cx="50" cy="19" r="2.5" fill="#17181a" />
      <path d="M108 124l5-9 8 3 6-7 8 6 6 0 2 7z" fill="#111" stroke="#3a3d40" />
      <path d="M105 122h41l-6 38h-29z" fill="url(#sb-steel)" opacity="0.75" />
      <path d="M105 125q20 26 41 0" fill="none" stroke="#17181a" stroke-width="1.8" />
    </svg>
  );
}

export function Locker() {
  return (
    <svg class="sb-furniture sb-locker" viewBox="0 0 150 170" aria-hidden="true">
      <ellipse cx="78" cy="160" rx="72" ry="8" opacity="0.35" />
      <path d="M104 96L92 22M116 96l10-72" stroke="#b98a55" stroke-width="3" />
      <path d="M92 24l-15 9 3 14-3 16 22 6z" fill="#bd2418" />
      <path d="M126 26l14 12-4 13 2 15-18 4z" fill="#1c7a3d" />
      <rect x="14" y="96" width="126" height="64" fill="#5d2711" />
      <rect x="9" y="89" width="136" height="8" rx="2" fill="#a9713f" />
      <path d="M22 105h51v47H22zM81 105h51v47H81z" fill="#753619" stroke="#2e1207" />
      <path d="M67 128h0M87 128h0" stroke="#d9ac45" stroke-width="5" stroke-linecap="round" />
      <path d="M32 52c-3-24 27-24 24 0" fill="none" stroke="#17181a" stroke-width="2.5" />
      <path d="M28 89V58l10-9v-5h12v5l10 9v31z" fill="url(#sb-iron)" />
      <circle cx="44" cy="71" r="12" fill="url(#sb-brass)" />
      <circle cx="44" cy="71" r="9" fill="#c9281b" />
      <circle cx="41" cy="68" r="2.5" fill="#fff" opacity="0.6" />
    </svg>
  );
}
