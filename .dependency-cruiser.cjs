/** The folders of core/, lowest first. A folder may import only those listed before it. */
const coreLayers = [
  'problems',
  'numerics',
  'text',
  'units',
  'networks',
  'geometry',
  'lines',
  'components',
  'artwork',
  'import',
  'field',
  'parts',
  'circuits',
  'fabrication',
  'matching',
  'canvas',
  'cosimulation',
  'measurements',
  'antennas',
  'generators',
  'chains',
  'library',
  'project',
  'graphs',
  'report',
  'host',
];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('core-stands-alone', { path: '^core/' }, { path: '^(api|renderer|electron|cli|scripts|test)/' }),
    forbid(
      'no-node-in-api-core-or-renderer',
      { path: '^(api|core|renderer)/' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'no-views-in-core',
      { path: '^core/' },
      { path: '^node_modules/(@types/)?(react|three|d3|electron|zustand)' },
    ),
    forbid('renderer-uses-core-only', { path: '^renderer/' }, { path: '^(api|electron|cli|scripts|test)/' }),
    forbid('electron-uses-core-only', { path: '^electron/' }, { path: '^(api|renderer|cli|scripts|test)/' }),
    forbid('api-uses-core-only', { path: '^api/' }, { path: '^(renderer|electron|cli|scripts|test)/' }),
    forbid('cli-has-no-views', { path: '^cli/' }, { path: '^(renderer|scripts|test)/' }),
    forbid('core-folder-has-a-layer', { path: `^core/(?!(${coreLayers.join('|')})/).+/` }, {}),
    ...coreLayers
      .slice(0, -1)
      .map((layer, index) =>
        forbid(
          `${layer}-imports-downward`,
          { path: `^core/${layer}/` },
          { path: `^core/(${coreLayers.slice(index + 1).join('|')})/` },
        ),
      ),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
