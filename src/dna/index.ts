// The `ligase` entry point. Whatever is exported here must keep working in every later release.
export * from './builders.ts'
export type { CrossLayerError } from './checks/report.ts'
export { merge } from './merge/merge.ts'
export type * from './merge/types.ts'
export type { JsonSchema, Layer } from './schemas.ts'
export { allSchemas, documents, layerDirs, resolveSchemaFile, SCHEMA_ROOT, schemas } from './schemas.ts'
export type {
  Action,
  ActionType,
  Attribute,
  AttributeType,
  Domain,
  Group,
  Membership,
  Operation,
  OperationalDNA,
  OperationChange,
  Person,
  Process,
  ProcessStep,
  Relationship,
  RelationshipCardinality,
  Resource,
  Role,
  RoleScope,
  Rule,
  RuleAllowEntry,
  RuleCondition,
  RuleConditionOperator,
  RuleType,
  Task,
  Trigger,
  TriggerSource,
} from './types.ts'
export { type CrossLayerResult, DnaValidator, type ValidationResult } from './validator.ts'
