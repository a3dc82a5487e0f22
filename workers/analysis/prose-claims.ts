// It is a file of its own because it loads the tagger, which a notation has no need of.

import type { Document } from '../../src/document/document.ts'
import type { Passage } from '../../src/document/passage.ts'
import { addFindings } from '../../src/extract/claims/from-findings.ts'
import { identified, sectionsOf } from '../../src/extract/comparing/sections.ts'
import type { Extraction } from '../../src/extract/findings.ts'
import { findRequirements } from '../../src/extract/requirements/find-requirements.ts'
import { withoutUnticked } from '../../src/extract/rules/omitted.ts'
import type { Prose } from './document-claims.ts'

/** What any extractor's findings claim, and the requirements of the same text. */
export const proseOf =
  (document: Document, extraction: Extraction): Prose =>
  (list) => {
    const { findings, warnings } = withoutUnticked(document, extraction)
    const added = addFindings(document, findings, list)
    const requirements = findRequirements(document, list, added.nouns).map((one) =>
      identified(one, list.passages[one.passage] as Passage),
    )
    const sections = sectionsOf(document, requirements, list.passages)
    return { requirements, sections, warnings: [...warnings, ...added.warnings] }
  }
