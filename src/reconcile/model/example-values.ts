/**
 * The kind of the annotation on an enum whose values prose only names in passing, as in "marks the item as lost". It
 * holds those values. DNA has no open list, so whatever would enforce one must look for this.
 */
export const EXAMPLE_VALUES = 'example-values'
