import type { Document } from '../../src/document/document.ts'
import type { Span } from '../../src/document/passage.ts'
import { type Suggestion, suggestFindings } from '../../src/extract/suggestions/suggest-findings.ts'

export default ({ document, span }: { document: Document; span: Span }): Suggestion[] => suggestFindings(document, span)
