// Where we differ from express-openapi-validator on purpose. docs/migrating.md lists the same for users.
// Each entry has our status, and a pattern for "scenario: method url headers body".

/** It lets invalid data through. */
export const stricter: [number, RegExp][] = [
  [400, /^the query: GET \/scalars\?(n=0x10|n=%201|f=Infinity|n=9007199254740993|s=%zz) /],
  [400, /^the query: GET \/(free\?a=x|content\?f=%7B%22min%22%3A%221%22%7D) /],
  [400, /^several servers.*\/t\/other\/books\/x/],
  [400, /^ignoreUndocumented: HEAD/],
  [400, /^headers and cookies: .*forged/],
  [400, /^without cookie-parser: GET \/cookies \{\}/],
  [400, /^coerceTypes: .*"n":null/],
  [400, /"2023-02-29"|"2023-13-01"|\+0100"|"2024-01-01 00:00:00Z"|"float":1e\+39/],
  [400, /^\{"ajvFormats":\["date"\].*"date":"x"/],
  [401, /"authorization":"Bearer"\}/],
  [500, /^no schemes/],
  [500, /^responses: GET \/header /],
  [500, /^responses: .*(type\("json"\)\.(send|end)\("\{\}"\)|jsonp)/],
];

/** It refuses what is valid, or fails. */
export const moreLenient: [number, RegExp][] = [
  [200, /^(paths|strict and case.*): GET \/v1(\/slash|\/\/books) /],
  [200, /^a promised document: GET \/v1\/books\/1/],
  [
    200,
    /^the query: GET \/(scalars\?(b=1|b=TRUE|z=null)|empty\?t=|lists\?o=%7B.*|unions\?l=1|exploded-union\?a=1&min=2) /,
  ],
  [200, /^(the query|parameters under.*): GET \/deep\?(f\[no\]=1&)?f\[tags\]=a/],
  [200, /^the query: GET \/brackets\?f/],
  [200, /^headers and cookies: .*("x-o":"min,1"|"x-f":"\{\\"min|"cookie":"f=)/],
  [200, /^removeAdditional: all: POST \/all .*"d":1/],
  [200, /^discriminator: true: POST \/root .*"purrs"/],
  [200, /^media types: POST \/(versions .*charset|suffix .*a\+json)/],
  [200, /^ajvFormats in full: .*"a@b"/],
  [200, /^serDes: .*"both"/],
  [200, /^responses: GET \/(book|dates) .*(toJSON|"text":"2024|"pages":"undefined")/],
  [201, /^responses: GET \/scalar .* 201 null/],
  [202, /^responses: GET \/scalar .* 202 /],
  [200, /^(uploads|a filter that skips): POST \/many /],
];

/** Both refuse, or both accept, with another body or status. */
export const otherwise: [number, RegExp][] = [
  [200, /^paths: GET \/v1(\/books\/0)? /],
  [200, /^servers of a path: GET \/own/],
  [400, /^paths: DELETE \/v1\/books\/new/],
  [400, /^a promised document: GET \/v1\/books\/x/],
  [200, /^the query: GET \/(lists\?(t\[0\]=1&t\[1\]=2|pe=a\|b)|unions\?o=1) /],
  [400, /^the query: GET \/(lists\?t=1&t=|exploded\?min=|brackets\?.*page\[n\]=x) /],
  [400, /^parameters under \{"allErrors".*\/deep/],
  [200, /^parameters under \{"removeAdditional":"all"\}: GET \/headers/],
  [200, /^(schemas|allErrors): POST \/(nested|one|any) .*"purrs":true/],
  [400, /^allErrors: POST \/book .*"id":null/],
  [400, /^OpenAPI 3.1, allErrors: true: .*"has"/],
  [200, /^removeAdditional: all: POST \/closed .*"map"/],
  [400, /^removeAdditional: all: POST \/all .*"b":"x"/],
  [400, /^discriminator: true: POST \/root /],
  [203, /^responses under \{"coerceTypes":true\}: GET \/scalar/],
  [400, /^uploads: POST \/scan .*(\r\n1234|\} )$/s],
];
