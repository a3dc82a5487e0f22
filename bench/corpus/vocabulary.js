// The words that generated documents are made of. Earlier ones in each list are drawn more often.

const list = (text) => text.trim().split(/\s*,\s*/)

export const DEPARTMENTS =
  list(`finance, procurement, security, payroll, claims, lending, facilities, logistics, quality,
  legal, sales, pharmacy, laboratory, treasury, warehouse, admissions, fleet, licensing, research, marketing`)

export const JOBS = list(`manager, officer, analyst, clerk, supervisor, coordinator, director, specialist, auditor,
  administrator, inspector, technician`)

/** Any department's documents may name these. */
export const COMMON_ROLES = list('employee, customer, compliance officer, supplier, contractor, internal auditor')

export const SUBJECTS = list(`purchase, travel, access, expense, vendor, incident, change, leave, training, payment,
  refund, audit, asset, credit, safety, shipment, budget, disposal, maintenance, warranty, insurance, equipment, export,
  overtime, grant, permit, sample, visitor, vehicle, inventory, pension, tax, lease, software, privacy, recall, donation,
  relocation, calibration, storage, customs, tuition, parking, energy, waste, patent, membership, catering, archive, fraud`)

export const PAPERS = list(`request, report, record, form, order, plan, agreement, invoice, application, certificate,
  statement, notice, schedule, claim, register, assessment, contract, receipt, summary, checklist`)

/** In the order in which work is done: base form, third person, participle. */
export const VERBS = list(`prepare prepares prepared, complete completes completed, submit submits submitted,
  register registers registered, check checks checked, verify verifies verified, assess assesses assessed,
  review reviews reviewed, correct corrects corrected, approve approves approved, sign signs signed, issue issues issued,
  publish publishes published, update updates updated, monitor monitors monitored, close closes closed,
  archive archives archived`).map((forms) => forms.split(' '))

export const FIELDS =
  list(`Reference number:String, Amount:Decimal, Submission date:Date, Status:String, Cost centre:String,
  Quantity:Integer, Due date:Date, Description:Text, Urgent:Boolean, Contact email:String, Site code:String,
  Currency:String, Expiry date:Date, Priority:Integer, Comments:Text, Account number:String`).map((one) =>
    one.split(':'),
  )

export const CONDITIONS = list(`the information is incomplete, the budget has been spent, the matter is urgent,
  an exception was granted, the original cannot be found, the figures do not agree, the deadline falls on a holiday`)

export const AIMS = list(
  `consistent, timely, accurate, transparent, lawful, traceable, economical, fair, secure, orderly`,
)

export const PLACES = list(`head office, regional sites, shared service centre, overseas branches, distribution centres,
  research campus, customer service desks, field offices`)

export const RISKS = list(`delay, financial loss, regulatory action, duplicated effort, reputational harm, poor service,
  loss of data, disputes with third parties`)

export const MONTHS = list(`January, February, March, April, May, June, July, August, September, October, November,
  December`)
