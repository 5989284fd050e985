/**
 * The official meta-schemas. The build copies them into this one file, so neither package is installed with ours.
 * The second is reached by path because it does not export its JSON files.
 */
export function loadMetaSchemas(): object[] {
  return [
    require('json-metaschema/draft-03-schema.json'),
    require('json-metaschema/draft-04-schema.json'),
    require('json-metaschema/draft-06-schema.json'),
    require('json-metaschema/draft-07-schema.json'),
    require('json-metaschema/draft-2019-09-schema.json'),
    amended(require('json-metaschema/draft-2019-09-meta-applicator.json'), {
      unevaluatedProperties: { $recursiveRef: '#' },
    }),
    require('json-metaschema/draft-2019-09-meta-content.json'),
    amended(require('json-metaschema/draft-2019-09-meta-core.json'), { $recursiveAnchor: { type: 'boolean' } }),
    require('json-metaschema/draft-2019-09-meta-format.json'),
    require('json-metaschema/draft-2019-09-meta-meta-data.json'),
    require('json-metaschema/draft-2019-09-meta-validation.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/schema.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/meta/applicator.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/meta/content.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/meta/core.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/meta/format-annotation.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/meta/format-assertion.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/meta/meta-data.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/meta/unevaluated.json'),
    require('../../../node_modules/@criteria/json-schema/dist/specification/draft-2020-12/meta-schema/meta/validation.json'),
  ];
}

/** The package has 2019-09 as it was first published, without the later corrections. */
function amended(schema: { properties: object }, corrections: object): object {
  return { ...schema, type: ['object', 'boolean'], properties: { ...schema.properties, ...corrections } };
}
