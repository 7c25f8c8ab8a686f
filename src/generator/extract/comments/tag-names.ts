// What kind of thing each known tag is. Names are in lower case.
const names = (list: string): string[] => list.split(/\s+/);

export const hidingTags = names('internal private hidden ignore');
export const stageTags = ['alpha', 'beta', 'experimental'] as const;

/** Their text is more of the description. */
export const proseTags = names(
  'description desc classdesc remarks remark file fileoverview overview note',
);

/** They take no text, so what follows one is the description. */
export const bareTags = names(`packagedocumentation public protected readonly override virtual
  sealed abstract static async generator final eventproperty hideconstructor inline expand`);

/** They say what a declaration is, perhaps with its name, its type or some words on it. */
export const kindTags = names(`class constructor enum event function func method const constant
  namespace interface member var`);

/** What stands below their own line is the description. */
export const oneLineTags = [
  ...kindTags,
  ...names('category group since module name memberof document access api'),
];

/** These are shown in a place of their own, or speak only to tools. */
export const placedTags = new Set([
  ...hidingTags,
  ...proseTags,
  ...bareTags,
  ...oneLineTags,
  ...names(`summary param params param- arg argument template typeparam returns return throws throw
    exception see example examples default defaultvalue deprecated inheritdoc property prop type
    typedef callback overload categorydescription groupdescription privateremarks import satisfies
    this extends augments implements export exports kind instance inner global lends constructs
    label preventinline preventexpand inlinetype expandtype usedeclaredtype primaryexport
    mergemodulewith showcategories hidecategories showgroups hidegroups disablegroups sortstrategy
    jsx jsxfrag jsximportsource jsxruntime ts-ignore ts-expect-error ts-check ts-nocheck flow
    preserve nosideeffects pure __pure__ __no_side_effects__`),
]);
