import { type Groups, readMatches, type ValueReader } from './located.ts'

const HALF = String.raw`(?<half>[ap])(?:m\b|\.m\b\.?)`

/** "10:00 am"; "5pm"; the "9" of "9-5pm". */
const TWELVE_HOUR = new RegExp(
  String.raw`(?<![\d$.,:])(?<hour>[01]?\d)(?:[:.](?<minute>[0-5]\d))?(?: ?${HALF}|(?= ?(?:[-–]|to) ?(?<until>\d\d?)(?::\d\d)? ?(?<untilHalf>[ap])\.?m\b)| o['’]clock)`,
  'gi',
)

/** "17:00" */
const TWENTY_FOUR_HOUR = /(?<![\d:.])(?<hour>[01]?\d|2[0-4]):(?<minute>[0-5]\d)(?![\d:])/g

/** "noon"; "12 midnight" */
const NAMED_TIME = /\b(?:12(?::00)? )?(?:(?<noon>noon|midday)|midnight)\b/gi

function timeOf({ hour = '', minute = '00', half, until, untilHalf }: Groups) {
  // In "9-5pm", nine comes before five only if it is in the morning.
  const side = half ?? (Number(hour) % 12 > Number(until) % 12 ? 'a' : untilHalf)
  const hours = side ? (Number(hour) % 12) + (side.toLowerCase() === 'p' ? 12 : 0) : Number(hour) % 24
  return { kind: 'time', at: `${String(hours).padStart(2, '0')}:${minute}` } as const
}

export const CLOCK_READERS: readonly ValueReader[] = [
  (open) => readMatches(open, NAMED_TIME, ({ noon }) => timeOf({ hour: noon ? '12' : '0' })),
  (open) => readMatches(open, TWELVE_HOUR, timeOf),
  (open) => readMatches(open, TWENTY_FOUR_HOUR, timeOf),
]
