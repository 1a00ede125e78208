/** The server's folders, from the top down. Each may import only from the rows below its own, and `shared/`. */
const LAYERS = [
  ['cli'],
  ['http'],
  ['cluster'],
  ['classes'],
  ['rooms'],
  ['workshop'],
  ['verify'],
  ['access'],
  ['store', 'recording'],
  ['operations'],
  ['game', 'library', 'measures', 'importers'],
  ['exercises'],
  ['robots', 'safety'],
  ['railway'],
  ['plan'],
];

const PURE = '^(shared|server/(plan|railway|robots|safety|exercises|game|measures|importers|verify))/';

const folders = (names) => `^server/(${names.join('|')})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const layerRules = LAYERS.slice(1).map((layer, above) =>
  forbid(
    `${layer.join('-and-')}-import-downwards`,
    { path: folders(layer) },
    { path: folders(LAYERS.slice(0, above + 1).flat()) },
  ),
);

export default {
  forbidden: [
    ...layerRules,
    forbid('library-only-reads-maps', { path: '^server/library/' }, { path: '^server/(?!library/|plan/)' }),
    forbid('client-knows-no-server', { path: '^client/' }, { path: '^server/' }),
    forbid('server-knows-no-client', { path: '^server/' }, { path: '^client/' }),
    forbid('shared-knows-neither', { path: '^shared/' }, { path: '^(server|client)/' }),
    forbid('product-knows-no-tests', { path: '^(server|client|shared)/' }, { path: '^(test|scripts)/' }),
    forbid(
      'monitor-shares-nothing-with-interlocking',
      { path: '^server/safety/' },
      { path: '^server/(railway/(interlocking|boxes)|plan)/' },
    ),
    forbid(
      'pure-code-does-no-io',
      { path: PURE },
      { dependencyTypes: ['core'], pathNot: '^(node:)?crypto$' },
    ),
    forbid('pure-code-reads-no-files', { path: PURE }, { path: '^server/library/' }),
    forbid(
      'pure-code-knows-no-network',
      { path: PURE, pathNot: '^shared/game-state\\.ts$' },
      { path: 'node_modules/(@colyseus|express|ws)/' },
    ),
    forbid('client-does-not-need-node', { path: '^client/' }, { dependencyTypes: ['core'] }),
    // A cycle of types alone is gone by the time the code runs.
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('no-missing-imports', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
    },
  },
};
